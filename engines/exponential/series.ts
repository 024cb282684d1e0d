/**
 * exp(B) as a polynomial in P = Bᵇ (Paterson and Stockmeyer), each product and term at the lowest
 * precision that its weight allows. With νᵣ ≥ ‖Bʳ‖₂, the terms from degree bm on have a norm of
 * at most ν_bᵐ Σᵣ νᵣ/(bm + r)! / (1 − ν_b/(bm + 1)ᵇ), r from 0 to b − 1. See docs/proofs/expm-auto.md.
 */
import { type BallMatrix, roughNorm2Up, widen } from "../../core/ball/matrix/mod.ts";
import {
  mixedSum,
  type MixedTerm,
  multiply,
  type ProductOptions,
  square,
} from "../../core/ball/product/mod.ts";
import {
  addUp,
  type Ball,
  ball,
  divUp,
  mulUp,
  powUp,
  subDown,
  UNIT,
  upperOf,
} from "../../core/ball/scalar/mod.ts";
import { Carried } from "../../core/kernel/mod.ts";
import { inverseFactorial } from "./factorials.ts";
import { slicesFor } from "./forecast.ts";

/** The series of a scaled matrix is done long before this degree, at which (bm + 1)ᵇ is still exact. */
const MOST_TERMS = 120;
/** So many terms decide the size of a part of the series. */
const LEADING_TERMS = 20;
/** The relative error of a term that is summed in plain doubles. */
const ROUGH_ERROR = 8 * UNIT;

/** How to multiply, but for the slices. */
export interface SeriesProductOptions extends Omit<ProductOptions, "slices"> {
  /** Use the optimal square, which pays for wide input only. */
  readonly optimal: boolean;
  /** The fewest slices of any product. */
  readonly least: number;
}

/** What the evaluation aims at. */
export interface SeriesPlan extends SeriesProductOptions {
  /** Guesses of the norms of |Bᵏ| for k = 0 to b, and the most nonzero entries in a row of B. */
  readonly sizes: readonly number[];
  readonly filled: number;
  /** The norm of the rounding errors, and the truncation error of an entry. */
  readonly rounding: number;
  readonly truncation: number;
}

/** X², with at least so many slices. */
export function squared(x: BallMatrix, options: SeriesProductOptions, slices: number): BallMatrix {
  const { hermitian, rankOne, least } = options;
  const precise = { hermitian, rankOne, slices: Math.max(least, slices) };
  return options.optimal ? square(x, precise) : multiply(x, x, precise);
}

/** A bound of the 2-norm of the series from block m on, given ν₀ to ν_b. */
export function tailBound(norms: readonly number[], m: number): number {
  const b = norms.length - 1;
  let block = 0, decay = 1;
  for (let r = 0; r < b; r++) {
    block = addUp(block, mulUp(norms[r], upperOf(inverseFactorial(b * m + r))));
    decay *= b * m + 1;
  }
  const gap = subDown(1, divUp(norms[b], decay));
  return gap > 0 ? divUp(mulUp(powUp(norms[b], m), block), gap) : Infinity;
}

/** About the norm of the polynomial in P that Horner's rule has formed on reaching block j. */
function partialSize(sizes: readonly number[], j: number): number {
  const b = sizes.length - 1;
  let sum = 0;
  for (let k = 0, power = 1; k < LEADING_TERMS; k++) {
    if (k > 0 && k % b === 0) power *= sizes[b];
    sum += power * sizes[k % b] * inverseFactorial(b * j + k).mid;
  }
  return sum;
}

/** How much an error in each power weighs in the result, through the powers built from it too. */
function powerWeights(sizes: readonly number[]): number[] {
  const b = sizes.length - 1, weights = sizes.map((_, k) => k < b ? inverseFactorial(k).mid : 0);
  for (let j = 1, reach = 1; b * j <= LEADING_TERMS; j++, reach *= sizes[b]) {
    weights[b] += reach * partialSize(sizes, j);
  }
  for (let k = b; k > 2; k--) {
    weights[k >> 1] += weights[k] * sizes[(k + 1) >> 1];
    weights[(k + 1) >> 1] += weights[k] * sizes[k >> 1];
  }
  return weights;
}

/** B, B², …, P, each at the index of its exponent. */
function formPowers(b: BallMatrix, plan: SeriesPlan): BallMatrix[] {
  const { sizes, rounding, hermitian, rankOne, least } = plan, powers = [b, b];
  const weights = least > 1 ? null : powerWeights(sizes);
  for (let k = 2; k < sizes.length; k++) {
    const i = k >> 1, j = k - i, filled = Math.min(b.rows, plan.filled ** i);
    const slices = weights
      ? slicesFor(rounding / (weights[k] * sizes[i] * sizes[j]), filled)
      : least;
    powers.push(
      i === j
        ? squared(powers[i], plan, slices)
        : multiply(powers[j], powers[i], { slices, hermitian, rankOne }),
    );
  }
  return powers;
}

/** An enclosure of exp(B) for every member; not finite if B is too large for the series. */
export function exponentialSeries(b: BallMatrix, plan: SeriesPlan): BallMatrix {
  const { rounding, hermitian, rankOne, least } = plan, powers = formPowers(b, plan);
  const width = powers.length - 1,
    norms = powers.map((power, r) => r === 0 ? 1 : roughNorm2Up(power));
  let blocks = 1, tail = tailBound(norms, 1);
  while (width * blocks < MOST_TERMS && !(tail <= plan.truncation)) {
    tail = tailBound(norms, ++blocks);
  }

  const filled = Math.min(b.rows, plan.filled ** width);
  const horner = new Carried<BallMatrix | null>(() => null);
  for (let j = blocks - 1; j >= 0; j--) {
    const allowed = rounding / norms[width] ** j, terms: MixedTerm[] = [];
    const include = (coefficient: Ball, x: BallMatrix, size: number): void => {
      terms.push({ coefficient, x, fine: !(ROUGH_ERROR * size <= allowed) });
    };
    for (let r = width - 1; r > 0; r--) {
      const coefficient = inverseFactorial(width * j + r);
      include(coefficient, powers[r], coefficient.mid * norms[r]);
    }
    if (horner.value) {
      const size = norms[width] * partialSize(norms, j + 1);
      const options = {
        slices: Math.max(least, slicesFor(allowed / size, filled)),
        hermitian,
        rankOne,
      };
      include(ball(1), horner.update((sum) => multiply(powers[width], sum!, options))!, size);
    }
    horner.update(() => mixedSum(terms, inverseFactorial(width * j)));
  }
  return widen(horner.value!, tail);
}
