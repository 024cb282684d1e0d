/**
 * The QR iteration for large Hessenberg matrices: chains of small bulges and aggressive early
 * deflation (Braman, Byers and Mathias 2002). Both work in windows.
 */
import { scale } from "../dense/arithmetic.ts";
import { entryAt, EPSILON, sizeAt, TINY } from "../dense/complex.ts";
import { adjoint, type Matrix, setBlock, submatrix, zeros } from "../dense/matrix.ts";
import { assign, part, type Span, squareAt, whole } from "../dense/panel.ts";
import { hessenberg } from "../factor/hessenberg.ts";
import { chase, type Shift } from "./bulge.ts";
import { exceptionalShift, francis, splitBlock } from "./francis.ts";
import { moveBlock } from "./reorder.ts";
import { blockSizeBefore, pairHeight, schurEigenvalues, type SchurForm } from "./schur_form.ts";
import { closeWindow, openWindow } from "./window.ts";

/** Up to this order, one bulge at a time is faster. */
const SMALL = 90;
/** If early deflation finds this share of its window, the next sweep is skipped. */
const NIBBLE = 0.2;

/** Runs one bulge for each shift through an unreduced block, as a tight chain. */
function sweep(form: SchurForm, [start, end]: Span, shifts: readonly Shift[]): void {
  const gap = form.t.im ? 2 : 3, length = gap * shifts.length, advance = Math.max(length, 24);
  const place = (k: number): number => Math.max(start, Math.min(end - 1, k));
  for (let lead = start; lead - length + gap < end - 1; lead += advance) {
    const top = Math.max(start, lead - length + gap - 1);
    const window = openWindow(form.t, [top, Math.min(end, lead + advance + gap)]);
    shifts.forEach((shift, i) => {
      const from = place(lead - gap * i), to = place(lead + advance - gap * i);
      chase(window, {
        from: from - top,
        to: to - top,
        end: end - top,
        shift: from === start ? shift : null,
      });
    });
    closeWindow(form, window, top);
  }
}

/** Moves the blocks whose share of the spike matters to the top; returns how many rows they fill. */
function sortBySpike(window: SchurForm, spike: number): number {
  const { q, t } = window;
  let kept = 0, end = t.rows;
  while (kept < end) {
    const size = blockSizeBefore(t, end), k = end - size;
    const weight = sizeAt(t, k * t.cols + k) + (size === 2 ? pairHeight(t, k) : 0) || spike;
    const share = spike * Math.max(sizeAt(q, k), sizeAt(q, end - 1));
    if (share <= Math.max(TINY, EPSILON * weight)) end = k;
    else if (moveBlock(window, k, kept)) kept += size;
    else break;
  }
  return end;
}

/** Deflates what it can of the window `span`; returns the eigenvalues of the rest, or null. */
function deflateEarly(form: SchurForm, span: Span): Matrix | null {
  const h = form.t, top = span[0], window = openWindow(h, span), at = top * h.cols + top - 1;
  if (!francis(window)) return null;
  const kept = sortBySpike(window, top > 0 ? sizeAt(h, at) : 0);
  const rest = squareAt(window.t, [0, kept]), values = schurEigenvalues(rest);
  if (kept === window.t.rows) return values;
  const spike = zeros(window.t.rows, 1, Boolean(h.im));
  if (kept > 0) {
    const bordered = zeros(kept + 1, kept + 1, Boolean(h.im));
    const firstRow = submatrix(window.q, { row: 0, col: 0, rows: 1, cols: kept });
    setBlock(bordered, { row: 1, col: 0 }, scale(adjoint(firstRow), entryAt(h, at)));
    setBlock(bordered, { row: 1, col: 1 }, rest);
    const reduced = hessenberg(bordered), inner: Span = [1, kept + 1];
    closeWindow(window, { q: squareAt(reduced.q, inner), t: squareAt(reduced.h, inner) }, 0);
    assign(part(whole(spike), [0, 1], [0, 1]), part(whole(reduced.h), [1, 2], [0, 1]));
  }
  if (top > 0) setBlock(h, { row: top, col: top - 1 }, spike);
  closeWindow(form, window, top);
  return values;
}

/** Eigenvalues as shifts; for a real matrix, two to a bulge. */
function shiftsOf(values: Matrix, complex: boolean): Shift[] {
  const shifts: Shift[] = [];
  let single: number | null = null;
  for (let k = 0; k < values.rows; k++) {
    const { re, im } = entryAt(values, k);
    if (complex || im > 0) shifts.push({ re, im, partner: re });
    else if (im < 0) continue;
    else if (single === null) single = re;
    else {
      shifts.push({ re, im, partner: single });
      single = null;
    }
  }
  return shifts;
}

/** Turns a Hessenberg T into Schur form in place and updates Q. False without convergence. */
export function iterate(form: SchurForm): boolean {
  const h = form.t, n = h.rows;
  if (n <= SMALL) return francis(form);
  const width = Math.min(SMALL, Math.round(2 * Math.sqrt(n))), bulges = Math.ceil(width / 3);
  for (let end = n, stalls = 0; end > 0;) {
    if (++stalls > 100) return false;
    const start = splitBlock(h, end, stalls);
    const size = Math.min(SMALL, stalls > 4 ? 2 * width : width);
    const top = end - start <= 1.5 * width ? start : Math.max(start, end - size);
    const values = deflateEarly(form, [top, end]);
    if (!values) return false;
    const found = end - top - values.rows;
    end -= found;
    if (found > 0) stalls = 0;
    if (found > NIBBLE * width || end - start <= width) continue;
    const shifts = stalls % 6 === 5
      ? Array.from({ length: bulges }, (_, i) => exceptionalShift(h, end - 1 - 2 * i))
      : shiftsOf(values, Boolean(h.im)).slice(0, h.im ? 2 * bulges : bulges);
    if (shifts.length > 0) sweep(form, [start, end], shifts);
  }
  return true;
}
