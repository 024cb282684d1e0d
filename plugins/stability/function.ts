import { type MatrixInput, type Options, type Result, solve } from "../../library/mod.ts";
import problem from "./problem.ts";

/** The options of `stability`. */
export interface StabilityOptions extends Options {
  /** Whether the system is in discrete time. */
  readonly discrete?: boolean;
  /** B, for the closed loop A − BK. */
  readonly b?: MatrixInput;
  /** K, for the closed loop A − BK. */
  readonly gain?: MatrixInput;
  /** E, for a descriptor system. It must be nonsingular. */
  readonly e?: MatrixInput;
}

/**
 * Proves every member `stable` or `unstable`, and encloses the spectral abscissa or radius.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { stability } from "verimat";
 *
 * const closed = stability([[0, 1], [1, 0]], { b: [[0], [1]], gain: [[3, 3]] });
 * assert(closed.claims?.includes("stable"));
 * ```
 */
export function stability(
  a: MatrixInput,
  { b, gain, e, ...options }: StabilityOptions = {},
): Result {
  return solve(problem, { matrices: { A: a, B: b, K: gain, E: e } }, options);
}
