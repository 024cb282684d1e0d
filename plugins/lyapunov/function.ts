import {
  type FieldOf,
  type MatrixInput,
  type Options,
  type Result,
  solve,
} from "../../library/mod.ts";
import problem from "./problem.ts";

/**
 * Encloses the solution of AX + XAᴴ = C.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { lyapunov } from "verimat";
 *
 * const x = lyapunov([[-1, 1], [0, -2]], [[-1, 0], [0, -1]]);
 * assert(x.status === "verified");
 * assert(x.normwise_digits > 15);
 * ```
 */
export function lyapunov<A extends MatrixInput, C extends MatrixInput>(
  a: A,
  c: C,
  options: Options = {},
): Result<FieldOf<A | C>> {
  return solve(problem, { matrices: { A: a, C: c } }, options);
}
