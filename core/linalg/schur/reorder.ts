/** Reordering of a Schur form by exchanges of neighboring blocks (Bai and Demmel 1993). */
import { maxAbs } from "../dense/norms.ts";
import { entryAt, EPSILON, minus, TINY } from "../dense/complex.ts";
import { copy, type Matrix, submatrix, zeros } from "../dense/matrix.ts";
import { assign, part, type Span, whole } from "../dense/panel.ts";
import { rotateColumns, rotateRows, type Rotation, rotationOf } from "../dense/rotation.ts";
import {
  blockSize,
  blockSizeBefore,
  rotateForm,
  schurEigenvalues,
  type SchurForm,
  standardizeBlock,
} from "./schur_form.ts";
import { solveBlock } from "./small_sylvester.ts";
import { closeWindow, openWindow } from "./window.ts";

/** So many eigenvalues travel together, in a window of twice that order (Kressner 2006). */
const GROUP = 24;

function swapEntries(form: SchurForm, k: number): void {
  const { t } = form, n = t.cols, at = k * n + k;
  const first = entryAt(t, at), second = entryAt(t, at + n + 1);
  rotateForm(form, rotationOf(k, entryAt(t, at + 1), minus(second, first)), [k, k + 2]);
  t.re[at] = second.re;
  t.re[at + n] = 0;
  t.re[at + n + 1] = first.re;
  if (!t.im) return;
  t.im[at] = second.im;
  t.im[at + n] = 0;
  t.im[at + n + 1] = first.im;
}

/** The rotations that exchange the two blocks of D, the first of order p; null if unstable. */
function planSwap(d: Matrix, p: number): Rotation[] | null {
  const m = d.rows, q = m - p, all = whole(d), tolerance = Math.max(TINY, EPSILON * maxAbs(d));
  const basis = zeros(m, q), c = part(whole(basis), [0, p], [0, q]);
  assign(c, part(all, [0, p], [p, m]));
  const s = part(all, [0, p], [0, p]), t = part(all, [p, m], [p, m]);
  solveBlock({ s, t, c, sign: -1, floor: EPSILON * tolerance }, {
    row: 0,
    col: 0,
    rows: p,
    cols: q,
  });
  const rotations: Rotation[] = [];
  for (let j = 0; j < q; j++) basis.re[(p + j) * q + j] = -1;
  for (let j = 0; j < q; j++) {
    for (let k = p + j - 1; k >= j; k--) {
      const g = rotationOf(k, entryAt(basis, k * q + j), entryAt(basis, (k + 1) * q + j));
      rotateRows(basis, g, j);
      rotateRows(d, g, 0);
      rotateColumns(d, g, m);
      rotations.push(g);
    }
  }
  return maxAbs(submatrix(d, { row: q, col: 0, rows: p, cols: q })) <= 20 * tolerance
    ? rotations
    : null;
}

/** Exchanges the q rows from `middle` on with the block before them. */
function swapBlocks(form: SchurForm, middle: number, q: number): boolean {
  const { t } = form, p = blockSizeBefore(t, middle), top = middle - p, end = middle + q;
  if (p + q === 2) {
    swapEntries(form, top);
    return true;
  }
  const rotations = planSwap(submatrix(t, { row: top, col: top, rows: p + q, cols: p + q }), p);
  if (!rotations) return false;
  for (const { k, c, re, im } of rotations) rotateForm(form, { k: top + k, c, re, im }, [top, end]);
  for (let i = top + q; i < end; i++) {
    for (let j = top; j < top + q; j++) t.re[i * t.cols + j] = 0;
  }
  if (q === 2) standardizeBlock(form, top);
  if (p === 2) standardizeBlock(form, top + q);
  return true;
}

/** Moves the block at `from` up to `to`, in place. False if it sticks at a block too close to it. */
export function moveBlock(form: SchurForm, from: number, to: number): boolean {
  const size = blockSize(form.t, from);
  for (let k = from; k > to;) {
    const passed = blockSizeBefore(form.t, k);
    if (!swapBlocks(form, k, size)) return false;
    k -= passed;
  }
  return true;
}

/** Moves the marked rows of a span to its top, and their marks; returns how many, or null. */
function gather(form: SchurForm, marks: boolean[], [top, end]: Span): number | null {
  const window = openWindow(form.t, [top, end]);
  let count = 0;
  for (let k = 0; k < end - top;) {
    const size = blockSize(window.t, k);
    if (marks[top + k]) {
      if (!moveBlock(window, k, count)) return null;
      count += size;
    }
    k += size;
  }
  closeWindow(form, window, top);
  marks.fill(true, top, top + count).fill(false, top + count, end);
  return count;
}

/**
 * The form with the `count` selected eigenvalues first; null if two blocks are too close to be
 * exchanged. A conjugate pair of a real form goes by its member with positive imaginary part.
 */
export function reorderSchur(
  form: SchurForm,
  select: (re: number, im: number) => boolean,
): (SchurForm & { readonly count: number }) | null {
  const result = { q: copy(form.q), t: copy(form.t) }, values = schurEigenvalues(form.t);
  const marks: boolean[] = [];
  for (let k = 0; k < values.rows; k++) {
    const partner = k > 0 && blockSize(form.t, k - 1) === 2;
    marks.push(partner ? marks[k - 1] : Boolean(select(values.re[k], values.im?.[k] ?? 0)));
  }
  for (let count = 0;;) {
    while (marks[count]) count++;
    let end = count;
    for (let k = count, found = 0; k < marks.length && found < GROUP; k += blockSize(result.t, k)) {
      if (!marks[k]) continue;
      end = k + blockSize(result.t, k);
      found += end - k;
    }
    if (end === count) return { ...result, count };
    for (let top = end; top > count;) {
      top = Math.max(count, end - 2 * GROUP);
      if (top > count) top -= blockSize(result.t, top - 1) - 1;
      const moved = gather(result, marks, [top, end]);
      if (moved === null) return null;
      end = top + moved;
    }
  }
}
