/** Floating-point matrix arithmetic and norms. All results are approximations. */
import { gemm, type View } from "../../kernel/gemm.ts";
import { shifted } from "../../kernel/product.ts";
import { copy, type Matrix, shapeOf, toComplex, zeros } from "./matrix.ts";

/** A complex floating-point number. */
export interface Complex {
  readonly re: number;
  readonly im: number;
}

/** A block of a product, whose terms are zero but for the `depth` from the index `inner` on. */
export interface ProductBlock {
  readonly row: number;
  readonly rows: number;
  readonly col: number;
  readonly cols: number;
  readonly inner: number;
  readonly depth: number;
}

/** How `multiplyInto` treats its target. */
export interface Update {
  /** Add to the target, where the default overwrites it. */
  readonly accumulate?: boolean;
  /** Only entries on and above the diagonal are wanted; the others end up unspecified. */
  readonly upper?: boolean;
  /** Only these blocks, which must not overlap, are wanted; the others end up unspecified. */
  readonly blocks?: readonly ProductBlock[];
}

/**
 * Stores or adds the product of two factors in `target`, which must be complex if a factor is.
 * A complex product is four real ones: the bounds in `core/ball` rely on that.
 */
export function multiplyInto(
  target: Matrix,
  [a, b]: readonly [Matrix, Matrix],
  { accumulate = false, upper = false, blocks }: Update = {},
): void {
  if (a.cols !== b.rows) {
    throw new RangeError(`Cannot multiply: A is ${shapeOf(a)}, B is ${shapeOf(b)}`);
  }
  const m = a.rows, n = b.cols, k = a.cols;
  const view = (data: Float64Array, stride: number): View => ({ data, offset: 0, stride });
  const run = (x: View, y: View, c: View, accumulate: boolean, negate = false): void => {
    if (!blocks) return gemm({ m, n, k, a: x, b: y, c, accumulate, negate, upper });
    for (const { row, rows, col, cols, inner, depth } of blocks) {
      const views = {
        a: shifted(x, row, inner),
        b: shifted(y, inner, col),
        c: shifted(c, row, col),
      };
      gemm({ m: rows, n: cols, k: depth, ...views, accumulate, negate });
    }
  };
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
  const result = zeros(a.rows, b.cols, Boolean(a.im || b.im));
  multiplyInto(result, [a, b]);
  return result;
}

/** A + tB. */
export function addScaled(a: Matrix, t: number, b: Matrix): Matrix {
  if (a.rows !== b.rows || a.cols !== b.cols) {
    throw new RangeError(`Cannot add: A is ${shapeOf(a)}, B is ${shapeOf(b)}`);
  }
  const result = copy(b.im ? toComplex(a) : a), { re, im } = result;
  for (let i = 0; i < re.length; i++) re[i] += t * b.re[i];
  if (b.im && im) { for (let i = 0; i < im.length; i++) im[i] += t * b.im[i]; }
  return result;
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
  const result = zeros(a.rows, a.cols, Boolean(a.im) || y !== 0), { re, im } = result;
  for (let i = 0; i < re.length; i++) {
    const b = a.im ? a.im[i] : 0;
    re[i] = x * a.re[i] - y * b;
    if (im) im[i] = x * b + y * a.re[i];
  }
  return result;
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
  return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(x, y);
}

/** The largest modulus of an entry; NaN if any entry is. */
export function maxAbs(a: Matrix): number {
  const { re, im } = a;
  let largest = 0;
  for (let i = 0; i < re.length; i++) {
    const x = im ? modulusAt(a, i) : Math.abs(re[i]);
    if (x > largest || x !== x) largest = x;
  }
  return largest;
}

/** The Frobenius norm, free of needless overflow and underflow. */
export function normFrobenius(a: Matrix): number {
  const largest = maxAbs(a);
  if (largest === 0 || !Number.isFinite(largest)) return largest;
  let sum = 0;
  for (let i = 0; i < a.re.length; i++) {
    const x = modulusAt(a, i) / largest;
    sum += x * x;
  }
  return largest * Math.sqrt(sum);
}

/** The largest column sum of moduli. */
export function norm1(a: Matrix): number {
  const sums = zeros(1, a.cols);
  for (let i = 0; i < a.rows; i++) {
    for (let j = 0; j < a.cols; j++) sums.re[j] += modulusAt(a, i * a.cols + j);
  }
  return maxAbs(sums);
}

/** The largest row sum of moduli. */
export function normInf(a: Matrix): number {
  const sums = zeros(a.rows, 1);
  for (let i = 0; i < a.rows; i++) {
    for (let j = 0; j < a.cols; j++) sums.re[i] += modulusAt(a, i * a.cols + j);
  }
  return maxAbs(sums);
}
