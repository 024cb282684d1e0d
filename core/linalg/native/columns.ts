/** Fortran's storage: by columns, with complex parts interleaved. */
import { type Matrix, transpose, zeros } from "../dense/matrix.ts";

/** A copy of A for a routine to overwrite. */
export function toColumns(a: Matrix): Float64Array {
  const { rows, cols, re, im } = a;
  if (!im) return transpose(a).re;
  const data = new Float64Array(2 * rows * cols);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++) {
      data[2 * (j * rows + i)] = re[i * cols + j];
      data[2 * (j * rows + i) + 1] = im[i * cols + j];
    }
  }
  return data;
}

/** The matrix that such an array holds, of the shape and field of `like`. */
export function fromColumns(data: Float64Array, like: Omit<Matrix, "re">): Matrix {
  const { rows, cols } = like;
  if (!like.im) return transpose({ rows: cols, cols: rows, re: data, im: null });
  const result = zeros(rows, cols, true), re = result.re, im = result.im!;
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++) {
      re[i * cols + j] = data[2 * (j * rows + i)];
      im[i * cols + j] = data[2 * (j * rows + i) + 1];
    }
  }
  return result;
}
