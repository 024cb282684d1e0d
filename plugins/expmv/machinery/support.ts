/** The entries of exp(tA)v that can differ from zero: those that A's graph joins to an entry of v. */
import type { BallMatrix } from "../../../core/ball/matrix/mod.ts";
import { type Pattern, transposePattern } from "../../../core/linalg/sparse/mod.ts";

/** For each column of a real V, 1 in the rows that it reaches and 0 in the others. */
export function supports(
  pattern: Pattern,
  { rows, cols, mid, low, rad }: BallMatrix,
): Uint8Array[] {
  let readers: Pattern | undefined;
  const queue = new Int32Array(rows);
  return Array.from({ length: cols }, (_, col) => {
    const reached = new Uint8Array(rows);
    let count = 0;
    for (let i = 0, at = col; i < rows; i++, at += cols) {
      if (mid.re[at] !== 0 || low?.re[at] || rad?.[at]) reached[queue[count++] = i] = 1;
    }
    for (let head = 0; head < count && count < rows; head++) {
      const { starts, columns } = readers ??= transposePattern(pattern), j = queue[head];
      for (let at = starts[j]; at < starts[j + 1]; at++) {
        if (!reached[columns[at]]) reached[queue[count++] = columns[at]] = 1;
      }
    }
    return reached;
  });
}
