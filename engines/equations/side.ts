/** Floating-point decompositions of one side of a Sylvester operator, computed on demand. */
import type { Basis } from "../../core/ball/verify/mod.ts";
import { indices, type Matrix } from "../../core/linalg/dense/mod.ts";
import {
  blockDiagonalizeSchur,
  blockSize,
  blockStarts,
  pairHeight,
  schur,
  type SchurForm,
  toComplexSchur,
} from "../../core/linalg/schur/mod.ts";
import { once } from "./floating.ts";

/** A square matrix with its decompositions; null where the QR iteration fails. */
export interface Side {
  readonly matrix: Matrix;
  schur(): SchurForm | null;
  /** Bases that make it triangular: one with small blocks, then a unitary one. */
  readonly bases: readonly (() => Basis | null)[];
}

/** The most by which the two vectors of a conjugate pair are stretched against each other. */
const MAX_STRETCH = 100;

/** A real basis for a real form, whose products cost a quarter. Null if a pair is nearly defective. */
function pairedBasis(form: SchurForm): Basis | null {
  const found = blockDiagonalizeSchur(form, { complex: false });
  if (!found) return null;
  const { vectors, blocks, sizes } = found, n = blocks.rows, mates = indices(n);
  for (let k = 0; k < n; k++) {
    if (blockSize(blocks, k) === 1) continue;
    const stretch = pairHeight(blocks, k) / Math.abs(blocks.re[k * n + k + 1]);
    if (!(Math.max(stretch, 1 / stretch) <= MAX_STRETCH)) return null;
    for (let i = 0; i < n; i++) vectors.re[i * n + k + 1] *= stretch;
    [mates[k], mates[k + 1]] = [k + 1, k];
  }
  return { vectors, sizes, mates };
}

function blockBasis(form: SchurForm): Basis | null {
  const hasPairs = blockStarts(form.t).length <= form.t.rows;
  return (hasPairs ? pairedBasis(form) : null) ?? blockDiagonalizeSchur(form);
}

/** The decompositions of a matrix. */
export function sideOf(matrix: Matrix): Side {
  const form = once(() => schur(matrix));
  const blocks = once((): Basis | null => form() && blockBasis(form()!));
  const unitary = (): Basis | null =>
    form() && { vectors: toComplexSchur(form()!).q, sizes: [matrix.rows] };
  return { matrix, schur: form, bases: [blocks, unitary] };
}
