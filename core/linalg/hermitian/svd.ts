/** Singular values, as the eigenvalues of the Jordan–Wielandt matrix [0 A; Aᴴ 0]. */
import { adjoint, fromBlocks, type Matrix, zeros } from "../dense/matrix.ts";
import { hermitianEigenvalues } from "./hermitian.ts";

/** The singular values, descending, each to a few ε‖A‖₂; null if they are not finite. */
export function singularValues(a: Matrix): Float64Array | null {
  const { rows, cols } = a;
  const values = hermitianEigenvalues(
    fromBlocks([[zeros(rows, rows), a], [adjoint(a), zeros(cols, cols)]]),
  );
  return values && values.slice(0, Math.min(rows, cols)).map(Math.abs).sort().reverse();
}
