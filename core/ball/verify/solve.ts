/** Verified linear systems with interval matrices (docs/proofs.md, "Linear systems"). */
import * as plain from "../../linalg/dense/arithmetic.ts";
import { type Matrix, tabulate, zeros } from "../../linalg/dense/matrix.ts";
import { maxAbs } from "../../linalg/dense/norms.ts";
import { inverse as approximateInverse } from "../../linalg/factor/lu.ts";
import { shorten, slicesOf } from "../long/carry.ts";
import { SHORT_SLICES } from "../long/long_matrix.ts";
import { isLong } from "../long/precision.ts";
import { BallMatrix } from "../matrix/ball_matrix.ts";
import { add, addIdentity, subtract } from "../matrix/linear.ts";
import { magnitude } from "../matrix/magnitude.ts";
import { productUp } from "../matrix/nonnegative.ts";
import { scaleByDiagonals } from "../matrix/scaling.ts";
import { midpoint, widen } from "../matrix/sets.ts";
import { multiply, type Precision } from "../product/product.ts";
import { exponentOf } from "../scalar/binary64.ts";
import { addUp, divUp, mulUp, subDown, UNIT } from "../scalar/rounding.ts";

/** Weights come from v ← 1 + gain·Gv, which aims at a rate of 1/gain, until the rate is `enough`. */
const WEIGHTING = { steps: 12, gain: 1.5, enough: 0.01 };
/** With a contraction rate below this, the second-order term is not worth sharpening. */
const NEGLIGIBLE_RATE = 1e-6;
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
  const { rows, cols } = size, worst = zeros(1, cols).re, gap = subDown(1, rate);
  size.re.forEach((x, at) => {
    worst[at % cols] = Math.max(worst[at % cols], divUp(x, weights[Math.floor(at / cols)]));
  });
  const reach = worst.map((x) => divUp(x, gap));
  const bound = tabulate(rows, cols, (i, j) => mulUp(image[i], reach[j]));
  for (let sweep = 0; sweep < (rate < NEGLIGIBLE_RATE ? 1 : SWEEPS); sweep++) {
    const error = tabulate(
      rows,
      cols,
      (i, j) => addUp(size.re[i * cols + j], bound.re[i * cols + j]),
    );
    productUp(g, error).re.forEach((x, at) => bound.re[at] = Math.min(bound.re[at], x));
  }
  return bound;
}

/** Exponents that bring the largest entry of each row, then of each column, near 1. */
function equilibration({ mid }: BallMatrix): { rows: Int32Array; cols: Int32Array } {
  const n = mid.rows, rows = new Int32Array(n), cols = new Int32Array(n).fill(UNSET_EXPONENT);
  const sizes = tabulate(n, n, (i, j) => plain.modulusAt(mid, i * n + j)).re;
  for (let i = 0; i < n; i++) {
    const row = sizes.subarray(i * n, i * n + n);
    rows[i] = -exponentOf(row.reduce((most, x) => Math.max(most, x), 0));
    for (let j = 0; j < n; j++) {
      if (cols[j] > 0 && row[j] > 0) cols[j] = Math.min(cols[j], -exponentOf(row[j]) - rows[i]);
    }
  }
  return { rows, cols };
}

/** `solve` in doubles, for any right-hand sides. Null if A is not proved nonsingular. */
function solverFor(a: BallMatrix, { slices, refinements }: Required<SolveOptions>): Solver | null {
  if (!a.isFinite()) return null;
  const { rows, cols } = equilibration(a);
  const matrix = scaleByDiagonals(a, rows, cols);
  const approximation = approximateInverse(matrix.mid);
  if (!approximation) return null;
  const r = BallMatrix.exact(approximation);
  const contract = (slices: number): Contraction | null =>
    findContraction(magnitude(addIdentity(multiply(r, matrix, { slices }), -1)));
  let contraction = contract(1), outer = 1;
  if (slices > 1 && !(contraction && contraction.rate < NEGLIGIBLE_RATE)) {
    contraction = contract(outer = 2);
  }
  if (!contraction) return null;

  return (b) => {
    const none = new Int32Array(b.cols), right = scaleByDiagonals(b, rows, none);
    let x = BallMatrix.exact(plain.multiply(approximation, right.mid)), previous = Infinity;
    for (let step = 0;; step++) {
      const residual = subtract(right, multiply(matrix, x, { slices }));
      const correction = multiply(r, residual, { slices: outer }), better = add(x, correction);
      const change = maxAbs(correction.mid);
      const gains = change < previous &&
        contraction.rate * change >
          (slices < SHORT_SLICES ? REFINED : FULLY_REFINED) * maxAbs(x.mid);
      if (step >= refinements || !gains) {
        return scaleByDiagonals(
          widen(better, secondOrder(contraction, magnitude(correction))),
          cols,
          none,
        );
      }
      x = midpoint(better);
      previous = change;
    }
  };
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
  return solverFor(shorten(a), { slices, refinements })?.(shorten(b)) ?? null;
}

/** An enclosure of the inverses of all members, or null if they are not proved nonsingular. */
export function inverse(a: BallMatrix, options: SolveOptions = {}): BallMatrix | null {
  return solve(a, BallMatrix.identity(a.rows), options);
}
