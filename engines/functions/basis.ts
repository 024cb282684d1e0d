/**
 * f(A) = V·f(V⁻¹AV)·V⁻¹ for any nonsingular V. Ball arithmetic overestimates little on a matrix that
 * is nearly block diagonal, so a good V saves the precision that a long iteration would lose.
 */
import { isLong } from "../../core/ball/long/mod.ts";
import { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { multiply } from "../../core/ball/product/mod.ts";
import { inverse } from "../../core/ball/verify/mod.ts";
import { type Complex, entryAt, isHermitian, type Matrix } from "../../core/linalg/dense/mod.ts";
import { hermitianEigen } from "../../core/linalg/hermitian/mod.ts";
import { blockDiagonalizeSchur, schur, schurEigenvalues } from "../../core/linalg/schur/mod.ts";
import type { Effort, MatrixFunction } from "./function.ts";

/** Approximate eigenvalues, and a basis of invariant subspaces that is real for a real matrix. */
export interface Decomposition {
  readonly spectrum: readonly Complex[];
  readonly basis: Matrix | null;
}

/** Close eigenvalues share a block, so no eigenvectors are needed. */
export function decompose(a: Matrix): Decomposition {
  const system = isHermitian(a) ? hermitianEigen(a) : null;
  if (system) {
    return { spectrum: Array.from(system.values, (re) => ({ re, im: 0 })), basis: system.vectors };
  }
  const form = schur(a);
  if (!form) return { spectrum: [], basis: null };
  const values = schurEigenvalues(form.t);
  return {
    spectrum: Array.from(values.re, (_, i) => entryAt(values, i)),
    basis: blockDiagonalizeSchur(form, { complex: a.im !== null })?.vectors ?? null,
  };
}

/** The same function, evaluated in the basis of the columns of V. */
export function inBasis(f: MatrixFunction, basis: Matrix): MatrixFunction {
  const enclose = (a: BallMatrix, effort: Effort): BallMatrix | null => {
    const { precision } = effort, v = BallMatrix.exact(basis);
    // The errors of the change of basis are amplified twice by its condition.
    const finer = isLong(precision) ? precision : { slices: (precision.slices ?? 2) + 1 };
    const back = inverse(v, { ...finer, refinements: 1 });
    const value = back && f.enclose(multiply(back, multiply(a, v, finer), finer), effort);
    return value && multiply(multiply(v, value, precision), back, precision);
  };
  return { ...f, enclose };
}
