/** An approximate Cholesky factor at a long precision. No bound rests on its accuracy. */
import { entrySqrt, lengthen } from "../../../core/ball/long/mod.ts";
import {
  adjoint,
  BallMatrix,
  fromBlocks,
  midpoint,
  negate,
  realPart,
  reciprocal,
  select,
  subtract,
} from "../../../core/ball/matrix/mod.ts";
import { multiply, type Precision } from "../../../core/ball/product/mod.ts";
import { indices } from "../../../core/linalg/dense/mod.ts";

/** Points L and about L⁻¹, lower triangular. */
interface Factor {
  readonly lower: BallMatrix;
  readonly inverse: BallMatrix;
}

/** LLᴴ ≈ M for a positive definite M, by halves. Null if a pivot is not positive. */
export function longCholesky(m: BallMatrix, precision: Precision): Factor | null {
  if (m.rows === 1) {
    const pivot = realPart(m), root = pivot.mid.re[0] > 0 && entrySqrt(pivot, precision);
    return root ? { lower: midpoint(root), inverse: midpoint(reciprocal(root)) } : null;
  }
  const all = indices(m.rows), head = all.slice(0, m.rows >> 1), tail = all.slice(m.rows >> 1);
  const times = (x: BallMatrix, y: BallMatrix): BallMatrix => midpoint(multiply(x, y, precision));
  const first = longCholesky(select(m, head, head), precision);
  if (!first) return null;
  const below = times(select(m, tail, head), adjoint(first.inverse));
  const rest = midpoint(subtract(select(m, tail, tail), times(below, adjoint(below))));
  const second = longCholesky(rest, precision);
  if (!second) return null;
  const zero = lengthen(BallMatrix.zeros(head.length, tail.length), precision);
  const back = negate(times(second.inverse, times(below, first.inverse)));
  return {
    lower: fromBlocks([[first.lower, zero], [below, second.lower]]),
    inverse: fromBlocks([[first.inverse, zero], [back, second.inverse]]),
  };
}
