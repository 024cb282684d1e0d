/**
 * The companion matrix of p, under a diagonal similarity by powers of two that follows its Newton
 * polygon. Its entries are then of the sizes of the roots, however large the coefficients are.
 */
import {
  deferred,
  entryExponents,
  lengthen,
  longPrecision,
  shorten,
} from "../../../core/ball/long/mod.ts";
import {
  BallMatrix,
  filled,
  fromBlocks,
  gather,
  hadamard,
  negate,
  reciprocal,
  scaleByDiagonals,
  select,
} from "../../../core/ball/matrix/mod.ts";
import type { Precision } from "../../../core/ball/product/mod.ts";
import { indices } from "../../../core/linalg/dense/mod.ts";

/** The least concave majorant, rounded, which starts at 0. It stays level past the last finite one. */
function polygon(levels: Float64Array): number[] {
  const heights = [0];
  for (let from = 0; from < levels.length - 1;) {
    let to = levels.length - 1, slope = -Infinity;
    for (let k = from + 1; k < levels.length; k++) {
      const rise = (levels[k] - levels[from]) / (k - from);
      if (rise >= slope) [to, slope] = [k, rise];
    }
    for (let k = from + 1; k <= to; k++) {
      heights.push(
        Math.round(levels[from] - levels[0] + (slope > -Infinity ? slope * (k - from) : 0)),
      );
    }
    from = to;
  }
  return heights;
}

/** It holds a matrix with the roots of each member of p. Not finite if p₀ may be zero. */
export function companion(p: BallMatrix): BallMatrix {
  const n = p.cols - 1, heights = polygon(entryExponents(p)), all = indices(n);
  const entries = (precision: Precision): BallMatrix => {
    const long = lengthen(p, precision), lead = reciprocal(select(long, [0], [0]));
    const top = negate(hadamard(select(long, [0], all.map((k) => k + 1)), lead));
    const row = fromBlocks([[top, BallMatrix.exact(filled(top, 1))]]);
    return scaleByDiagonals(row, [0], [
      ...all.map((k) => 0 - heights[k]),
      ...all.map((k) => heights[k + 1] - heights[k]),
    ]);
  };
  const matrix = (row: BallMatrix): BallMatrix =>
    gather(row, { rows: n, cols: n }, (i, j) => i === 0 ? j : i === j + 1 ? n + j : -1);
  return deferred(
    matrix(shorten(entries(longPrecision(0)))),
    [p],
    (precision) => matrix(entries(precision)),
  );
}
