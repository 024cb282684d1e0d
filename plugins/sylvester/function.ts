import {
  type FieldOf,
  type MatrixInput,
  type Options,
  type Result,
  solve,
} from "../../library/mod.ts";
import problem from "./problem.ts";

/**
 * Encloses the solution of AX + XB = C.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { sylvester } from "verimat";
 *
 * const x = sylvester([[1, 2], [0, 3]], [[1]], [[4], [4]]);
 * assert(x.status === "verified");
 * assert.deepEqual(x.mid, [[1], [1]]);
 * ```
 */
export function sylvester<A extends MatrixInput, B extends MatrixInput, C extends MatrixInput>(
  a: A,
  b: B,
  c: C,
  options: Options = {},
): Result<FieldOf<A | B | C>> {
  return solve(problem, { matrices: { A: a, B: b, C: c } }, options);
}
