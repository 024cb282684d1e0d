import { type MatrixInput, type Options, type Result, solve } from "../../library/mod.ts";
import problem from "./problem.ts";

/** The options of `hinfnorm`. */
export interface HinfnormOptions extends Options {
  /** D; zero if left out. */
  readonly d?: MatrixInput;
  /** E, for a descriptor system. It must be nonsingular. */
  readonly e?: MatrixInput;
  /** Whether the system is in discrete time. */
  readonly discrete?: boolean;
}

/**
 * Proves a system stable and encloses its H∞ norm. The gain at the extra `frequency` is in the enclosure.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { hinfnorm } from "verimat";
 *
 * const norm = hinfnorm([[-2]], [[2]], [[3]]);
 * assert(norm.status === "verified" && Math.abs(norm.mid[0][0] - 3) <= norm.rad[0][0]);
 * ```
 */
export function hinfnorm(
  a: MatrixInput,
  b: MatrixInput,
  c: MatrixInput,
  { d, e, ...options }: HinfnormOptions = {},
): Result {
  return solve(problem, { matrices: { A: a, B: b, C: c, D: d, E: e } }, options);
}
