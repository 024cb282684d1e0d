/** Triangular systems, halved recursively so that nearly all work is in matrix products. */
import { divide } from "../dense/complex.ts";
import { copy, type Matrix, toComplex } from "../dense/matrix.ts";
import {
  adjointOf,
  type Panel,
  part,
  productInto,
  rowsOf,
  type Span,
  SUBTRACT,
  whole,
} from "../dense/panel.ts";
import { nativeSubstitute } from "../native/lapack.ts";

const LEAF = 16;

/** Which part of a matrix is the triangle. The other entries are not read. */
export interface Triangle {
  /** The default is the upper triangle. */
  readonly lower?: boolean;
  /** Take the diagonal as ones. */
  readonly unit?: boolean;
}

function substituteReal(t: Panel, b: Panel, { lower, unit }: Triangle): void {
  const n = t.rows, a = t.re, x = b.re, { cols, stride } = b;
  const down = t.adjoint ? 1 : t.stride, across = t.adjoint ? t.stride : 1;
  for (let step = 0; step < n; step++) {
    const i = lower ? step : n - 1 - step, from = lower ? 0 : i + 1;
    const first = t.offset + i * down + from * across, last = first + step * across;
    const pivot = unit ? 1 : a[t.offset + i * (down + across)];
    const row = b.offset + i * stride, known = b.offset + from * stride;
    let j = 0;
    for (; j + 3 < cols; j += 4) {
      let s0 = x[row + j], s1 = x[row + j + 1], s2 = x[row + j + 2], s3 = x[row + j + 3];
      for (let p = first, q = known + j; p < last; p += across, q += stride) {
        const factor = a[p];
        s0 -= factor * x[q];
        s1 -= factor * x[q + 1];
        s2 -= factor * x[q + 2];
        s3 -= factor * x[q + 3];
      }
      x[row + j] = s0 / pivot;
      x[row + j + 1] = s1 / pivot;
      x[row + j + 2] = s2 / pivot;
      x[row + j + 3] = s3 / pivot;
    }
    for (; j < cols; j++) {
      let sum = x[row + j];
      for (let p = first, q = known + j; p < last; p += across, q += stride) sum -= a[p] * x[q];
      x[row + j] = sum / pivot;
    }
  }
}

function substituteComplex(t: Panel, b: Panel, { lower, unit }: Triangle): void {
  const n = t.rows, ar = t.re, ai = t.im!, xr = b.re, xi = b.im!, { cols, stride } = b;
  const down = t.adjoint ? 1 : t.stride, across = t.adjoint ? t.stride : 1;
  const sign = t.adjoint ? -1 : 1;
  for (let step = 0; step < n; step++) {
    const i = lower ? step : n - 1 - step, from = lower ? 0 : i + 1;
    const first = t.offset + i * down + from * across, last = first + step * across;
    const at = t.offset + i * (down + across);
    const pivot = { re: unit ? 1 : ar[at], im: unit ? 0 : sign * ai[at] };
    const row = b.offset + i * stride, known = b.offset + from * stride;
    for (let j = 0; j < cols; j++) {
      let re = xr[row + j], im = xi[row + j];
      for (let p = first, q = known + j; p < last; p += across, q += stride) {
        const fr = ar[p], fi = sign * ai[p];
        re -= fr * xr[q] - fi * xi[q];
        im -= fr * xi[q] + fi * xr[q];
      }
      const quotient = divide({ re, im }, pivot);
      xr[row + j] = quotient.re;
      xi[row + j] = quotient.im;
    }
  }
}

/** Overwrites B, which must be complex if T is, with T⁻¹B. */
export function substitute(t: Panel, b: Panel, triangle: Triangle = {}): void {
  const n = t.rows;
  if (nativeSubstitute(t, b, triangle)) return;
  if (n <= LEAF) {
    if (t.im) return substituteComplex(t, b, triangle);
    substituteReal(t, b, triangle);
    if (b.im) substituteReal(t, { ...b, re: b.im }, triangle);
    return;
  }
  const top: Span = [0, n >> 1], bottom: Span = [n >> 1, n];
  const first = triangle.lower ? top : bottom, second = triangle.lower ? bottom : top;
  substitute(part(t, first, first), rowsOf(b, first), triangle);
  productInto(rowsOf(b, second), [part(t, second, first), rowsOf(b, first)], SUBTRACT);
  substitute(part(t, second, second), rowsOf(b, second), triangle);
}

/** T⁻¹B, or T⁻ᴴB with `adjoint`. Not finite if T is singular. */
export function solveTriangular(
  t: Matrix,
  b: Matrix,
  { lower = false, unit = false, adjoint = false }: Triangle & { readonly adjoint?: boolean } = {},
): Matrix {
  const x = copy(t.im ? toComplex(b) : b);
  const factor = adjoint ? adjointOf(whole(t)) : whole(t);
  substitute(factor, whole(x), { lower: lower !== adjoint, unit });
  return x;
}
