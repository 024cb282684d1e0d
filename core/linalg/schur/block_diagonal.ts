/** Block diagonalization by well-conditioned steps (Bavely and Stewart 1979). */
import { maxAbs } from "../dense/norms.ts";
import { entryAt, EPSILON, hypot, minus, TINY } from "../dense/complex.ts";
import {
  adjoint,
  allFinite,
  copy,
  type Matrix,
  setBlock,
  submatrix,
  zeros,
} from "../dense/matrix.ts";
import { part, type Span, whole } from "../dense/panel.ts";
import { solveTriangular } from "../factor/triangular.ts";
import { moveBlock } from "./reorder.ts";
import { schur } from "./schur.ts";
import { blockSize, schurEigenvalues, type SchurForm, toComplexSchur } from "./schur_form.ts";
import { solveInPlace } from "./triangular_sylvester.ts";

/** AV = VD. */
export interface BlockDiagonalForm {
  readonly vectors: Matrix;
  /** D: block diagonal, each block a Schur factor. */
  readonly blocks: Matrix;
  /** The orders of the blocks. */
  readonly sizes: number[];
}

/** How to split. */
export interface BlockOptions {
  /** The largest entry allowed in a decoupling step: less gives larger blocks and a better V. */
  readonly bound?: number;
  /** False keeps a real matrix real, with quasi-triangular blocks. */
  readonly complex?: boolean;
}

/** The Y with T₁₁Y − YT₂₂ = T₁₂, where T₁₁ is the block `span` and T₂₂ all that follows. */
function coupling(t: Matrix, span: Span, floor: number): Matrix {
  const [row, col] = span, rest: Span = [col, t.rows], all = whole(t);
  const y = submatrix(t, { row, col, rows: col - row, cols: t.rows - col });
  solveInPlace({
    s: part(all, span, span),
    t: part(all, rest, rest),
    c: whole(y),
    sign: -1,
    floor,
  });
  return y;
}

/** Adds the nearest eigenvalues to a block, more to a large one to keep the cost cubic. */
function grow(form: SchurForm, [start, end]: Span): number {
  const n = form.t.rows, target = Math.min(n, end + Math.max(1, (end - start) >> 2));
  while (end < target) {
    const values = schurEigenvalues(form.t);
    let nearest = end, least = Infinity;
    for (let k = end; k < n; k += blockSize(form.t, k)) {
      for (let i = start; i < end; i++) {
        const gap = minus(entryAt(values, k), entryAt(values, i)), distance = hypot(gap.re, gap.im);
        if (distance < least) [nearest, least] = [k, distance];
      }
    }
    moveBlock(form, nearest, end);
    end += blockSize(form.t, end);
  }
  return end;
}

/** The block diagonal form of QTQᴴ. The steps multiply to M⁻¹, where M = I + the rows Y. */
export function blockDiagonalizeSchur(
  given: SchurForm,
  { bound = 100, complex = true }: BlockOptions = {},
): BlockDiagonalForm | null {
  const source = complex ? toComplexSchur(given) : given;
  const form = { q: copy(source.q), t: copy(source.t) }, { t } = form, n = t.rows;
  const blocks = zeros(n, n, Boolean(t.im)), sizes: number[] = [];
  const floor = Math.max(EPSILON * maxAbs(t), TINY * EPSILON);
  for (let start = 0; start < n;) {
    let end = start + blockSize(t, start), y = coupling(t, [start, end], floor);
    while (end < n && !(maxAbs(y) <= bound)) {
      end = grow(form, [start, end]);
      y = coupling(t, [start, end], floor);
    }
    const size = end - start, block = { row: start, col: start, rows: size, cols: size };
    setBlock(blocks, block, submatrix(t, block));
    setBlock(t, block, zeros(size, size));
    setBlock(t, { row: start, col: end }, y);
    sizes.push(size);
    start = end;
  }
  const vectors = adjoint(solveTriangular(t, adjoint(form.q), { unit: true, adjoint: true }));
  return allFinite(vectors) ? { vectors, blocks, sizes } : null;
}

/** The block diagonal form of A, without balancing; null if there is no finite one. */
export function blockDiagonalize(a: Matrix, options?: BlockOptions): BlockDiagonalForm | null {
  const form = schur(a);
  return form && blockDiagonalizeSchur(form, options);
}
