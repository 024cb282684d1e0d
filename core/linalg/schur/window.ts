/**
 * Work on a copy of a diagonal block of T. Its many small transformations are gathered in one
 * matrix, which then reaches the rest of T and Q by three products.
 */
import { identity, type Matrix, setBlock, toComplex } from "../dense/matrix.ts";
import {
  adjointOf,
  assign,
  colsOf,
  part,
  productOf,
  type Span,
  squareAt,
  whole,
} from "../dense/panel.ts";
import type { SchurForm } from "./schur_form.ts";

/** The block, with the identity as its transformation so far. */
export function openWindow(t: Matrix, span: Span): SchurForm {
  const q = identity(span[1] - span[0]);
  return { q: t.im ? toComplex(q) : q, t: squareAt(t, span) };
}

/** Puts the block back at row `from`. Entries to its left and below it are not touched. */
export function closeWindow({ q, t }: SchurForm, window: SchurForm, from: number): void {
  const to = from + window.t.rows, span: Span = [from, to], u = whole(window.q);
  setBlock(t, { row: from, col: from }, window.t);
  const right = part(whole(t), span, [to, t.cols]);
  assign(right, productOf(adjointOf(u), right));
  for (const side of [part(whole(t), [0, from], span), colsOf(whole(q), span)]) {
    assign(side, productOf(side, u));
  }
}
