/** The choice of well-conditioned rows from a tall matrix. */
import { fromBlocks, type Matrix, tabulate } from "../dense/matrix.ts";
import { indices } from "../dense/permute.ts";
import { lu } from "./lu.ts";

/**
 * All row indices of an m×k matrix, led by the k that partial pivoting takes. If its columns are
 * dependent, the order is arbitrary.
 */
export function pivotOrder(a: Matrix): number[] {
  const order = indices(a.rows);
  // Later columns change no earlier pivot, so irregular ones may fill the matrix up to a square.
  const filling = tabulate(a.rows, a.rows - a.cols, (i, j) => Math.sin((i + 1) ** 2 * (j + 1)));
  lu(fromBlocks([[a, filling]]))?.pivots.forEach((p, k) => {
    [order[k], order[p]] = [order[p], order[k]];
  });
  return order;
}
