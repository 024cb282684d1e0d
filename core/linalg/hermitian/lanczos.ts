import { allocate } from "../../kernel/mod.ts";
import { multiplyInto } from "../dense/arithmetic.ts";
import type { Matrix } from "../dense/matrix.ts";

/** y ← Hx, with complex vectors stored as their real part followed by their imaginary part. */
function apply(h: Matrix, x: Float64Array, y: Float64Array): void {
  const n = h.rows;
  const column = (v: Float64Array): Matrix => ({
    rows: n,
    cols: 1,
    re: v.subarray(0, n),
    im: h.im && v.subarray(n),
  });
  multiplyInto(column(y), [h, column(x)]);
}

function largestOfTridiagonal(diagonal: number[], beside: number[]): number {
  let high = 3 * Math.max(...diagonal.map(Math.abs), ...beside), low = -high;
  for (let step = 0; step < 56; step++) {
    const shift = (low + high) / 2;
    let pivot = shift - diagonal[0];
    for (let i = 1; i < diagonal.length && pivot > 0; i++) {
      pivot = shift - diagonal[i] - beside[i - 1] * beside[i - 1] / pivot;
    }
    if (pivot > 0) high = shift;
    else low = shift;
  }
  return high;
}

/** An estimate, usually from below, of the largest eigenvalue of a Hermitian H of moderate norm. */
export function estimateLargestEigenvalue(h: Matrix, steps: number): number {
  const length = h.im ? 2 * h.rows : h.rows, diagonal: number[] = [], beside: number[] = [];
  let previous = allocate(length), next = allocate(length);
  let vector: Float64Array = allocate(length).map((_, i) => (i * i * 0.6180339887 + 0.3) % 1 - 0.4);
  let norm = Math.sqrt(vector.reduce((sum, x) => sum + x * x, 0));
  for (let step = 0; step < Math.min(steps, 2 * h.rows) && norm > 1e-14; step++) {
    if (step > 0) beside.push(norm);
    for (let i = 0; i < length; i++) vector[i] /= norm;
    apply(h, vector, next);
    let alpha = 0, squares = 0;
    for (let i = 0; i < length; i++) alpha += vector[i] * next[i];
    for (let i = 0; i < length; i++) {
      next[i] -= alpha * vector[i] + norm * previous[i];
      squares += next[i] * next[i];
    }
    diagonal.push(alpha);
    norm = Math.sqrt(squares);
    [previous, vector, next] = [vector, next, previous];
  }
  return largestOfTridiagonal(diagonal, beside);
}
