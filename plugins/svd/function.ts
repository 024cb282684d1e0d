import { type MatrixInput, type Options, type Result, solve } from "../../library/mod.ts";
import problem from "./problem.ts";

/** The options of `svd`. */
export interface SvdOptions extends Options {
  /** Whether to add the extras `u` and `v`, with one column for each singular value. */
  readonly vectors?: boolean;
}

/**
 * Encloses the singular values of a matrix of any shape and rank: one row, descending.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { svd } from "verimat";
 *
 * assert.deepEqual(svd([[3, 0, 4], [0, 2, 0]]).mid, [[5, 2]]);
 * ```
 */
export function svd(a: MatrixInput, options: SvdOptions = {}): Result {
  return solve(problem, { matrices: { A: a } }, options);
}
