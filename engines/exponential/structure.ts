/** What the exponential inherits from the matrix: its zeros. */
import { BallMatrix, gather } from "../../core/ball/matrix/mod.ts";
import { fromPlanes, type Matrix, Pattern } from "../../core/linalg/dense/mod.ts";

/**
 * Entry (i, j) of every power of A, and so of exp(A), is zero unless a path leads from i to j in
 * the graph of A. Returns the function that sets those entries to zero, or null if there are none.
 */
export function zeroKeeper(a: BallMatrix): ((x: BallMatrix) => BallMatrix) | null {
  const n = a.rows,
    paths = new Pattern(n, [a.mid.re, a.mid.im, a.low?.re ?? null, a.low?.im ?? null, a.rad]);
  if (paths.close()) return null;
  const part = ({ re, im }: Matrix): Matrix =>
    fromPlanes(a, paths.restrict(re), im && paths.restrict(im));
  return (x) =>
    x.beyond
      ? gather(x, x, (i, j) => paths.has(i, j) ? i * n + j : -1)
      : BallMatrix.fromParts(part(x.mid), x.rad && paths.restrict(x.rad), x.low && part(x.low));
}
