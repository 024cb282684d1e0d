/** Unitary reduction to Hessenberg form, blocked as by Quintana-Ortí and van de Geijn (2006). */
import { copy, type Matrix, zeros } from "../dense/matrix.ts";
import { adjointOf, colsOf, part, productInto, rowsOf, SUBTRACT, whole } from "../dense/panel.ts";
import {
  accumulate,
  BLOCK,
  type BlockReflector,
  reflectColumns,
  Reflectors,
  reflectRows,
} from "./householder.ts";

/** Reduces the columns from k up to `end`. The update from the right is A − YVᴴ with YG = AV. */
function reducePanel(h: Matrix, k: number, end: number): BlockReflector {
  const n = h.rows, lower = rowsOf(whole(h), [k + 1, n]), m = lower.rows;
  const reflectors = new Reflectors(m, end - k, Boolean(h.im));
  const y = whole(zeros(m, end - k, Boolean(h.im)));
  for (let c = k; c < end; c++) {
    const j = c - k, column = colsOf(lower, [c, c + 1]), earlier = colsOf(y, [0, j]);
    if (j > 0) {
      productInto(column, [earlier, adjointOf(rowsOf(reflectors.vectors, [j - 1, j]))], SUBTRACT);
    }
    const { vector, overlap } = reflectors.reduce(column), next = colsOf(y, [j, j + 1]);
    if (vector.re[j] === 0 && !vector.im?.[j]) continue;
    productInto(next, [colsOf(lower, [c + 1, n]), rowsOf(vector, [j, m])]);
    productInto(next, [earlier, overlap], SUBTRACT);
  }
  const block = reflectors.finish(), rest = colsOf(lower, [end, n]);
  productInto(rest, [y, adjointOf(rowsOf(block.v, [end - k - 1, m]))], SUBTRACT);
  reflectRows(block, rest);
  reflectColumns(block, part(whole(h), [0, k + 1], [k + 1, n]));
  return block;
}

/** A = QHQᴴ with H zero below its subdiagonal and Qe₁ = e₁. Without `vectors`, Q has no rows. */
export function hessenberg(
  a: Matrix,
  { vectors = true }: { readonly vectors?: boolean } = {},
): { q: Matrix; h: Matrix } {
  const h = copy(a), steps = a.rows - 2, blocks: BlockReflector[] = [];
  for (let k = 0; k < steps; k += BLOCK) blocks.push(reducePanel(h, k, Math.min(steps, k + BLOCK)));
  return { q: vectors ? accumulate(blocks, a) : zeros(0, a.cols, Boolean(a.im)), h };
}
