/**
 * The characteristic polynomial modulo a prime, in n³ multiplications, by Hessenberg's method:
 * AL = LH with L unit lower triangular, after a symmetric permutation of A. All of the work is in
 * dot products, each reduced once.
 */
import type { PrimeField } from "../../../engines/modular/mod.ts";

/** A square array and a vector to multiply its rows with. */
class Rows {
  constructor(
    readonly data: Float64Array,
    readonly stride: number,
    readonly vector: Float64Array,
  ) {}

  /** The product of row i and the vector over the columns from `from` up to, but not, `to`. */
  dot(i: number, from: number, to: number): number {
    const { data, vector } = this;
    let s0 = 0, s1 = 0, s2 = 0, s3 = 0, j = from, at = i * this.stride + from;
    for (; j + 3 < to; j += 4, at += 4) {
      s0 += data[at] * vector[j];
      s1 += data[at + 1] * vector[j + 1];
      s2 += data[at + 2] * vector[j + 2];
      s3 += data[at + 3] * vector[j + 3];
    }
    for (; j < to; j++, at++) s0 += data[at] * vector[j];
    return s0 + s1 + s2 + s3;
  }

  swapRows(i: number, k: number): void {
    const { data, stride } = this, row = data.slice(i * stride, (i + 1) * stride);
    data.copyWithin(i * stride, k * stride, (k + 1) * stride);
    data.set(row, k * stride);
  }

  swapColumns(j: number, k: number): void {
    const { data, stride } = this;
    for (let at = 0; at < data.length; at += stride) {
      [data[at + j], data[at + k]] = [data[at + k], data[at + j]];
    }
  }
}

/** Yields the columns of H down to the subdiagonal, in one reused array. Overwrites the matrix. */
function* hessenbergColumns(
  matrix: Float64Array,
  n: number,
  field: PrimeField,
): Generator<Float64Array> {
  const a = new Rows(matrix, n, new Float64Array(n));
  const l = new Rows(new Float64Array(n * n), n, new Float64Array(n));
  const last = a.vector, h = l.vector;
  last[0] = 1;
  for (let k = 0; k < n; k++) {
    for (let i = k; i < n; i++) l.data[i * n + k] = last[i];
    for (let i = 0; i < n; i++) {
      h[i] = field.reduce(a.dot(i, k, n) - l.dot(i, 0, Math.min(i, k + 1)));
    }
    let pivot = k + 1;
    while (pivot < n && h[pivot] === 0) pivot++;
    if (pivot > k + 1 && pivot < n) {
      a.swapRows(pivot, k + 1);
      a.swapColumns(pivot, k + 1);
      l.swapRows(pivot, k + 1);
      [h[k + 1], h[pivot]] = [h[pivot], 0];
    }
    const inverse = pivot < n ? field.invert(h[k + 1]) : 0;
    for (let i = k + 1; i < n; i++) last[i] = i === k + 1 ? 1 : field.reduce(h[i] * inverse);
    yield h;
  }
}

/** The residues of the coefficients, highest power first. The field must allow n + 2 terms. */
export function modularCharpoly(matrix: Float64Array, n: number, field: PrimeField): Float64Array {
  // Entry (d, k) is the coefficient of xᵈ for the leading k×k block of H.
  const size = n + 1, minors = new Rows(new Float64Array(size * size), size, new Float64Array(n));
  const { data, vector: weights } = minors, chains = new Float64Array(n);
  data[0] = 1;
  let k = 0;
  for (const h of hessenbergColumns(matrix, n, field)) {
    chains[k] = 1;
    for (let j = 0; j <= k; j++) {
      weights[j] = field.reduce(h[j] * chains[j]);
      if (k + 1 < n) chains[j] = field.reduce(chains[j] * h[k + 1]);
    }
    for (let d = 0; d <= k + 1; d++) {
      const shifted = d > 0 ? data[(d - 1) * size + k] : 0;
      data[d * size + k + 1] = field.reduce(shifted - minors.dot(d, d, k + 1));
    }
    k++;
  }
  return Float64Array.from({ length: size }, (_, j) => data[(n - j) * size + n]);
}
