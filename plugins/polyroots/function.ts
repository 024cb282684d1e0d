import { type MatrixInput, type Options, type Result, solve } from "../../library/mod.ts";
import problem from "./problem.ts";

/**
 * Encloses all roots of a polynomial, given as one row of coefficients with the highest power first.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { polyroots } from "verimat";
 *
 * assert.deepEqual(polyroots([[1, -3, 2]]).mid, [[1, 2]]);
 * ```
 */
export function polyroots(p: MatrixInput, options: Options = {}): Result {
  return solve(problem, { matrices: { P: p } }, options);
}
