import { solve } from "../../core/linalg/lu.ts";
import { type Matrix, submatrix, transpose } from "../../core/linalg/matrix.ts";
import { reorderSchur } from "../../core/linalg/reorder.ts";
import type { SchurForm } from "../../core/linalg/schur_form.ts";

/**
 * The X for which [I; X] spans the invariant subspace of the selected eigenvalues, in floating
 * point. Null unless they are half of all and there is such an X.
 */
export function graphOf(
  form: SchurForm,
  select: (re: number, im: number) => boolean,
): Matrix | null {
  const ordered = reorderSchur(form, select), n = form.t.rows / 2;
  if (ordered?.count !== n) return null;
  const [top, bottom] = [0, n].map((row) =>
    transpose(submatrix(ordered.q, { row, col: 0, rows: n, cols: n }))
  );
  const x = solve(top, bottom);
  return x && transpose(x);
}
