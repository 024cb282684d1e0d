/** Verified linear systems with interval matrices (docs/proofs.md, "Linear systems"). */
import { Carried, scoped } from "../../kernel/mod.ts";
import * as plain from "../../linalg/dense/arithmetic.ts";
import { type Matrix, tabulate, transpose } from "../../linalg/dense/matrix.ts";
import { columnSizes, maxAbs, rowMaxima } from "../../linalg/dense/norms.ts";
import { indices, pick } from "../../linalg/dense/permute.ts";
import { quickInverse } from "../../linalg/factor/gauss_jordan.ts";
import { inverse as approximateInverse } from "../../linalg/factor/lu.ts";
import { shorten, slicesOf } from "../long/carry.ts";
import { SHORT_SLICES } from "../long/long_matrix.ts";
import { isLong } from "../long/precision.ts";
import { BallMatrix } from "../matrix/ball_matrix.ts";
import { add, subtract } from "../matrix/linear.ts";
import { distanceFromIdentity, magnitude } from "../matrix/magnitude.ts";
import { productUp } from "../matrix/nonnegative.ts";
import { plusUp, quotientsUp, smallerOf } from "../matrix/radii.ts";
import { scaleByDiagonals } from "../matrix/scaling.ts";
import { midpoint, widen } from "../matrix/sets.ts";
import { multiply, type Precision, type ProductOptions } from "../product/product.ts";
import { exponentOf, pow2 } from "../scalar/binary64.ts";
import { divUp, subDown, UNIT } from "../scalar/rounding.ts";

/** Weights come from v ← 1 + gain·Gv, which aims at a rate of 1/gain, until the rate is `enough`. */
const WEIGHTING = { steps: 12, gain: 1.5, enough: 0.01 };
/** With a contraction rate below this, the second-order term is not worth sharpening. */
const NEGLIGIBLE_RATE = 1e-6;
/** With one below this, a step or two of refinement cost less than a sharper contraction. */
const REFINABLE_RATE = 1e-4;
/** Sweeps that turn the normwise second-order term into an entrywise one, at a product each. */
const SWEEPS = 4;
/** Refinement stops once the second-order term is below this share of the solution. */
const REFINED = 1e-22;
/** Above the exponent that any column with a nonzero entry needs. */
const UNSET_EXPONENT = 4000;
import { longSolve, type Solver } from "./long_solve.ts";

/** How to solve. */
export interface SolveOptions extends Precision {
  /** The most steps of iterative refinement before the proof; they stop when they gain nothing. */
  readonly refinements?: number;
}

/** The relative error at which refinement stops if it has every slice. */
const FULLY_REFINED = 8 * UNIT * UNIT;
/** All that two doubles can give. */
const SHARPEST = { slices: 5, refinements: 40 };

/** G ≥ |I − RA|, with weights v > 0 and a rate below 1 such that Gv ≤ image ≤ rate·v. */
interface Contraction {
  readonly g: Matrix;
  readonly weights: Float64Array;
  readonly image: Float64Array;
  readonly rate: number;
}

function findContraction(g: Matrix): Contraction | null {
  let v = tabulate(g.rows, 1, () => 1), best: Contraction | null = null;
  for (let step = 0; step < WEIGHTING.steps && !(best && best.rate < WEIGHTING.enough); step++) {
    const weights = v.re, image = productUp(g, v).re;
    const rate = image.reduce((most, x, i) => Math.max(most, divUp(x, weights[i])), 0);
    if (rate < (best?.rate ?? 1)) best = { g, weights, image, rate };
    v = tabulate(g.rows, 1, (i) => 1 + WEIGHTING.gain * image[i]);
  }
  return best;
}

/** A bound of G|E| for every E with |E| ≤ size + G|E|. */
function secondOrder({ g, weights, image, rate }: Contraction, size: Matrix): Matrix {
  const { rows, cols } = size, gap = subDown(1, rate);
  const ratios = quotientsUp(size, pick(asColumn(weights), indices(rows), new Int32Array(cols)));
  // The sums are NaN where a ratio is, which the maxima ignore.
  const { maxima, sums } = columnSizes(ratios);
  const reach = maxima.map((x, j) => sums[j] === sums[j] ? divUp(x, gap) : NaN);
  const bound = new Carried(() => productUp(asColumn(image), transpose(asColumn(reach))));
  for (let sweep = 0; sweep < (rate < NEGLIGIBLE_RATE ? 1 : SWEEPS); sweep++) {
    bound.update((h) => smallerOf(h, productUp(g, plusUp(size, h))));
  }
  return bound.value;
}

