/** The Schur decomposition and eigenvalues of a general matrix. */
import { scale } from "../dense/arithmetic.ts";
import { applyBalance, balance } from "../dense/balance.ts";
import { allFinite, type Matrix } from "../dense/matrix.ts";
import { indices, isolatingOrder, pick } from "../dense/permute.ts";
import { rangeUnit } from "../dense/range.ts";
import { hessenberg } from "../factor/hessenberg.ts";
import { nativeSchur } from "../native/lapack.ts";
import { iterate } from "./multishift.ts";
import { schurEigenvalues, type SchurForm, toComplexSchur } from "./schur_form.ts";

export type { SchurForm };

function reduce(a: Matrix, vectors: boolean): SchurForm | null {
  const native = nativeSchur(a, vectors);
  if (native !== undefined) return native;
  const order = isolatingOrder(a), { q, h: t } = hessenberg(pick(a, order, order), { vectors });
  if (!iterate({ q, t })) return null;
  if (!vectors) return { q, t };
  const back = indices(a.rows);
  order.forEach((i, k) => back[i] = k);
  return { q: pick(q, back, indices(a.rows)), t };
}

function decompose(a: Matrix, vectors: boolean): SchurForm | null {
  const unit = rangeUnit(a);
  if (Number.isNaN(unit)) return null;
  const form = reduce(unit === 1 ? a : scale(a, 1 / unit), vectors);
  if (!form) return null;
  const t = unit === 1 ? form.t : scale(form.t, unit);
  return allFinite(t) ? { q: form.q, t } : null;
}

/** A = QTQᴴ, real for real A and without balancing; null if not finite or not converged. */
export function schur(a: Matrix): SchurForm | null {
  return decompose(a, true);
}

/** A Schur form with T triangular. It is real only if A and all its eigenvalues are. */
export function complexSchur(a: Matrix): SchurForm | null {
  const form = schur(a);
  return form && toComplexSchur(form);
}

/** The eigenvalues as a column, after balancing; real only if A and all of them are. */
export function eigenvalues(a: Matrix): Matrix | null {
  const form = decompose(applyBalance(a, balance(a)), false);
  return form && schurEigenvalues(form.t);
}
