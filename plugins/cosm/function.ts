import {
  type FieldOf,
  type MatrixInput,
  type Options,
  type Result,
  solve,
} from "../../library/mod.ts";
import problem from "./problem.ts";

/**
 * Encloses cos A.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { cosm } from "verimat";
 *
 * assert.equal(cosm([[1, 2], [3, 4]]).status, "verified");
 * ```
 */
export function cosm<A extends MatrixInput>(a: A, options: Options = {}): Result<FieldOf<A>> {
  return solve(problem, { matrices: { A: a } }, options);
}
