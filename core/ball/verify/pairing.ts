/**
 * A complex basis at the price of a real one. For a permutation Π that exchanges the indices of
 * some pairs, J = I + iΠ has the inverse (I − iΠ)/2, and it makes the block [a b; −b a] of a pair
 * diagonal (docs/proofs/equations.md, "Comparison").
 */
import { fromRows, type Matrix, zeros } from "../../linalg/dense/matrix.ts";
import { indices, pick } from "../../linalg/dense/permute.ts";
import { BallMatrix } from "../matrix/ball_matrix.ts";
import { hadamard } from "../matrix/entrywise.ts";
import { add, subtract } from "../matrix/linear.ts";
import { magnitude } from "../matrix/magnitude.ts";
import { scaleByPow2 } from "../matrix/scaling.ts";
import { select } from "../matrix/shape.ts";

/** Π: for each index the other one of its pair, or itself. */
export type Mates = readonly number[];

/** Whether the list is a permutation that is its own inverse. */
export function isPairing(mates: Mates): boolean {
  return mates.every((mate, i) => mates[mate] === i);
}

/** An upper bound of |P + iQ| for real P and Q. */
function moduliUp(p: Matrix, q: Matrix): Matrix {
  return magnitude(BallMatrix.exact({ ...p, im: q.re }));
}

/** An upper bound of |XJ| for every real X with |X| ≤ P. */
export function pairedColumnsUp(p: Matrix, mates: Mates): Matrix {
  return moduliUp(p, pick(p, indices(p.rows), mates));
}

/** An upper bound of |2J⁻¹X| for every real X with |X| ≤ P. */
export function pairedRowsUp(p: Matrix, mates: Mates): Matrix {
  return moduliUp(p, pick(p, mates, indices(p.cols)));
}

/** Encloses J⁻¹TJ = (T + ΠTΠ + i(TΠ − ΠT))/2. */
export function pairedSimilarity(t: BallMatrix, mates: Mates): BallMatrix {
  const half = scaleByPow2(t, -1), all = indices(t.rows);
  const re = add(half, select(half, mates, mates));
  const im = subtract(select(half, all, mates), select(half, mates, all));
  if (t.isComplex) return add(re, hadamard(im, BallMatrix.exact(fromRows([[0]], [[1]]))));
  const rad = moduliUp({ ...re.mid, re: re.radii() }, { ...im.mid, re: im.radii() }).re;
  const [reLow, imLow] = [re, im].map((x) => x.low ?? zeros(t.rows, t.cols));
  return BallMatrix.fromParts({ ...re.mid, im: im.mid.re }, rad, { ...reLow, im: imLow.re });
}
