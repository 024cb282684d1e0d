/** Invariant subspaces that are spanned by [I; X]. */
import { scale } from "../dense/arithmetic.ts";
import { adjoint, fromBlocks, type Matrix, submatrix, transpose } from "../dense/matrix.ts";
import { solve } from "./lu.ts";

/** [A −G; −Q −Aᴴ]. */
export function hamiltonian({ a, g, q }: Readonly<Record<"a" | "g" | "q", Matrix>>): Matrix {
  return fromBlocks([[a, scale(g, -1)], [scale(q, -1), scale(adjoint(a), -1)]]);
}

/** X = U₂U₁⁻¹, where [U₁; U₂] are the first n columns of 2n rows; null if U₁ is singular. */
export function graphOfBasis(basis: Matrix): Matrix | null {
  const n = basis.rows / 2;
  const [top, bottom] = [0, n].map((row) =>
    transpose(submatrix(basis, { row, col: 0, rows: n, cols: n }))
  );
  const x = solve(top, bottom);
  return x && transpose(x);
}
