/** Francis's QR iteration with one bulge at a time: for small Hessenberg matrices. */
import {
  divide,
  entryAt,
  EPSILON,
  minus,
  sizeAt,
  squareRoot,
  times,
  TINY,
} from "../dense/complex.ts";
import type { Matrix } from "../dense/matrix.ts";
import { chase, type Shift } from "./bulge.ts";
import { type SchurForm, standardizeBlock } from "./schur_form.ts";

const PATIENCE = 10;

/** Whether the subdiagonal entry of row k is negligible, by the test of Ahues and Tisseur. */
function isNegligible(h: Matrix, k: number, strict: boolean): boolean {
  const n = h.cols, at = k * n + k, below = sizeAt(h, at - 1);
  if (below <= TINY) return true;
  let near = sizeAt(h, at) + sizeAt(h, at - n - 1);
  if (near === 0 || !strict) {
    near += (k > 1 ? sizeAt(h, at - n - 2) : 0) + (k + 1 < n ? sizeAt(h, at + n) : 0);
  }
  if (!strict) return below <= EPSILON * (near + sizeAt(h, at - n));
  if (below > EPSILON * near) return false;
  const step = minus(entryAt(h, at - n - 1), entryAt(h, at));
  const gap = Math.abs(step.re) + Math.abs(step.im), above = sizeAt(h, at - n);
  const size = Math.max(below, above) + Math.max(gap, sizeAt(h, at));
  return below * (above / size) <= Math.max(TINY, EPSILON * gap * (sizeAt(h, at) / size));
}

/**
 * The start of the unreduced block that ends before `end`; the entry that cuts it off is set to
 * zero. After many `stalls`, steps without deflation, relative accuracy is given up.
 */
export function splitBlock(h: Matrix, end: number, stalls: number): number {
  let k = end - 1;
  while (k > 0 && !isNegligible(h, k, stalls < 3 * PATIENCE)) k--;
  if (k > 0) {
    h.re[k * h.cols + k - 1] = 0;
    if (h.im) h.im[k * h.cols + k - 1] = 0;
  }
  return k;
}

/** A shift near the diagonal entry of row k ≥ 2 that breaks the symmetry of a stalled iteration. */
export function exceptionalShift(h: Matrix, k: number): Shift {
  const at = k * h.cols + k, size = sizeAt(h, at - 1) + sizeAt(h, at - h.cols - 2);
  const re = h.re[at] + 0.75 * size;
  return { re, im: (h.im ? h.im[at] : 0) + 0.66 * size, partner: re };
}

/** The eigenvalue of the 2×2 block that ends in row k which is nearer to its last entry. */
export function wilkinsonShift(h: Matrix, k: number): Shift {
  const n = h.cols, at = k * n + k, last = entryAt(h, at);
  const size = sizeAt(h, at) + sizeAt(h, at - 1) + sizeAt(h, at - n) + sizeAt(h, at - n - 1);
  const unit = { re: size, im: 0 };
  const half = divide(minus(entryAt(h, at - n - 1), last), { re: 2 * size, im: 0 });
  const cross = times(divide(entryAt(h, at - 1), unit), divide(entryAt(h, at - n), unit));
  const square = times(half, half);
  const root = squareRoot({ re: square.re + cross.re, im: square.im + cross.im });
  const sign = root.re * half.re + root.im * half.im < 0 ? -1 : 1;
  const far = { re: half.re + sign * root.re, im: half.im + sign * root.im };
  const { re, im } = far.re || far.im ? minus(last, times(unit, divide(cross, far))) : last;
  return { re, im, partner: re };
}

/** Turns a Hessenberg T into Schur form in place and updates Q. False without convergence. */
export function francis(form: SchurForm): boolean {
  const h = form.t, limit = 30 * Math.max(10, h.rows);
  for (let end = h.rows, stalls = 0; end > 0;) {
    const from = splitBlock(h, end, stalls);
    if (end - from <= (h.im ? 1 : 2)) {
      if (end - from === 2) standardizeBlock(form, from);
      end = from;
      stalls = 0;
      continue;
    }
    if (++stalls > limit) return false;
    const shift = stalls % PATIENCE === 0 && end - from > 2
      ? exceptionalShift(h, stalls % (2 * PATIENCE) === 0 ? from + 2 : end - 1)
      : wilkinsonShift(h, end - 1);
    chase(form, { from, to: end - 1, end, shift });
  }
  return true;
}
