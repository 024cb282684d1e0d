import { type MatrixInput, type Result, solve, type StartOptions } from "../../library/mod.ts";
import problem from "./problem.ts";

/**
 * Encloses a solvent of AX² + BX + C = 0: the one near `start`, else the minimal one, else any.
 * `claims` says which.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { qme } from "verimat";
 *
 * const x = qme([[1]], [[-3]], [[2]], { start: [[2.1]] });
 * assert(x.status === "verified");
 * assert.deepEqual(x.mid, [[2]]);
 * ```
 */
export function qme(
  a: MatrixInput,
  b: MatrixInput,
  c: MatrixInput,
  options: StartOptions = {},
): Result {
  return solve(problem, { matrices: { A: a, B: b, C: c, start: options.start } }, options);
}
