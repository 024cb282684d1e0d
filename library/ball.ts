/**
 * Rigorous operations. A set that is returned holds the result for every member of the operands,
 * and a number whose function ends in `Up` is an upper bound for every member.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { ball, BallMatrix, float } from "verimat";
 *
 * const a = BallMatrix.exact(float.fromRows([[2, 1], [1, 2]]));
 * assert(ball.meets(ball.multiply(a, ball.inverse(a)!), BallMatrix.identity(2)));
 * ```
 *
 * @module
 */
export {
  ballAtan,
  ballCos,
  ballCosh,
  ballExp,
  ballLog,
  ballPi,
  ballSin,
  ballSinh,
  ballTan,
  ballTanh,
} from "../core/ball/elementary/elementary.ts";
export { hadamard, reciprocal } from "../core/ball/matrix/entrywise.ts";
export {
  add,
  addIdentity,
  combine,
  negate,
  outerSum,
  scale,
  subtract,
} from "../core/ball/matrix/linear.ts";
export { magnitude, mignitude } from "../core/ball/matrix/magnitude.ts";
export { productUp } from "../core/ball/matrix/nonnegative.ts";
export { maxUp, norm1Up, normFrobeniusUp, normInfUp } from "../core/ball/matrix/norms.ts";
export { multiply } from "../core/ball/product/product.ts";
export { ballFromRatio } from "../core/ball/scalar/ratio.ts";
export {
  ball,
  ballAdd,
  ballDiv,
  ballMul,
  ballNeg,
  ballSqrt,
  ballSub,
  lowerOf,
  upperOf,
} from "../core/ball/scalar/scalar.ts";
export { scaleByDiagonals, scaleByPow2 } from "../core/ball/matrix/scaling.ts";
export {
  aroundZero,
  intersect,
  isInside,
  meets,
  midpoint,
  symmetrize,
  toDouble,
  widen,
} from "../core/ball/matrix/sets.ts";
export {
  adjoint,
  conjugate,
  diagonalMatrix,
  diagonalOf,
  entry,
  fromBalls,
  fromBlocks,
  imagPart,
  realPart,
  select,
  submatrix,
  toComplex,
  transpose,
} from "../core/ball/matrix/shape.ts";
export { inverse, solve } from "../core/ball/verify/solve.ts";
export { isPositiveDefinite, largestEigenvalueUp, norm2Up } from "../core/ball/verify/spectrum.ts";
export { square } from "../core/ball/product/square.ts";
