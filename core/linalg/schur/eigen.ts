/** Eigenvectors of a general matrix, by blocked back substitution in its Schur form. */
import { multiply, scale } from "../dense/arithmetic.ts";
import { maxAbs } from "../dense/norms.ts";
import { applyBalance, balance } from "../dense/balance.ts";
import { divide, entryAt, EPSILON, minus, sizeAt } from "../dense/complex.ts";
import { type Matrix, zeros } from "../dense/matrix.ts";
import { part, productInto, type Span, whole } from "../dense/panel.ts";
import { rangeUnit } from "../dense/range.ts";
import { inverseOf, rotateRows } from "../dense/rotation.ts";
import { schur } from "./schur.ts";
import { blockSize, schurEigenvalues, type SchurForm, triangularize } from "./schur_form.ts";

const BLOCK = 24;
const HUGE = 1e100;

/** AV = V·diag(values). Both are real if A and all its eigenvalues are. */
export interface EigenSystem {
  /** A column. For real A, conjugate pairs are adjacent, the upper member first. */
  readonly values: Matrix;
  /** Columns of norm 1; nearly dependent where A is defective. */
  readonly vectors: Matrix;
}

function divideColumn(x: Matrix, j: number, divisor: number): void {
  for (let at = j; at < x.re.length; at += x.cols) {
    x.re[at] /= divisor;
    if (x.im) x.im[at] /= divisor;
  }
}

/** Finishes some rows of X, which hold what the rows below them contribute to TX. */
function substituteRows({ t, x }: { t: Matrix; x: Matrix }, [top, end]: Span, floor: number): void {
  const n = t.cols, tr = t.re, ti = t.im, xr = x.re, xi = x.im;
  for (let j = top; j < n; j++) {
    const value = entryAt(t, j * n + j), least = Math.max(EPSILON * sizeAt(t, j * n + j), floor);
    if (j < end) xr[j * n + j] = 1;
    for (let i = Math.min(j, end) - 1; i >= top; i--) {
      const at = i * n + j, last = i * n + Math.min(j + 1, end);
      let re = xr[at], im = xi ? xi[at] : 0;
      for (let p = i * n + i + 1, q = at + n; p < last; p++, q += n) {
        re += tr[p] * xr[q];
        if (!ti || !xi) continue;
        re -= ti[p] * xi[q];
        im += tr[p] * xi[q] + ti[p] * xr[q];
      }
      const gap = minus(value, entryAt(t, i * n + i));
      const apart = Math.abs(gap.re) + Math.abs(gap.im) >= least;
      const entry = divide({ re, im }, { re: apart ? gap.re : least, im: gap.im });
      xr[at] = entry.re;
      if (xi) xi[at] = entry.im;
      if (sizeAt(x, at) > HUGE) divideColumn(x, j, sizeAt(x, at));
    }
  }
}

function triangularVectors(t: Matrix): Matrix {
  const n = t.rows, x = zeros(n, n, Boolean(t.im)), floor = (maxAbs(t) || 1) / HUGE;
  for (let end = n; end > 0; end -= BLOCK) {
    const rows: Span = [Math.max(0, end - BLOCK), end], rest: Span = [end, n];
    productInto(part(whole(x), rows, rest), [
      part(whole(t), rows, rest),
      part(whole(x), rest, rest),
    ]);
    substituteRows({ t, x }, rows, floor);
  }
  return x;
}

function largestInColumn(plane: Float64Array, j: number, cols: number): number {
  let largest = 0;
  for (let at = j; at < plane.length; at += cols) largest = Math.max(largest, Math.abs(plane[at]));
  return largest;
}

/** For a real form with complex pairs: Q multiplies the real and imaginary part of one member. */
function pairedVectors(q: Matrix, t: Matrix): Matrix {
  const n = t.rows, complex = triangularize(t), x = triangularVectors(complex.t), im = x.im!;
  for (const g of complex.rotations) rotateRows(x, inverseOf(g), g.k);
  for (let j = 0; j < n; j += blockSize(t, j)) {
    const size = blockSize(t, j);
    if (size === 1 && largestInColumn(im, j, n) <= largestInColumn(x.re, j, n)) continue;
    for (let at = j; at < n * n; at += n) x.re[at + size - 1] = im[at];
  }
  const v = { ...multiply(q, { ...x, im: null }), im: im.fill(0) };
  for (const { k } of complex.rotations) {
    for (let at = k; at < n * n; at += n) {
      im[at] = v.re[at + 1];
      im[at + 1] = -im[at];
      v.re[at + 1] = v.re[at];
    }
  }
  return v;
}

function normalizeColumns(v: Matrix): Matrix {
  const { re, im, cols } = v, largest = zeros(1, cols).re, sums = zeros(1, cols).re;
  for (let row = 0; row < re.length; row += cols) {
    for (let j = 0; j < cols; j++) largest[j] = Math.max(largest[j], sizeAt(v, row + j));
  }
  for (let row = 0; row < re.length; row += cols) {
    for (let j = 0; j < cols; j++) {
      const x = re[row + j] /= largest[j], y = im ? im[row + j] /= largest[j] : 0;
      sums[j] += x * x + y * y;
    }
  }
  for (let j = 0; j < cols; j++) divideColumn(v, j, Math.sqrt(sums[j]));
  return v;
}

/** The eigensystem of QTQᴴ, in T's order. */
export function eigenFromSchur(form: SchurForm): EigenSystem {
  const values = schurEigenvalues(form.t), unit = rangeUnit(form.t);
  const t = unit === 1 ? form.t : scale(form.t, 1 / unit);
  const paired = values.im && !t.im;
  const vectors = paired ? pairedVectors(form.q, t) : multiply(form.q, triangularVectors(t));
  return { values, vectors: normalizeColumns(vectors) };
}

/** The eigensystem, after balancing; null if A is not finite or the iteration does not converge. */
export function eigen(a: Matrix): EigenSystem | null {
  const e = balance(a), balanced = applyBalance(a, e), form = schur(balanced);
  if (!form) return null;
  const system = eigenFromSchur(form), { re, im, cols } = system.vectors;
  if (balanced === a) return system;
  e.forEach((exponent, i) => {
    const factor = 2 ** exponent;
    for (let at = i * cols; at < (i + 1) * cols; at++) {
      re[at] *= factor;
      if (im) im[at] *= factor;
    }
  });
  normalizeColumns(system.vectors);
  return system;
}
