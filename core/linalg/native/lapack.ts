/**
 * Factorizations by the system's LAPACK, on finite square matrices. Each gives undefined where the
 * portable code is to run (a small matrix, or no library), and null where LAPACK reports failure.
 */
import { fortran } from "../../kernel/native/fortran.ts";
import { type Matrix, zeros } from "../dense/matrix.ts";
import type { Panel } from "../dense/panel.ts";
import { fromColumns, toColumns } from "./columns.ts";
import { NATIVE_ORDER, routineFor } from "./lapack_call.ts";

/**
 * PA = LU, as `lu` gives it. This is LAPACK's recursive routine: OpenBLAS's own threaded getrf
 * crashes the process when called from a thread with a small stack.
 */
export function nativeLu(a: Matrix): { packed: Matrix; pivots: number[] } | null | undefined {
  const getrf = routineFor(a, "dgetrf2", "zgetrf2"), n = a.rows;
  if (!getrf) return undefined;
  const data = toColumns(a), pivots = new Int32Array(n);
  if (getrf(n, n, data, n, pivots) !== 0) return null;
  return { packed: fromColumns(data, a), pivots: Array.from(pivots, (row) => row - 1) };
}

/** A = QTQᴴ. Without `vectors`, Q has no rows. */
export function nativeSchur(
  a: Matrix,
  vectors: boolean,
): { q: Matrix; t: Matrix } | null | undefined {
  const gees = routineFor(a, "dgees", "zgees"), n = a.rows;
  if (!gees) return undefined;
  const t = toColumns(a), q = new Float64Array(vectors ? t.length : 2);
  const values = new Float64Array(2 * n), spare = new Float64Array(n), flags = new Int32Array(n);
  const head = [vectors ? "V" : "N", "N", null, n, t, n, new Int32Array(1), values];
  const info = a.im
    ? gees(...head, q, n, { of: "complex" }, spare, flags)
    : gees(...head, spare, q, n, { of: "real" }, flags);
  if (info !== 0) return null;
  return { q: vectors ? fromColumns(q, a) : zeros(0, n), t: fromColumns(t, a) };
}

/** The eigenvalues of a Hermitian matrix, ascending, and if asked for its eigenvectors. */
export function nativeHermitian(
  a: Matrix,
  vectors: boolean,
): { values: Float64Array; vectors: Matrix } | null | undefined {
  const evd = routineFor(a, "dsyevd", "zheevd"), n = a.rows;
  if (!evd) return undefined;
  const data = toColumns(a), values = new Float64Array(n);
  const head = [vectors ? "V" : "N", "L", n, data, n, values];
  const info = a.im
    ? evd(...head, { of: "complex" }, { of: "real" }, { of: "integer" })
    : evd(...head, { of: "real" }, { of: "integer" });
  if (info !== 0) return null;
  return { values, vectors: vectors ? fromColumns(data, a) : zeros(0, n) };
}

/** Overwrites B with T⁻¹B for a real triangle, where they lie. False if this was not done. */
export function nativeSubstitute(
  t: Panel,
  b: Panel,
  { lower = false, unit = false }: { readonly lower?: boolean; readonly unit?: boolean },
): boolean {
  if (t.rows < NATIVE_ORDER || t.im || b.cols === 0) return false;
  const trsm = fortran("dtrsm");
  if (!trsm) return false;
  // Read by columns, the arrays hold the transposes, so T stands on the right.
  const shape = ["R", lower !== t.adjoint ? "U" : "L", t.adjoint ? "T" : "N", unit ? "U" : "N"];
  for (const plane of b.im ? [b.re, b.im] : [b.re]) {
    const arrays = [t.re.subarray(t.offset), t.stride, plane.subarray(b.offset), b.stride];
    trsm(...shape, b.cols, b.rows, Float64Array.of(1), ...arrays);
  }
  return true;
}
