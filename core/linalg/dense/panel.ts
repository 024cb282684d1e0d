/** Windows on matrices, so that blocked algorithms update their data in place. */
import { gemm, type View } from "../../kernel/gemm.ts";
import { type Matrix, submatrix, zeros } from "./matrix.ts";

/** A block of a row-major matrix, or the conjugate transpose of one. */
export interface Panel extends Matrix {
  readonly offset: number;
  readonly stride: number;
  /** If set, entry (i, j) is the conjugate of what is stored at `offset + j * stride + i`. */
  readonly adjoint: boolean;
}

/** The indices from the first up to, but without, the second. */
export type Span = readonly [number, number];

/** All of a matrix. */
export function whole({ rows, cols, re, im }: Matrix): Panel {
  return { rows, cols, re, im, offset: 0, stride: cols, adjoint: false };
}

/** The block with the given rows and columns. */
export function part(p: Panel, rows: Span, cols: Span): Panel {
  const shift = p.adjoint ? cols[0] * p.stride + rows[0] : rows[0] * p.stride + cols[0];
  return {
    rows: rows[1] - rows[0],
    cols: cols[1] - cols[0],
    re: p.re,
    im: p.im,
    offset: p.offset + shift,
    stride: p.stride,
    adjoint: p.adjoint,
  };
}

/** Some rows. */
export function rowsOf(p: Panel, rows: Span): Panel {
  return part(p, rows, [0, p.cols]);
}

/** Some columns. */
export function colsOf(p: Panel, cols: Span): Panel {
  return part(p, [0, p.rows], cols);
}

/** The conjugate transpose, on the same storage. */
export function adjointOf({ rows, cols, re, im, offset, stride, adjoint }: Panel): Panel {
  return { rows: cols, cols: rows, re, im, offset, stride, adjoint: !adjoint };
}

/** How `productInto` treats its target: see `Product` in the kernel. */
export interface Mode {
  readonly accumulate?: boolean;
  readonly negate?: boolean;
  readonly upper?: boolean;
}

/** The mode C ← C − AB. */
export const SUBTRACT: Mode = { accumulate: true, negate: true };

function viewOf(p: Panel, data: Float64Array): View {
  return { data, offset: p.offset, stride: p.stride, transposed: p.adjoint };
}

/** Stores or adds a product in `c`, which is no adjoint, and is complex just if a factor is. */
export function productInto(c: Panel, [a, b]: readonly [Panel, Panel], mode: Mode = {}): void {
  const m = c.rows, n = c.cols, k = a.cols;
  const { accumulate = false, negate = false, upper = false } = mode;
  if (m === 0 || n === 0 || (k === 0 && accumulate)) return;
  const run = (x: View, y: View, z: View, accumulate: boolean, flip: boolean): void =>
    gemm({ m, n, k, a: x, b: y, c: z, accumulate, negate: negate !== flip, upper });
  const ar = viewOf(a, a.re), br = viewOf(b, b.re), cr = viewOf(c, c.re);
  run(ar, br, cr, accumulate, false);
  if (!c.im) return;
  const ci = viewOf(c, c.im);
  if (a.im) run(viewOf(a, a.im), br, ci, accumulate, a.adjoint);
  if (b.im) run(ar, viewOf(b, b.im), ci, accumulate || a.im !== null, b.adjoint);
  if (a.im && b.im) run(viewOf(a, a.im), viewOf(b, b.im), cr, true, a.adjoint === b.adjoint);
}

/** The product as a new matrix. */
export function productOf(a: Panel, b: Panel): Panel {
  const result = whole(zeros(a.rows, b.cols, Boolean(a.im || b.im)));
  productInto(result, [a, b]);
  return result;
}

/** Copies entries between panels of one shape and kind, neither of them an adjoint. */
export function assign(target: Panel, source: Panel): void {
  const plane = (to: Float64Array, from: Float64Array): void => {
    for (let i = 0; i < source.rows; i++) {
      const t = target.offset + i * target.stride, s = source.offset + i * source.stride;
      if (source.cols > 48) to.set(from.subarray(s, s + source.cols), t);
      else for (let j = 0; j < source.cols; j++) to[t + j] = from[s + j];
    }
  };
  plane(target.re, source.re);
  if (source.im) plane(target.im!, source.im);
}

/** Exchanges two rows of a matrix. */
export function swapRows(a: Matrix, i: number, k: number): void {
  if (i === k) return;
  const n = a.cols;
  for (let x: Float64Array | null = a.re; x; x = x === a.re ? a.im : null) {
    for (let p = i * n, q = k * n, end = p + n; p < end; p++, q++) {
      const kept = x[p];
      x[p] = x[q];
      x[q] = kept;
    }
  }
}

/** A copy of a diagonal block. */
export function squareAt(a: Matrix, [from, to]: Span): Matrix {
  return submatrix(a, { row: from, col: from, rows: to - from, cols: to - from });
}
