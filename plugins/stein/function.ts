import {
  type FieldOf,
  type MatrixInput,
  type Options,
  type Result,
  solve,
} from "../../library/mod.ts";
import problem from "./problem.ts";

/**
 * Encloses the solution of X − AXAᴴ = C.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { stein } from "verimat";
 *
 * const x = stein([[0.5, 1], [0, -0.25]], [[1, 0], [0, 1]]);
 * assert(x.status === "verified");
 * assert(x.normwise_digits > 15);
 * ```
 */
export function stein<A extends MatrixInput, C extends MatrixInput>(
  a: A,
  c: C,
  options: Options = {},
): Result<FieldOf<A | C>> {
  return solve(problem, { matrices: { A: a, C: c } }, options);
}
