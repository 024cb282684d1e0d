/** What can be read from a Schur form, or made of it, without iteration. */
import { entryAt, hypot } from "../dense/complex.ts";
import { copy, type Matrix, toComplex, zeros } from "../dense/matrix.ts";
import type { Span } from "../dense/panel.ts";
import { rotateColumns, rotateRows, type Rotation, rotationOf } from "../dense/rotation.ts";

/**
 * A = QTQᴴ with Q unitary and T upper triangular. A real T may have diagonal blocks [a b; c a] with
 * bc < 0, one for each pair of complex eigenvalues.
 */
export interface SchurForm {
  readonly q: Matrix;
  readonly t: Matrix;
}

/** The order, 1 or 2, of the diagonal block that starts at k. */
export function blockSize(t: Matrix, k: number): number {
  return k + 1 < t.rows && t.re[(k + 1) * t.cols + k] !== 0 ? 2 : 1;
}

/** The order of the diagonal block that ends just before k. */
export function blockSizeBefore(t: Matrix, k: number): number {
  return k < 2 ? 1 : blockSize(t, k - 2);
}

/** Where the diagonal blocks start, and last the order of T. */
export function blockStarts(t: Matrix): number[] {
  const starts = [0];
  for (let k = 0; k < t.rows;) starts.push(k += blockSize(t, k));
  return starts;
}

/** The positive imaginary part of the eigenvalues of the 2×2 block at k. */
export function pairHeight({ re, cols }: Matrix, k: number): number {
  return Math.sqrt(Math.abs(re[k * cols + k + 1])) * Math.sqrt(Math.abs(re[(k + 1) * cols + k]));
}

/** The eigenvalues in T's order, as a column; real if T is real and triangular. */
export function schurEigenvalues(t: Matrix): Matrix {
  const n = t.rows, values = zeros(n, 1, true), im = values.im!;
  let complex = Boolean(t.im);
  for (let k = 0; k < n; k++) {
    values.re[k] = t.re[k * n + k];
    if (t.im) im[k] = t.im[k * n + k];
    if (blockSize(t, k) === 1) continue;
    im[k] = pairHeight(t, k);
    im[k + 1] = -im[k];
    complex = true;
  }
  return complex ? values : { ...values, im: null };
}

/** T ← GTGᴴ and Q ← QGᴴ, where T is zero to the left of and below its diagonal block `span`. */
export function rotateForm({ q, t }: SchurForm, g: Rotation, span: Span): void {
  rotateRows(t, g, span[0]);
  rotateColumns(t, g, span[1]);
  rotateColumns(q, g, q.rows);
}

/** Makes a real 2×2 block triangular, or for complex eigenvalues gives it an equal diagonal. */
export function standardizeBlock(form: SchurForm, k: number): void {
  const { re, cols } = form.t, a = k * cols + k, b = a + 1, c = a + cols, d = c + 1;
  const turn = (x: number, y: number): void =>
    rotateForm(form, rotationOf(k, { re: x, im: 0 }, { re: y, im: 0 }), [k, k + 2]);
  for (let pass = 0; pass < 2 && re[c] !== 0; pass++) {
    const half = (re[a] - re[d]) / 2,
      mean = Math.sqrt(Math.abs(re[b])) * Math.sqrt(Math.abs(re[c]));
    const alike = re[b] > 0 === re[c] > 0, gap = Math.abs(half);
    if (alike || gap >= mean) {
      const root = alike ? hypot(gap, mean) : Math.sqrt(gap - mean) * Math.sqrt(gap + mean);
      const z = half < 0 ? half - root : half + root, shift = z === 0 ? 0 : re[b] / z * re[c];
      const first = re[d] + z, second = re[d] - shift;
      turn(z, re[c]);
      re[a] = first;
      re[c] = 0;
      re[d] = second;
    } else if (half !== 0) {
      const sum = (re[b] + re[c]) / 2, length = hypot(sum, half), middle = re[d] + half;
      turn(length + Math.abs(sum), sum < 0 ? half : -half);
      re[a] = re[d] = middle;
    }
  }
}

/** The complex triangular form of T, and the rotations G with which it is GTGᴴ. */
export function triangularize(source: Matrix): { t: Matrix; rotations: Rotation[] } {
  const t = copy(toComplex(source)), n = t.rows, rotations: Rotation[] = [];
  for (let k = 0; k < n; k++) {
    if (blockSize(source, k) === 1) continue;
    const at = k * n + k, height = pairHeight(source, k);
    const g = rotationOf(k, { re: 0, im: height }, entryAt(source, at + n));
    rotateRows(t, g, k);
    rotateColumns(t, g, k + 2);
    t.re[at] = t.re[at + n + 1] = source.re[at];
    t.im![at] = height;
    t.im![at + n + 1] = -height;
    t.re[at + n] = t.im![at + n] = 0;
    rotations.push(g);
  }
  return { t, rotations };
}

/** The form with T triangular: unchanged, and so perhaps real, if it is triangular already. */
export function toComplexSchur(form: SchurForm): SchurForm {
  if (blockStarts(form.t).length > form.t.rows) return form;
  const { t, rotations } = triangularize(form.t), q = copy(toComplex(form.q));
  for (const g of rotations) rotateColumns(q, g, q.rows);
  return { q, t };
}

/** A Schur form of Aᴴ from one of A: Tᴴ is upper triangular in the reverse order. */
export function adjointSchur({ q, t }: SchurForm): SchurForm {
  const n = t.rows, complex = Boolean(t.im);
  const result = { q: zeros(n, n, complex), t: zeros(n, n, complex) };
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      const to = i * n + j, mirrored = i * n + n - 1 - j, flipped = (n - 1 - j) * n + n - 1 - i;
      result.q.re[to] = q.re[mirrored];
      result.t.re[to] = t.re[flipped];
      if (!complex) continue;
      result.q.im![to] = q.im![mirrored];
      result.t.im![to] = -t.im![flipped];
    }
  }
  return result;
}
