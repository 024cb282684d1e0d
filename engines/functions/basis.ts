/**
 * f(A) = V·f(V⁻¹AV)·V⁻¹ for any nonsingular V, and V⁻¹AV = D + V⁻¹(AV − VD) for any D. Ball
 * arithmetic overestimates little on a matrix that is nearly block diagonal, so a good V saves the
 * precision that a long iteration would lose.
 */
import { isLong } from "../../core/ball/long/mod.ts";
import { add, BallMatrix, subtract } from "../../core/ball/matrix/mod.ts";
import { multiply } from "../../core/ball/product/mod.ts";
import { inverse } from "../../core/ball/verify/mod.ts";
import {
  type Complex,
  diagonal,
  entryAt,
  isHermitian,
  type Matrix,
} from "../../core/linalg/dense/mod.ts";
import { hermitianEigen } from "../../core/linalg/hermitian/mod.ts";
import { blockDiagonalizeSchur, schur, schurEigenvalues } from "../../core/linalg/schur/mod.ts";
import type { Enclose } from "./function.ts";

/** The largest step that may decouple two eigenvalues. It amplifies rounding errors, or radii. */
const BOUND = { exact: 1e4, inexact: 100 };

/** The least precision of the residual. It is small, so its product with V⁻¹ needs few digits. */
const RESIDUAL_SLICES = 3;

/** AV ≈ VD with a block diagonal D. Both are real for a real matrix. */
export interface Basis {
  readonly vectors: Matrix;
  readonly blocks: Matrix;
}

/** Approximate eigenvalues and a basis. Close eigenvalues share a block. */
export function decompose(
  a: Matrix,
  kind: keyof typeof BOUND,
): { spectrum: Complex[]; basis: Basis | null } {
  const system = isHermitian(a) ? hermitianEigen(a) : null;
  if (system) {
    const basis = { vectors: system.vectors, blocks: diagonal(system.values) };
    return { spectrum: Array.from(system.values, (re) => ({ re, im: 0 })), basis };
  }
  const form = schur(a);
  if (!form) return { spectrum: [], basis: null };
  const values = schurEigenvalues(form.t);
  return {
    spectrum: Array.from(values.re, (_, i) => entryAt(values, i)),
    basis: blockDiagonalizeSchur(form, { complex: a.im !== null, bound: BOUND[kind] }),
  };
}

/** The same evaluation, in the basis. */
export function inBasis(enclose: Enclose, { vectors, blocks }: Basis): Enclose {
  return (a, effort) => {
    const { precision } = effort, v = BallMatrix.exact(vectors), d = BallMatrix.exact(blocks);
    // The residual's errors are amplified by the condition of V, and then by that of the function.
    const finer = { slices: Math.max(RESIDUAL_SLICES, precision.slices ?? 0) };
    const back = inverse(v, { ...precision, refinements: 1 });
    if (!back) return null;
    const residual = subtract(multiply(a, v, finer), multiply(v, d, finer));
    const value = enclose(
      add(d, multiply(back, residual, isLong(precision) ? precision : { slices: 1 })),
      effort,
    );
    return value && multiply(multiply(v, value, precision), back, precision);
  };
}
