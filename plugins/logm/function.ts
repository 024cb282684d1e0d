import {
  type FieldOf,
  type MatrixInput,
  type Options,
  type Result,
  solve,
} from "../../library/mod.ts";
import problem from "./problem.ts";

/**
 * Encloses the principal logarithm of A, which proves that no eigenvalue is zero or negative.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { logm } from "verimat";
 *
 * assert.equal(logm([[1, 1], [0, 1]]).status, "verified");
 * assert.equal(logm([[-1, 0], [0, 1]]).status, "failed");
 * ```
 */
export function logm<A extends MatrixInput>(a: A, options: Options = {}): Result<FieldOf<A>> {
  return solve(problem, { matrices: { A: a } }, options);
}