function asColumn(re: Float64Array): Matrix {
  return { rows: re.length, cols: 1, re, im: null };
}

/** Exponents that bring the largest entry of each row, then of each column, near 1. */
export function equilibration({ mid }: BallMatrix): { rows: Int32Array; cols: Int32Array } {
  const rows = Int32Array.from(rowMaxima(mid), (x) => -exponentOf(x)),
    none = new Int32Array(mid.cols);
  const scaled = (): Matrix => scaleByDiagonals(BallMatrix.exact(mid), rows, none).mid;
  const maxima = scoped(() => columnSizes(scaled()).maxima);
  // A column that has underflowed is measured as it was.
  const cols = Int32Array.from(
    maxima,
    (x, j) =>
      x > pow2(-1000) ? -exponentOf(x) : rows.reduce((least, e, i) => {
        const size = plain.modulusAt(mid, i * mid.cols + j);
        return size > 0 ? Math.min(least, -exponentOf(size) - e) : least;
      }, UNSET_EXPONENT),
  );
  return { rows, cols };
}

/** An approximate inverse R with its contraction, and the slices that R·A needed for that. */
interface Preconditioner {
  readonly inverse: Matrix;
  readonly contraction: Contraction;
  readonly outer: number;
}

function precondition(
  a: BallMatrix,
  { slices, refinements }: Required<SolveOptions>,
): Preconditioner | null {
  const contract = (
    inverse: Matrix | null | undefined,
    options: ProductOptions,
  ): Preconditioner | null =>
    scoped(() => {
      const g = inverse &&
        scoped(() => distanceFromIdentity(multiply(BallMatrix.exact(inverse), a, options)));
      const contraction = g && findContraction(g);
      return contraction ? { inverse, contraction, outer: options.slices! } : null;
    });
  if (slices === 1) return contract(approximateInverse(a.mid), { slices });
  const quick = contract(quickInverse(a.mid)?.inverse, { slices: 1, rankOne: "if dense" });
  const enough = refinements > 0 ? REFINABLE_RATE : NEGLIGIBLE_RATE;
  return quick && quick.contraction.rate < enough
    ? quick
    : contract(approximateInverse(a.mid), { slices: 2 });
}

/** `solve` in doubles, for any right-hand sides. Null if A is not proved nonsingular. */
function solverFor(a: BallMatrix, { slices, refinements }: Required<SolveOptions>): Solver | null {
  if (!a.isFinite()) return null;
  const { rows, cols } = equilibration(a);
  const matrix = scaleByDiagonals(a, rows, cols);
  const found = precondition(matrix, { slices, refinements });
  if (!found) return null;
  const { contraction, outer } = found, r = BallMatrix.exact(found.inverse);

  return (b) =>
    scoped(() => {
      const none = new Int32Array(b.cols), right = scaleByDiagonals(b, rows, none);
      // A product with one column is quickest at the full precision.
      const precision = { slices: b.cols === 1 ? Math.min(2, slices) : outer };
      const x = new Carried(() => BallMatrix.exact(plain.multiply(r.mid, right.mid)));
      for (let step = 0, previous = Infinity;; step++) {
        const correction = scoped(() =>
          multiply(r, subtract(right, multiply(matrix, x.value, { slices })), precision)
        );
        const change = maxAbs(correction.mid),
          refined = slices < SHORT_SLICES ? REFINED : FULLY_REFINED;
        const gains = change < previous &&
          contraction.rate * change > refined * maxAbs(x.value.mid);
        if (step >= refinements || !gains) {
          const rest = scoped(() => secondOrder(contraction, magnitude(correction)));
          return scaleByDiagonals(widen(add(x.value, correction), rest), cols, none);
        }
        x.update((old) => midpoint(add(old, correction)));
        previous = change;
      }
    });
}

/**
 * An enclosure of A⁻¹B for all members. A result proves every member of A nonsingular; null leaves
 * that open.
 */
export function solve(
  a: BallMatrix,
  b: BallMatrix,
  { slices = slicesOf(a, b) || 2, refinements = 0 }: SolveOptions = {},
): BallMatrix | null {
  if (isLong({ slices })) return longSolve([a, b], { slices }, (a) => solverFor(a, SHARPEST));
  return scoped(() => solverFor(shorten(a), { slices, refinements })?.(shorten(b)) ?? null);
}

/** An enclosure of the inverses of all members, or null if they are not proved nonsingular. */
export function inverse(a: BallMatrix, options: SolveOptions = {}): BallMatrix | null {
  return solve(a, BallMatrix.identity(a.rows), options);
}
