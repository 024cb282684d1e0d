/** Bounds of J⁻¹b for sparse interval matrices (docs/proofs/nonlinear.md, "Inverse bounds"). */
import type { Matrix } from "../../linalg/dense/matrix.ts";
import { inverse } from "../../linalg/factor/lu.ts";
import { sparseSolver } from "../../linalg/sparse/band.ts";
import { forEachEntry, mapSparse, type Sparse, toDense } from "../../linalg/sparse/sparse.ts";
import { BallMatrix } from "../matrix/ball_matrix.ts";
import { addIdentity } from "../matrix/linear.ts";
import { magnitude } from "../matrix/magnitude.ts";
import { productUp } from "../matrix/nonnegative.ts";
import { multiply } from "../product/product.ts";
import {
  distanceUp,
  type Interval,
  intervalMagnitude,
  intervalMignitude,
} from "../scalar/interval.ts";
import { addUp, divUp, mulUp } from "../scalar/rounding.ts";

/**
 * Given b ≥ 0, proves every member J nonsingular and returns u with |J⁻¹|b ≤ u. Null leaves both
 * open.
 */
export type InverseBound = (j: Sparse<Interval>, b: Float64Array) => Float64Array | null;

const INFLATIONS = 24;

/** A vector as a matrix of one column. */
export function asColumn(v: Float64Array): Matrix {
  return { rows: v.length, cols: 1, re: v, im: null };
}

/** The largest entry of a nonnegative vector; NaN if any is. */
export function largestOf(v: Float64Array): number {
  return v.reduce((most, x) => Math.max(most, x), 0);
}

/** An upper bound of Av, for v ≥ 0. */
export function timesUp(a: Sparse, v: Float64Array): Float64Array {
  const product = new Float64Array(a.pattern.rows);
  forEachEntry(a, (x, i, j): void => void (product[i] = addUp(product[i], mulUp(x, v[j]))));
  return product;
}

/** An upper bound of |J − A| for every member J, where A has the same pattern. */
export function deviation(j: Sparse<Interval>, a: Sparse): Sparse {
  let at = 0;
  return mapSparse(j, (x): number => distanceUp(x, a.entry(at++)));
}

/** A positive vector of about the shape of b, with entries up to 1. */
function positiveShape(b: Float64Array): Float64Array {
  const largest = largestOf(b);
  return b.map((x) => largest > 0 ? x / largest + 1e-100 : 1);
}

/** θu for a θ with b ≤ θv, provided that u and v are positive and all is finite. */
function dominate(b: Float64Array, u: Float64Array, v: Float64Array): Float64Array | null {
  const isPositive = (x: number): boolean => x > 0 && x < Infinity;
  if (!u.every(isPositive) || !v.every(isPositive)) return null;
  const theta = largestOf(b.map((x, i) => divUp(x, v[i]))), bound = u.map((x) => mulUp(theta, x));
  return largestOf(bound) < Infinity ? bound : null;
}

/**
 * For H-matrices: if u > 0 and ⟨J⟩u ≥ v > 0 for the comparison matrix ⟨J⟩, then |J⁻¹|v ≤ u. Costs
 * one factorization, and is sharp for M-matrices.
 */
export function comparisonBound(j: Sparse<Interval>, b: Float64Array): Float64Array | null {
  const negated = mapSparse(
    j,
    (x, row, col): number => row === col ? -intervalMignitude(x) : intervalMagnitude(x),
  );
  const solve = sparseSolver(mapSparse(negated, (x): number => -x));
  if (!solve) return null;
  // The margin outweighs the residual of the solve, so that ⟨J⟩u is positive where b is tiny too.
  const shape = positiveShape(b), noise = timesUp(mapSparse(negated, Math.abs), solve(shape));
  const u = solve(shape.map((x, i) => x + 2 ** -48 * noise[i]));
  return dominate(b, u, timesUp(negated, u).map((x) => -x));
}

/**
 * For any J near A, through a dense R ≈ A⁻¹: if u > 0 and u − |I − RJ|u ≥ v > 0, then |J⁻¹|b ≤ θu
 * for |R|b ≤ θv. Null if A is singular in floating point.
 */
export function denseBound(a: Sparse): InverseBound | null {
  const dense = toDense(a), approximate = inverse(dense);
  if (!approximate) return null;
  const r = BallMatrix.exact(approximate), size = magnitude(r);
  const defect = magnitude(addIdentity(multiply(r, BallMatrix.exact(dense)), -1));
  const times = (p: Matrix, v: Float64Array): Float64Array => productUp(p, asColumn(v)).re;
  return (j, b): Float64Array | null => {
    const spread = deviation(j, a), first = times(size, b), shape = positiveShape(first);
    const contract = (u: Float64Array): Float64Array => {
      const fromSpread = times(size, timesUp(spread, u));
      return times(defect, u).map((x, i) => addUp(x, fromSpread[i]));
    };
    for (let step = 0, u = shape; step < INFLATIONS; step++) {
      const image = contract(u), gap = u.map((x, i) => -addUp(image[i], -x));
      const isSharp = step === INFLATIONS - 1 || gap.every((x, i) => x > 0.9 * shape[i]);
      const bound = isSharp && dominate(first, u, gap);
      if (bound) return contract(bound).map((x, i) => Math.min(bound[i], addUp(x, first[i])));
      if (image.every((x, i) => x >= u[i])) return null;
      u = image.map((x, i) => shape[i] + 1.03 * x);
    }
    return null;
  };
}
