/** Sylvester equations with one side in Hessenberg form only (Golub, Nash and Van Loan 1979). */
import { multiply } from "../dense/arithmetic.ts";
import {
  adjoint,
  allFinite,
  copy,
  type Matrix,
  setBlock,
  submatrix,
  toComplex,
} from "../dense/matrix.ts";
import { colsOf, part, productInto, type Span, squareAt, SUBTRACT, whole } from "../dense/panel.ts";
import { bandedLu, luSolve } from "../factor/lu.ts";
import { blockSize, type SchurForm } from "../schur/schur_form.ts";
import { asColumn, kroneckerSum } from "./kronecker.ts";

/**
 * The X with AX + XB = C, given A = QHQᴴ with H Hessenberg and a Schur form of B. Each diagonal
 * block D of that form costs one banded system H⊗I + I⊗Dᵀ. Null: a zero pivot or an overflow.
 */
export function hessenbergSylvester(
  { q, h }: { readonly q: Matrix; readonly h: Matrix },
  { q: u, t }: SchurForm,
  c: Matrix,
): Matrix | null {
  const f = multiply(multiply(adjoint(q), c), u), y = h.im || t.im ? copy(toComplex(f)) : f;
  for (let col = 0; col < y.cols; col += blockSize(t, col)) {
    const cols = blockSize(t, col), block: Span = [col, col + cols], done: Span = [0, col];
    const right = submatrix(y, { row: 0, col, rows: y.rows, cols });
    productInto(whole(right), [colsOf(whole(y), done), part(whole(t), done, block)], SUBTRACT);
    const factors = bandedLu(kroneckerSum(h, squareAt(t, block)), cols);
    if (!factors) return null;
    setBlock(y, { row: 0, col }, { ...luSolve(factors, asColumn(right)), rows: y.rows, cols });
  }
  const x = multiply(multiply(q, y), adjoint(u));
  return allFinite(x) ? x : null;
}
