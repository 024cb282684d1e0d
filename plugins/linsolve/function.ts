import {
  type FieldOf,
  type MatrixInput,
  type Options,
  type Result,
  solve,
} from "../../library/mod.ts";
import problem from "./problem.ts";

/**
 * Encloses the solution of AX = B, which proves that A is not singular.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { linsolve } from "verimat";
 *
 * assert.equal(linsolve([[2, 1], [1, 2]], [[1], [0]]).status, "verified");
 * assert.equal(linsolve([[1, 2], [2, 4]], [[1], [0]]).status, "failed");
 * ```
 */
export function linsolve<A extends MatrixInput, B extends MatrixInput>(
  a: A,
  b: B,
  options: Options = {},
): Result<FieldOf<A | B>> {
  return solve(problem, { matrices: { A: a, B: b } }, options);
}
