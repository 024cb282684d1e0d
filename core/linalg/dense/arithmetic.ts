/** Floating-point matrix arithmetic. All results are approximations. */
import {
  allocateUnfilled,
  duplicate,
  eachColumn,
  eachRow,
  entrywise,
  gemm,
  runPass,
  type View,
  WRITE,
} from "../../kernel/mod.ts";
import {
  copy,
  fromPlanes,
  type Matrix,
  type Shape,
  shapeOf,
  toComplex,
  unfilled,
} from "./matrix.ts";

/** A complex floating-point number. */
export interface Complex {
  readonly re: number;
  readonly im: number;
}

/** How `multiplyInto` treats its target. */
export interface Update {
  /** Add to the target, where the default overwrites it. */
  readonly accumulate?: boolean;
  /** Only entries on and above the diagonal are wanted; the others end up unspecified. */
  readonly upper?: boolean;
}

/**
 * Stores or adds the product of two factors in `target`, which must be complex if a factor is.
 * A complex product is four real ones.
 */
export function multiplyInto(
  target: Matrix,
  [a, b]: readonly [Matrix, Matrix],
  { accumulate = false, upper = false }: Update = {},
): void {
  if (a.cols !== b.rows) {
    throw new RangeError(`Cannot multiply: A is ${shapeOf(a)}, B is ${shapeOf(b)}`);
  }
  const m = a.rows, n = b.cols, k = a.cols;
  const view = (data: Float64Array, stride: number): View => ({ data, offset: 0, stride });
  const run = (x: View, y: View, c: View, accumulate: boolean, negate = false): void =>
    gemm({ m, n, k, a: x, b: y, c, accumulate, negate, upper });
  const ar = view(a.re, k), br = view(b.re, n), cr = view(target.re, n);
  run(ar, br, cr, accumulate);
  if (!a.im && !b.im) {
    if (!accumulate) target.im?.fill(0);
    return;
  }
  const ci = view(target.im!, n);
  if (a.im) run(view(a.im, k), br, ci, accumulate);
  if (b.im) run(ar, view(b.im, n), ci, accumulate || a.im !== null);
  if (a.im && b.im) run(view(a.im, k), view(b.im, n), cr, true, true);
}

/** AB. */
export function multiply(a: Matrix, b: Matrix): Matrix {
  const result = unfilled({ rows: a.rows, cols: b.cols }, Boolean(a.im || b.im));
  multiplyInto(result, [a, b]);
  return result;
}

/** sX + tY for two parts of matrices, of which null stands for zeros. */
function combined(shape: Shape, inputs: (Float64Array | null)[], scalars: number[]): Float64Array {
  const out = allocateUnfilled(shape.rows * shape.cols);
  entrywise("combine", shape, { inputs, outputs: [out], scalars });
  return out;
}

/** A + tB. */
export function addScaled(a: Matrix, t: number, b: Matrix): Matrix {
  if (a.rows !== b.rows || a.cols !== b.cols) {
    throw new RangeError(`Cannot add: A is ${shapeOf(a)}, B is ${shapeOf(b)}`);
  }
  const im = b.im ? combined(a, [a.im, b.im], [1, t]) : a.im && duplicate(a.im);
  return fromPlanes(a, combined(a, [a.re, b.re], [1, t]), im);
}

/** A + B. */
export function add(a: Matrix, b: Matrix): Matrix {
  return addScaled(a, 1, b);
}

/** A − B. */
export function subtract(a: Matrix, b: Matrix): Matrix {
  return addScaled(a, -1, b);
}

/** tA. */
export function scale(a: Matrix, t: number | Complex): Matrix {
  const x = typeof t === "number" ? t : t.re, y = typeof t === "number" ? 0 : t.im;
  const im = a.im || y !== 0 ? combined(a, [a.im, a.re], [x, y]) : null;
  return fromPlanes(a, combined(a, [a.re, a.im], [x, -y]), im);
}

/** A + tI. */
export function addIdentity(a: Matrix, t: number | Complex): Matrix {
  const x = typeof t === "number" ? t : t.re, y = typeof t === "number" ? 0 : t.im;
  const result = copy(y === 0 ? a : toComplex(a));
  for (let i = 0; i < Math.min(a.rows, a.cols); i++) {
    result.re[i * a.cols + i] += x;
    if (result.im) result.im[i * a.cols + i] += y;
  }
  return result;
}

/** The sum of the diagonal. */
export function trace(a: Matrix): Complex {
  let re = 0, im = 0;
  for (let i = 0; i < a.rows; i++) {
    re += a.re[i * a.cols + i];
    if (a.im) im += a.im[i * a.cols + i];
  }
  return { re, im };
}

/** The modulus of the entry at a row-major index. */
export function modulusAt(a: Matrix, index: number): number {
  if (!a.im) return Math.abs(a.re[index]);
  const x = a.re[index], y = a.im[index], square = x * x + y * y;
  if (square > 1e-290 && square < 1e290) return Math.sqrt(square);
  const p = Math.abs(x), q = Math.abs(y), large = Math.max(p, q), ratio = Math.min(p, q) / large;
  return ratio > 0 ? large * Math.sqrt(1 + ratio * ratio) : p + q;
}

/** (A + Aᴴ)/2, exactly Hermitian. */
export function hermitianPart(a: Matrix): Matrix {
  const { rows, cols } = a;
  if (rows !== cols) throw new RangeError(`Cannot take the Hermitian part: A is ${shapeOf(a)}`);
  const plane = (x: Float64Array, sign: number): Float64Array => {
    const out = allocateUnfilled(x.length), scalars = [0.5, 0.5 * sign];
    const slots = [eachRow(x, cols), eachColumn(x, a), eachRow(out, cols, WRITE)];
    runPass("combineTransposed", { rows, cols, slots, scalars, byColumns: true });
    return out;
  };
  return fromPlanes(a, plane(a.re, 1), a.im && plane(a.im, -1));
}
