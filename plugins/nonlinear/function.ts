import type { NonlinearSystem } from "../../engines/systems/mod.ts";
import { type Options, type Result, solve } from "../../library/mod.ts";
import problem from "./problem.ts";

/** The options of `nonlinear`. */
export interface NonlinearOptions extends Options {
  /** An approximation of the root, in place of the system's own. */
  readonly start?: ArrayLike<number>;
}

/**
 * Encloses a root of a system near its start, as one row. The system is an object, or the text of an
 * equation file.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { nonlinear } from "verimat";
 *
 * const x = nonlinear({ variables: ["x"], equations: ["x^2 = 2"], start: [1] });
 * assert(x.status === "verified");
 * assert.deepEqual(x.mid, [[Math.SQRT2]]);
 * ```
 */
export function nonlinear(
  system: NonlinearSystem | string,
  options: NonlinearOptions = {},
): Result<number[][]> {
  const start = options.start && [options.start];
  return solve(problem, { matrices: { start }, object: system }, options);
}
