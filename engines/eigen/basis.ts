/** Floating-point bases in which a matrix is nearly block diagonal. Nothing here enters a bound. */
import {
  adjoint,
  diagonal,
  type Matrix,
  maxAbs,
  rowMaxima,
  subtract,
} from "../../core/linalg/dense/mod.ts";
import { cholesky, inverse, solve, solveTriangular } from "../../core/linalg/factor/mod.ts";
import { hermitianEigen } from "../../core/linalg/hermitian/mod.ts";
import { blockDiagonalizeSchur, eigenFromSchur, schur } from "../../core/linalg/schur/mod.ts";

/** AV ≈ BVD, with D block diagonal and its blocks triangular. */
export interface Basis {
  readonly vectors: Matrix;
  readonly blocks: Matrix;
  readonly isDiagonal: boolean;
  /** About (BV)⁻¹. */
  readonly inverse: Matrix;
}

/** A matrix this near to its adjoint, relatively, gets an orthonormal basis. */
const NEARLY_HERMITIAN = 1e-13;
/** All steps together may exceed the bound of one by this factor. */
const ALL_STEPS = 1e4;

function isNearlyHermitian(a: Matrix): boolean {
  return maxAbs(subtract(a, adjoint(a))) <= NEARLY_HERMITIAN * maxAbs(a);
}

function hermitianBasis(a: Matrix, factor?: Matrix): Basis | null {
  const reduce = (x: Matrix): Matrix => solveTriangular(factor!, x, { adjoint: true });
  const found = hermitianEigen(factor ? reduce(adjoint(reduce(a))) : a);
  if (!found) return null;
  const vectors = factor ? solveTriangular(factor, found.vectors) : found.vectors;
  return { vectors, blocks: diagonal(found.values), isDiagonal: true, inverse: adjoint(vectors) };
}

/**
 * Eigenvectors, if their condition is below about `bound`. Otherwise the eigenvalues that no step
 * of that size separates stay together in a block. Null if the iteration breaks down.
 */
export function approximateBasis(a: Matrix, bound: number): Basis | null {
  if (isNearlyHermitian(a)) return hermitianBasis(a);
  const form = schur(a);
  if (!form) return null;
  const { values, vectors } = eigenFromSchur(form), left = inverse(vectors);
  if (left && rowMaxima(left).every((size) => size <= bound)) {
    return { vectors, blocks: diagonal(values.re, values.im), isDiagonal: true, inverse: left };
  }
  // The steps multiply, so that many of them need a lower bound each.
  for (let step = bound;; step = Math.sqrt(step) / 2) {
    const split = blockDiagonalizeSchur(form, { bound: step }),
      back = split && inverse(split.vectors);
    if (back && (step < 1 || maxAbs(back) * maxAbs(split.vectors) <= ALL_STEPS * bound)) {
      const isDiagonal = split.sizes.length === a.rows;
      return { vectors: split.vectors, blocks: split.blocks, isDiagonal, inverse: back };
    }
    if (step < 1) return null;
  }
}

/** `approximateBasis` for a pencil. */
export function pencilBasis(a: Matrix, b: Matrix, bound: number): Basis | null {
  const factor = isNearlyHermitian(a) && isNearlyHermitian(b) ? cholesky(b) : null;
  if (factor) return hermitianBasis(a, factor);
  const quotient = solve(b, a), basis = quotient && approximateBasis(quotient, bound);
  const left = basis && solve(adjoint(b), adjoint(basis.inverse));
  return left && { ...basis, inverse: adjoint(left) };
}
