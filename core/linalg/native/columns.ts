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

function transposeInPlace(data: Float64Array, n: number): Matrix {
  for (let i = 0; i < n; i++) {
    for (let j = i + 1; j < n; j++) {
      const kept = data[i * n + j];
      data[i * n + j] = data[j * n + i];
      data[j * n + i] = kept;
    }
  }
  return { rows: n, cols: n, re: data, im: null };
}

/** The matrix that such an array holds, of the shape and field of `like`. The array is used up. */
export function fromColumns(data: Float64Array, like: Omit<Matrix, "re">): Matrix {
  const { rows, cols } = like;
  if (!like.im) {
    return rows === cols
      ? transposeInPlace(data, rows)
      : transpose({ rows: cols, cols: rows, re: data, im: null });
  }
  const result = zeros(rows, cols, true), re = result.re, im = result.im!;
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++) {
      re[i * cols + j] = data[2 * (j * rows + i)];
      im[i * cols + j] = data[2 * (j * rows + i) + 1];
    }
  }
  return result;
}
