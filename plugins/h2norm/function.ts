import { type MatrixInput, type Options, type Result, solve } from "../../library/mod.ts";
import problem from "./problem.ts";

/** The options of `h2norm`. */
export interface H2normOptions extends Options {
  /** D, which must be zero in continuous time. */
  readonly d?: MatrixInput;
  /** E, for a descriptor system. It must be nonsingular. */
  readonly e?: MatrixInput;
  /** Whether the system is in discrete time. */
  readonly discrete?: boolean;
}

/**
 * Proves a system stable and encloses its H₂ norm.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { h2norm } from "verimat";
 *
 * const norm = h2norm([[-2]], [[2]], [[3]]);
 * assert(norm.status === "verified" && Math.abs(norm.mid[0][0] - 3) <= norm.rad[0][0]);
 * ```
 */
export function h2norm(
  a: MatrixInput,
  b: MatrixInput,
  c: MatrixInput,
  { d, e, ...options }: H2normOptions = {},
): Result {
  return solve(problem, { matrices: { A: a, B: b, C: c, D: d, E: e } }, options);
}
