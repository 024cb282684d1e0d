import {
  type FieldOf,
  type MatrixInput,
  type Options,
  type Result,
  solve,
} from "../../library/mod.ts";
import problem from "./problem.ts";

/**
 * Encloses the least-squares solution of AX = B, or for a wide A the one of least norm. That proves
 * that A has full rank.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { lstsq } from "verimat";
 *
 * assert.equal(lstsq([[2], [1]], [[1], [0]]).status, "verified");
 * assert.equal(lstsq([[1, 2], [2, 4]], [[1], [0]]).status, "failed");
 * ```
 */
export function lstsq<A extends MatrixInput, B extends MatrixInput>(
  a: A,
  b: B,
  options: Options = {},
): Result<FieldOf<A | B>> {
  return solve(problem, { matrices: { A: a, B: b } }, options);
}
