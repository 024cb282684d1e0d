/** Maps between matrices that are linear over the reals, and their norms. */
import { multiply, scale } from "../dense/arithmetic.ts";
import { normFrobenius } from "../dense/norms.ts";
import { fromRows, type Matrix, transpose, zeros } from "../dense/matrix.ts";
import { indices } from "../dense/permute.ts";
import { hermitianEigenvalues } from "../hermitian/hermitian.ts";

const STEPS = { least: 4, most: 10 };
const SETTLED = 1.01;

/** A map with its adjoint in the inner product Re tr(XᴴY). */
export interface LinearMap {
  apply(x: Matrix): Matrix;
  adjoint(y: Matrix): Matrix;
}

/** The map that applies `inner`, then `outer`. */
export function compose(outer: LinearMap, inner: LinearMap): LinearMap {
  return {
    apply: (x) => outer.apply(inner.apply(x)),
    adjoint: (y) => inner.adjoint(outer.adjoint(y)),
  };
}

/** The real unknowns of a matrix as a column: real parts, then imaginary parts. */
export function flatten({ re, im }: Matrix): Matrix {
  const column = zeros(im ? 2 * re.length : re.length, 1);
  column.re.set(re);
  if (im) column.re.set(im, re.length);
  return column;
}

/** The inverse of `flatten`, on the column's storage. */
export function unflatten({ re }: Matrix, like: Matrix): Matrix {
  const size = like.re.length;
  return { ...like, re: re.subarray(0, size), im: like.im && re.subarray(size) };
}

/** The real matrix of a map on matrices of the shape and field of `like`. */
export function matrixOf(map: (x: Matrix) => Matrix, like: Matrix): Matrix {
  const size = flatten(like).rows;
  return transpose(fromRows(
    indices(size).map((k) => {
      const unit = zeros(size, 1);
      unit.re[k] = 1;
      return flatten(map(unflatten(unit, like))).re;
    }),
  ));
}

/** A over its Frobenius norm, which may be too small to have a reciprocal. */
function normalized(a: Matrix, norm: number): Matrix {
  const factor = 1 / Math.sqrt(norm);
  return scale(scale(a, factor), factor);
}

/** The norm induced by the Frobenius norm, from the map's matrix; infinite after an overflow. */
export function exactNorm(map: LinearMap, like: Matrix): number {
  const matrix = matrixOf(map.apply, like), size = normFrobenius(matrix);
  if (size === 0) return 0;
  const unit = normalized(matrix, size);
  const squares = hermitianEigenvalues(multiply(transpose(unit), unit));
  return squares ? size * Math.sqrt(squares[squares.length - 1]) : Infinity;
}

/** The same norm from below, by the power method from a fixed pseudorandom start. */
export function estimateNorm(map: LinearMap, like: Matrix): number {
  const start = flatten(like);
  for (let i = 0, state = 20011; i < start.rows; i++) {
    state = state * 48271 % 2147483647;
    start.re[i] = state / 2 ** 30 - 1;
  }
  let x = unflatten(start, like), norm = normFrobenius(x), estimate = 0;
  for (let step = 1; step <= STEPS.most; step++) {
    for (const half of [map.apply, map.adjoint]) {
      x = half(normalized(x, norm));
      norm = normFrobenius(x);
      if (!(norm > 0 && norm < Infinity)) return norm === 0 ? 0 : Infinity;
    }
    if (step >= STEPS.least && norm <= SETTLED * estimate) break;
    estimate = norm;
  }
  return norm;
}
