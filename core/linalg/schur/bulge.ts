/** Implicit QR steps: a bulge is made at the top of a Hessenberg block and chased down. */
import type { Complex } from "../dense/arithmetic.ts";
import { entryAt, minus, TINY } from "../dense/complex.ts";
import type { Matrix } from "../dense/matrix.ts";
import { rotateColumns, rotateRows, rotationOf } from "../dense/rotation.ts";
import type { SchurForm } from "./schur_form.ts";

/** One shift for a complex matrix. A real one takes two: z and z̄, or z and the real `partner`. */
export interface Shift extends Complex {
  readonly partner: number;
}

/** A stretch of a bulge's way. Step k clears column k − 1 below the subdiagonal. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  /** The end of the unreduced block. */
  readonly end: number;
  /** Given if the first step is to make the bulge. */
  readonly shift: Shift | null;
}

/** The reflector I − τvvᵀ with v = (1, v1, v2) on the indices from k on. */
interface Reflector {
  readonly k: number;
  readonly tau: number;
  readonly v1: number;
  readonly v2: number;
}

function reflectThreeRows({ re, cols }: Matrix, { k, tau, v1, v2 }: Reflector): void {
  const end = (k + 1) * cols;
  for (let p = k * cols + k; p < end; p++) {
    const q = p + cols | 0, r = q + cols | 0, x = re[p], y = re[q], z = re[r];
    const sum = tau * (x + v1 * y + v2 * z);
    re[p] = x - sum;
    re[q] = y - sum * v1;
    re[r] = z - sum * v2;
  }
}

function reflectThreeColumns({ re, cols }: Matrix, reflector: Reflector, count: number): void {
  const { k, tau, v1, v2 } = reflector, end = count * cols;
  for (let p = k; p < end; p = p + cols | 0) {
    const q = p + 1 | 0, r = p + 2 | 0, x = re[p], y = re[q], z = re[r];
    const sum = tau * (x + v1 * y + v2 * z);
    re[p] = x - sum;
    re[q] = y - sum * v1;
    re[r] = z - sum * v2;
  }
}

function doubleStep({ q, t }: SchurForm, k: number, { from, end, shift }: Stretch): void {
  const { re, cols: n } = t, at = k * n + k, fresh = shift !== null && k === from;
  let x: number, y: number, z: number;
  if (fresh) {
    const first = re[at] - shift.re, second = re[at] - shift.partner;
    const size = Math.abs(second) + Math.abs(shift.im) + Math.abs(re[at + n]);
    const below = re[at + n] / size;
    x = below * re[at + 1] + first * (second / size) + shift.im * (shift.im / size);
    y = below * (first + (re[at + n + 1] - shift.partner));
    z = below * re[at + 2 * n + 1];
  } else {
    x = re[at - 1];
    y = re[at + n - 1];
    z = re[at + 2 * n - 1];
    re[at + n - 1] = re[at + 2 * n - 1] = 0;
  }
  const size = Math.abs(x) + Math.abs(y) + Math.abs(z);
  if (!(size > TINY) || (y === 0 && z === 0)) return;
  x /= size;
  y /= size;
  z /= size;
  const norm = (x < 0 ? -1 : 1) * Math.sqrt(x * x + y * y + z * z), lead = x + norm;
  const reflector = { k, tau: lead / norm, v1: y / lead, v2: z / lead };
  if (!fresh) re[at - 1] = -norm * size;
  reflectThreeRows(t, reflector);
  reflectThreeColumns(t, reflector, Math.min(end, k + 4));
  reflectThreeColumns(q, reflector, q.rows);
}

function singleStep({ q, t }: SchurForm, k: number, { from, end, shift }: Stretch): void {
  const n = t.cols, fresh = shift !== null && k === from, col = fresh ? k : k - 1;
  const head = entryAt(t, k * n + col), below = (k + 1) * n + col;
  const g = rotationOf(k, fresh ? minus(head, shift) : head, entryAt(t, below));
  rotateRows(t, g, col);
  if (!fresh) {
    t.re[below] = 0;
    if (t.im) t.im[below] = 0;
  }
  rotateColumns(t, g, Math.min(end, k + 3));
  rotateColumns(q, g, q.rows);
}

/** Moves a bulge, updating all of T and Q. It leaves the block with step `end` − 2. */
export function chase(form: SchurForm, stretch: Stretch): void {
  for (let k = stretch.from; k < stretch.to; k++) {
    if (form.t.im || k + 2 === stretch.end) singleStep(form, k, stretch);
    else doubleStep(form, k, stretch);
  }
}
