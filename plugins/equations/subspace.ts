import { graphOfBasis } from "../../core/linalg/graph.ts";
import type { Matrix } from "../../core/linalg/matrix.ts";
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
  const ordered = reorderSchur(form, select);
  return ordered?.count === form.t.rows / 2 ? graphOfBasis(ordered.q) : null;
}
