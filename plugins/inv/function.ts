import {
  type FieldOf,
  type MatrixInput,
  type Options,
  type Result,
  solve,
} from "../../library/mod.ts";
import problem from "./problem.ts";

/**
 * Encloses the inverse of A, which proves that A is not singular.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { inv } from "verimat";
 *
 * assert.equal(inv([[2, 1], [1, 2]]).status, "verified");
 * assert.equal(inv([[1, 2], [2, 4]]).status, "failed");
 * ```
 */
export function inv<A extends MatrixInput>(a: A, options: Options = {}): Result<FieldOf<A>> {
  return solve(problem, { matrices: { A: a } }, options);
}
