/** The Sylvester operator as a matrix. */
import { type Matrix, zeros } from "../dense/matrix.ts";

/** A⊗I + I⊗Bᵀ: it maps the entries of X, row by row, to those of AX + XB. */
export function kroneckerSum(a: Matrix, b: Matrix): Matrix {
  const m = a.rows, n = b.rows, order = m * n, sum = zeros(order, order, Boolean(a.im || b.im));
  const plane = (
    target: Float64Array,
    left: Float64Array | null,
    right: Float64Array | null,
  ): void => {
    for (let i = 0; i < m; i++) {
      for (let j = 0; j < n; j++) {
        const line = (i * n + j) * order;
        if (left) { for (let k = 0; k < m; k++) target[line + k * n + j] = left[i * m + k]; }
        if (right) { for (let k = 0; k < n; k++) target[line + i * n + k] += right[k * n + j]; }
      }
    }
  };
  plane(sum.re, a.re, b.re);
  if (sum.im) plane(sum.im, a.im, b.im);
  return sum;
}

/** The entries, row by row, as one column on the same storage. */
export function asColumn(a: Matrix): Matrix {
  return { rows: a.re.length, cols: 1, re: a.re, im: a.im };
}
