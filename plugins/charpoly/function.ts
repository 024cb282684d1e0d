import {
  type FieldOf,
  type MatrixInput,
  type Options,
  type Result,
  solve,
} from "../../library/mod.ts";
import problem from "./problem.ts";

/**
 * Encloses the coefficients of det(xI − A): one row, highest power first.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { charpoly } from "verimat";
 *
 * assert.deepEqual(charpoly([[1, 2], [3, 4]]).exact, [["1", "-5", "-2"]]);
 * ```
 */
export function charpoly<A extends MatrixInput>(a: A, options: Options = {}): Result<FieldOf<A>> {
  return solve(problem, { matrices: { A: a } }, options);
}
