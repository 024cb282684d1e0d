/** Real products with a single row or column, which would not repay the kernel's packing. */
import type { Product } from "../../kernel/gemm.ts";

/** The kernel's `gemm` for m = 1 or n = 1. */
export function gemv({ m, n, k, a, b, c, accumulate, negate }: Product): void {
  const column = n === 1, matrix = column ? a : b, vector = column ? b : a, count = column ? m : n;
  const p = matrix.data, x = vector.data, y = c.data, sign = negate ? -1 : 1;
  const byRows = column !== Boolean(matrix.transposed);
  const next = byRows ? matrix.stride : 1, along = byRows ? 1 : matrix.stride;
  const xStep = column !== Boolean(vector.transposed) ? vector.stride : 1;
  const yStep = column ? c.stride : 1, first = vector.offset, last = first + k * xStep;
  if (!accumulate) { for (let i = 0; i < count; i++) y[c.offset + i * yStep] = 0; }
  let i = 0;
  for (; i + 3 < count; i += 4) {
    let s0 = 0, s1 = 0, s2 = 0, s3 = 0;
    const two = 2 * next | 0, three = 3 * next | 0;
    for (let at = matrix.offset + i * next, j = first; j < last; j += xStep, at = at + along | 0) {
      const factor = x[j];
      s0 += p[at] * factor;
      s1 += p[at + next | 0] * factor;
      s2 += p[at + two | 0] * factor;
      s3 += p[at + three | 0] * factor;
    }
    const to = c.offset + i * yStep;
    y[to] += sign * s0;
    y[to + yStep] += sign * s1;
    y[to + 2 * yStep] += sign * s2;
    y[to + 3 * yStep] += sign * s3;
  }
  for (; i < count; i++) {
    let sum = 0;
    for (let at = matrix.offset + i * next, j = first; j < last; j += xStep, at += along) {
      sum += p[at] * x[j];
    }
    y[c.offset + i * yStep] += sign * sum;
  }
}
