/**
 * exp(B) as a polynomial in P = B⁵ (Paterson and Stockmeyer), each product and term at the lowest
 * precision that its weight allows. With νᵣ ≥ ‖Bʳ‖₂, the terms from degree 5m on have a norm of
 * at most ν₅ᵐ Σᵣ νᵣ/(5m + r)! / (1 − ν₅/(5m + 1)⁵), r from 0 to 4. See docs/proofs/expm-auto.md.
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
import { BLOCK, slicesFor } from "./forecast.ts";

const MOST_BLOCKS = 24;

/** How to multiply, but for the slices. */
export interface Style extends Omit<ProductOptions, "slices"> {
  /** Use the optimal square, which pays for wide input only. */
  readonly optimal: boolean;
  /** The fewest slices of any product. */
  readonly least: number;
}

/** What the evaluation aims at. */
export interface SeriesPlan extends Style {
  /** Guesses of the norms of |Bᵏ|, and the most nonzero entries in a row of B. */
  readonly sizes: readonly number[];
  readonly filled: number;
  /** The norm of the rounding errors, and the truncation error of an entry. */
  readonly rounding: number;
  readonly truncation: number;
}

/** X² in the given style. */
export function squared(
  x: BallMatrix,
  { optimal, least, ...options }: Style,
  slices: number,
): BallMatrix {
  const precise = { ...options, slices: Math.max(least, slices) };
  return optimal ? square(x, precise) : multiply(x, x, precise);
}

/** A bound of the 2-norm of the series from block m on, given bounds of the first powers' norms. */
export function tailBound(norms: readonly number[], m: number): number {
  let block = 0;
  for (let r = 0; r < BLOCK; r++) {
    block = addUp(block, mulUp(norms[r], upperOf(inverseFactorial(BLOCK * m + r))));
  }
  const next = BLOCK * m + 1,
    gap = subDown(1, divUp(norms[BLOCK], next * next * next * next * next));
  return gap > 0 ? divUp(mulUp(powUp(norms[BLOCK], m), block), gap) : Infinity;
}

/** About the norm of the polynomial in P that Horner's rule has formed on reaching block j. */
function partialSize(sizes: readonly number[], j: number): number {
  let sum = 0;
  for (let k = 0, power = 1; k < 4 * BLOCK; k++) {
    if (k > 0 && k % BLOCK === 0) power *= sizes[BLOCK];
    sum += power * sizes[k % BLOCK] * inverseFactorial(BLOCK * j + k).mid;
  }
  return sum;
}

/** B, B², …, B⁵ at indices 1 to 5. */
function formPowers(b: BallMatrix, plan: SeriesPlan): BallMatrix[] {
  const { sizes, rounding, hermitian, rankOne, least } = plan, powers = [b, b];
  // How much an error in each power weighs in the result, through the powers built from it too.
  const weights = [0, 0, 1 / 2, 1 / 6, 1 / 24, 0];
  for (let j = 1, reach = 1; j < 5; j++, reach *= sizes[BLOCK]) {
    weights[BLOCK] += reach * partialSize(sizes, j);
  }
  for (let k = BLOCK; k > 2; k--) {
    weights[k >> 1] += weights[k] * sizes[(k + 1) >> 1];
    weights[(k + 1) >> 1] += weights[k] * sizes[k >> 1];
  }
  for (let k = 2; k <= BLOCK; k++) {
    const i = k >> 1, j = k - i, filled = Math.min(b.rows, plan.filled ** i);
    const slices = Math.max(
      least,
      slicesFor(rounding / (weights[k] * sizes[i] * sizes[j]), filled),
    );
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
  const norms = powers.map((power, r) => r === 0 ? 1 : roughNorm2Up(power));
  let blocks = 1;
  while (blocks < MOST_BLOCKS && !(tailBound(norms, blocks) <= plan.truncation)) blocks++;

  const filled = Math.min(b.rows, plan.filled ** BLOCK);
  const horner = new Carried<BallMatrix | null>(() => null);
  for (let j = blocks - 1; j >= 0; j--) {
    const allowed = rounding / norms[BLOCK] ** j, terms: MixedTerm[] = [];
    const include = (coefficient: Ball, x: BallMatrix, size: number): void => {
      terms.push({ coefficient, x, fine: !(8 * UNIT * size <= allowed) });
    };
    for (let r = BLOCK - 1; r > 0; r--) {
      const coefficient = inverseFactorial(BLOCK * j + r);
      include(coefficient, powers[r], coefficient.mid * norms[r]);
    }
    if (horner.value) {
      const size = norms[BLOCK] * partialSize(norms, j + 1);
      const slices = Math.max(least, slicesFor(allowed / size, filled));
      const options = { slices, hermitian, rankOne };
      include(ball(1), horner.update((sum) => multiply(powers[BLOCK], sum!, options))!, size);
    }
    horner.update(() => mixedSum(terms, inverseFactorial(BLOCK * j)));
  }
  return widen(horner.value!, tailBound(norms, blocks));
}
