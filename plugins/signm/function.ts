import {
  type FieldOf,
  type MatrixInput,
  type Options,
  type Result,
  solve,
} from "../../library/mod.ts";
import problem from "./problem.ts";

/**
 * Encloses the sign of A, which proves that no eigenvalue is on the imaginary axis.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { signm } from "verimat";
 *
 * assert.equal(signm([[1, 1], [0, -1]]).status, "verified");
 * assert.equal(signm([[0, 1], [-1, 0]]).status, "failed");
 * ```
 */
export function signm<A extends MatrixInput>(a: A, options: Options = {}): Result<FieldOf<A>> {
  return solve(problem, { matrices: { A: a } }, options);
}
