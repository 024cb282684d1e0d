/** What the tests share that drive a bound to its worst case. */
import assert from "node:assert/strict";
import { BallMatrix } from "../core/ball/matrix/ball_matrix.ts";
import { fromRows } from "../core/linalg/dense/matrix.ts";
import * as oracle from "./oracle/exact.ts";

/** The unit roundoff. */
export const U: number = 2 ** -53;

/** A real ball matrix from the rows of its parts. */
export function balls(
  mid: number[][],
  { low, rad }: { low?: number[][]; rad?: number[][] } = {},
): BallMatrix {
  return BallMatrix.fromParts(fromRows(mid), rad ? fromRows(rad).re : null, low && fromRows(low));
}

/** The member with each entry at its upper end. */
export function top(x: oracle.Balls): oracle.Exact {
  return oracle.vertex(x, () => 0);
}

/** A double as an exact 1×1 matrix. */
export function exactly(x: number): oracle.Exact {
  return oracle.exact(fromRows([[x]]));
}

/** `first`, then 400 numbers that a floating-point sum drops one by one. */
export function absorbed(first = 1): number[] {
  return [first, ...new Array(400).fill(0.75 * U * first)];
}

/** Asserts that x holds the truth, with some error above `share` of its radius. */
export function assertReaches(x: oracle.Balls, truth: oracle.Exact, share: number): void {
  oracle.assertContains(x, truth);
  const ratio = oracle.errorRatio(x, truth);
  assert.ok(ratio >= share, `the error is only ${ratio} times the radius`);
}

/** Asserts truth ≤ bound ≤ truth/share for a real number. */
export function assertBounds(bound: number, truth: oracle.Exact, share = 0.999): void {
  assertReaches(balls([[0]], { rad: [[bound]] }), truth, share);
}
