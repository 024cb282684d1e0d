import {
  type FieldOf,
  type MatrixInput,
  type Options,
  type Result,
  solve,
} from "../../library/mod.ts";
import problem from "./problem.ts";

/**
 * Encloses det A as a 1×1 matrix. For a matrix of integers, `exact` holds all its digits.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { det } from "verimat";
 *
 * assert.equal(det([[1, 2], [2, 4]]).status, "verified");
 * ```
 */
export function det<A extends MatrixInput>(a: A, options: Options = {}): Result<FieldOf<A>> {
  return solve(problem, { matrices: { A: a } }, options);
}
