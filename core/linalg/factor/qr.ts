/** The QR factorization by blocked Householder reflections. */
import { copy, type Matrix } from "../dense/matrix.ts";
import { colsOf, rowsOf, whole } from "../dense/panel.ts";
import { accumulate, BLOCK, type BlockReflector, Reflectors, reflectRows } from "./householder.ts";

/** A = QR with Q square and unitary, and R upper triangular of A's shape. */
export function qr(a: Matrix): { q: Matrix; r: Matrix } {
  const r = copy(a), steps = Math.min(a.rows - 1, a.cols), blocks: BlockReflector[] = [];
  for (let k = 0; k < steps; k += BLOCK) {
    const end = Math.min(steps, k + BLOCK), lower = rowsOf(whole(r), [k, a.rows]);
    const reflectors = new Reflectors(lower.rows, end - k, Boolean(a.im));
    for (let c = k; c < end; c++) reflectors.reduce(colsOf(lower, [c, c + 1]));
    const block = reflectors.finish();
    reflectRows(block, colsOf(lower, [end, a.cols]));
    blocks.push(block);
  }
  return { q: accumulate(blocks, a), r };
}
