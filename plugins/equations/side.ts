/** Floating-point decompositions of one side of a Sylvester operator, computed on demand. */
import type { Basis } from "../../core/ball/comparison.ts";
import { blockDiagonalizeSchur } from "../../core/linalg/block_diagonal.ts";
import type { Matrix } from "../../core/linalg/matrix.ts";
import { schur } from "../../core/linalg/schur.ts";
import { type SchurForm, toComplexSchur } from "../../core/linalg/schur_form.ts";
import { once } from "./floating.ts";

/** A square matrix with its decompositions; null where the QR iteration fails. */
export interface Side {
  readonly matrix: Matrix;
  schur(): SchurForm | null;
  /** Bases that make it triangular: one with small blocks, then a unitary one. */
  readonly bases: readonly (() => Basis | null)[];
}

/** The decompositions of a matrix. */
export function sideOf(matrix: Matrix): Side {
  const form = once(() => schur(matrix));
  const blocks = once((): Basis | null => form() && blockDiagonalizeSchur(form()!));
  const unitary = (): Basis | null =>
    form() && { vectors: toComplexSchur(form()!).q, sizes: [matrix.rows] };
  return { matrix, schur: form, bases: [blocks, unitary] };
}
