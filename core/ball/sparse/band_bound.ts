/**
 * An inverse bound for any band matrix, definite or not, in O(nw²) for a band of width w
 * (docs/proofs/nonlinear.md, "Inverse bounds"). If BᵀB − sI = GGᵀ + E, then σ_min(B)² ≥ s − ‖E‖₂.
 * Forming BᵀB squares the condition number, so G and E are computed in extended precision.
 */
import { normFrobenius } from "../../linalg/dense/norms.ts";
import { bandSolver, inBandOrder } from "../../linalg/sparse/band.ts";
import { bandwidths, forEachEntry, mapSparse, type Sparse } from "../../linalg/sparse/sparse.ts";
import { BALLS, type Store } from "../autodiff/arithmetics.ts";
import { BallMatrix } from "../matrix/ball_matrix.ts";
import { normFrobeniusUp } from "../matrix/norms.ts";
import { exponentOf, pow2 } from "../scalar/binary64.ts";
import { type Interval, interval, intervalMul } from "../scalar/interval.ts";
import { addUp, divUp, mulUp, sqrtDown, sqrtUp, subDown } from "../scalar/rounding.ts";
import {
  type Ball,
  ball,
  ballAdd,
  ballDiv,
  ballMul,
  ballSqrt,
  ballSub,
  magnitudeOf,
} from "../scalar/scalar.ts";
import { asColumn, deviation, type InverseBound, largestOf } from "./inverse_bound.ts";

const POWER_STEPS = 6;
/** The shares of the estimate of σ_min that are tried. */
const SHARES = [0.7, 0.2, 0.01];

/** Powers of two that bring the largest entry of each row, or of each column, near 1. */
function equilibrate(a: Sparse, byRow: boolean): Float64Array {
  const largest = new Float64Array(a.pattern.rows);
  forEachEntry(a, (x, i, j): void => {
    largest[byRow ? i : j] = Math.max(largest[byRow ? i : j], Math.abs(x));
  });
  return largest.map((x) => pow2(Math.min(1000, -exponentOf(x))));
}

/** An estimate of σ_min from above, by inverse iteration; NaN if B seems singular. */
function estimateLeast(b: Sparse): number {
  const solve = bandSolver(b), solveTransposed = bandSolver(b, { transposed: true });
  if (!solve || !solveTransposed) return NaN;
  let v = Float64Array.from({ length: b.pattern.rows }, (_, i) => 0.5 + Math.sin(i * i)), size = 1;
  for (let step = 0; step < POWER_STEPS; step++) {
    const next = solve(solveTransposed(v));
    size = normFrobenius(asColumn(next));
    v = next.map((x) => x / size);
  }
  return 1 / Math.sqrt(size);
}

/** The lower triangle of BᵀB, with entry (i, j) at `(i + 1) * width + j`. */
function gram({ pattern: { rows, starts, columns }, entry }: Sparse, width: number): Store<Ball> {
  const sums = BALLS.store(rows * (width + 1));
  for (let row = 0; row < rows; row++) {
    for (let p = starts[row]; p < starts[row + 1]; p++) {
      for (let q = starts[row]; q < starts[row + 1]; q++) {
        if (columns[q] > columns[p]) continue;
        const at = (columns[p] + 1) * width + columns[q];
        sums.set(at, ballAdd(sums.get(at), ballMul(ball(entry(p)), ball(entry(q)))));
      }
    }
  }
  return sums;
}

/** A lower bound of σ_min(B) just under √shift; NaN if Cholesky's method breaks down. */
export function leastSingularValueDown(b: Sparse, shift: number): number {
  const n = b.pattern.rows, { below, above } = bandwidths(b.pattern), width = below + above;
  const g = gram(b, width), errorSums = new Float64Array(n);
  for (let i = 0; i < n; i++) {
    const first = Math.max(0, i - width), row = (i + 1) * width;
    for (let j = first; j <= i; j++) {
      const other = (j + 1) * width;
      let rest = ballSub(g.get(row + j), ball(i === j ? shift : 0));
      for (let k = first; k < j; k++) {
        rest = ballSub(rest, ballMul(g.get(row + k), g.get(other + k)));
      }
      const { mid, low } = i === j ? ballSqrt(rest) : ballDiv(rest, g.get(other + j));
      g.set(row + j, { mid, low, rad: 0 });
      const error = magnitudeOf(ballSub(rest, ballMul(g.get(row + j), g.get(other + j))));
      if (!(error < shift)) return NaN;
      errorSums[i] = addUp(errorSums[i], error);
      if (j < i) errorSums[j] = addUp(errorSums[j], error);
    }
  }
  return sqrtDown(subDown(shift, largestOf(errorSums)));
}

/** An upper bound of ‖P‖₂ for P ≥ 0: √(‖P‖₁‖P‖∞). */
function norm2Up(p: Sparse): number {
  const rowSums = new Float64Array(p.pattern.rows), colSums = new Float64Array(p.pattern.cols);
  forEachEntry(p, (x, i, j): void => {
    rowSums[i] = addUp(rowSums[i], x);
    colSums[j] = addUp(colSums[j], x);
  });
  return sqrtUp(mulUp(largestOf(rowSums), largestOf(colSums)));
}

/** The bound for matrices near the band matrix A. Null if A is not proved nonsingular. */
export function bandBound(a: Sparse): InverseBound | null {
  const rows = equilibrate(a, true), scaledRows = mapSparse(a, (x, i): number => x * rows[i]);
  const cols = equilibrate(scaledRows, false);
  const scaled = mapSparse(scaledRows, (x, _, j): number => x * cols[j]);
  // Permutations change no singular value.
  const band = inBandOrder(scaled), estimate = estimateLeast(band);
  let least = NaN;
  for (const share of SHARES) {
    if (!(least > 0)) least = leastSingularValueDown(band, (share * estimate) ** 2);
  }
  if (!(least > 0)) return null;
  const factors = mapSparse(a, (_, i): number => rows[i]), { pattern } = a;
  return (j, b): Float64Array | null => {
    const entry = (at: number): Interval =>
      intervalMul(
        intervalMul(j.entry(at), interval(factors.entry(at))),
        interval(cols[pattern.columns[at]]),
      );
    const gap = subDown(least, norm2Up(deviation({ pattern, entry }, scaled)));
    const size = normFrobeniusUp(BallMatrix.exact(asColumn(b.map((x, i) => mulUp(x, rows[i])))));
    const bound = cols.map((x) => mulUp(x, divUp(size, gap)));
    return gap > 0 && largestOf(bound) < Infinity ? bound : null;
  };
}
