/** A complex problem as a real one: x + iy becomes the block [x −y; y x], and a pair of rows in V. */
import {
  add,
  BallMatrix,
  fromBlocks,
  gather,
  hadamard,
  imagPart,
  negate,
  realPart,
  SparseBallMatrix,
} from "../../../core/ball/matrix/mod.ts";
import { fromRows } from "../../../core/linalg/dense/mod.ts";

/** Real operands whose members include the real forms of all members of the complex ones. */
export interface RealForm {
  readonly a: SparseBallMatrix;
  readonly v: BallMatrix;
  /** From exp(ta)v back to the original problem. */
  restore(x: BallMatrix): BallMatrix;
}

function realMatrix({ pattern, values }: SparseBallMatrix): SparseBallMatrix {
  const n = 2 * pattern.rows, count = values.rows, starts = new Int32Array(n + 1);
  const columns = new Int32Array(4 * count), sources = new Int32Array(4 * count);
  for (let row = 0, to = 0; row < n; starts[++row] = to) {
    for (let at = pattern.starts[row >> 1]; at < pattern.starts[(row >> 1) + 1]; at++) {
      for (let side = 0; side < 2; side++, to++) {
        columns[to] = 2 * pattern.columns[at] + side;
        sources[to] = at + count * (side === row % 2 ? 0 : 1 + side);
      }
    }
  }
  const im = imagPart(values), parts = fromBlocks([[realPart(values)], [im], [negate(im)]]);
  const entries = gather(parts, { rows: 4 * count, cols: 1 }, (k) => sources[k]);
  return new SparseBallMatrix({ rows: n, cols: n, starts, columns }, entries);
}

/** The real problem. Where only V is complex, its two parts become columns of their own. */
export function realForm(a: SparseBallMatrix, v: BallMatrix): RealForm {
  if (!a.isComplex && !v.isComplex) return { a, v, restore: (x) => x };
  const { rows, cols } = v, sideBySide = fromBlocks([[realPart(v), imagPart(v)]]);
  const i = BallMatrix.exact(fromRows([[0]], [[1]]));
  // By rows, both forms list the same numbers in the same order.
  const part = (x: BallMatrix, side: number): BallMatrix =>
    gather(x, v, (row, col) => (2 * row + side) * cols + col);
  const restore = (x: BallMatrix): BallMatrix => add(part(x, 0), hadamard(part(x, 1), i));
  if (!a.isComplex) return { a, v: sideBySide, restore };
  const paired = gather(sideBySide, { rows: 2 * rows, cols }, (row, col) => row * cols + col);
  return { a: realMatrix(a), v: paired, restore };
}
