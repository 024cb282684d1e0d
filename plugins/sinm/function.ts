import {
  type FieldOf,
  type MatrixInput,
  type Options,
  type Result,
  solve,
} from "../../library/mod.ts";
import problem from "./problem.ts";

/**
 * Encloses sin A.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { sinm } from "verimat";
 *
 * assert.equal(sinm([[1, 2], [3, 4]]).status, "verified");
 * ```
 */
export function sinm<A extends MatrixInput>(a: A, options: Options = {}): Result<FieldOf<A>> {
  return solve(problem, { matrices: { A: a } }, options);
}
