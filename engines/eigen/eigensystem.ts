/** Eigenvalues and eigenvectors without proof, for the methods that are defined by them. */
import { isHermitian, type Matrix } from "../../core/linalg/dense/mod.ts";
import { hermitianEigen } from "../../core/linalg/hermitian/mod.ts";
import { eigen } from "../../core/linalg/schur/mod.ts";

/** Floating-point eigenvalues, as a column, and eigenvectors. */
export interface Eigensystem {
  readonly values: Matrix;
  readonly vectors: Matrix;
}

/** Why a method fails when `eigensystem` gives null. */
export const NO_EIGENSYSTEM = "the floating-point eigenvalue iteration broke down";

/** The eigensystem of A, with orthonormal vectors if A is Hermitian. */
export function eigensystem(a: Matrix): Eigensystem | null {
  if (!isHermitian(a)) return eigen(a);
  const found = hermitianEigen(a);
  return found && { ...found, values: { rows: a.rows, cols: 1, re: found.values, im: null } };
}
