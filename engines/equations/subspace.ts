import type { Matrix } from "../../core/linalg/dense/mod.ts";
import { graphOfBasis } from "../../core/linalg/factor/mod.ts";
import { reorderSchur, type SchurForm } from "../../core/linalg/schur/mod.ts";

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
