import {
  type FieldOf,
  type MatrixInput,
  type Result,
  solve,
  type StartOptions,
} from "../../library/mod.ts";
import problem from "./problem.ts";

/** The options of `dare`. */
export interface DareOptions<M = MatrixInput> extends StartOptions {
  /** The cross term S. */
  readonly s?: M;
  /** E, for a descriptor system. It must be nonsingular. */
  readonly e?: M;
}

/**
 * Encloses the stabilizing solution of AᴴXA − EᴴXE − (AᴴXB + S)(R + BᴴXB)⁻¹(BᴴXA + Sᴴ) + Q = 0. Its
 * `extras` are the `gain` and the spectral `radius` of the closed loop.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { dare } from "verimat";
 *
 * const x = dare([[1, 1], [0, 1]], [[0], [1]], [[1, 0], [0, 1]], [[1]]);
 * assert(x.status === "verified");
 * assert(x.claims.includes("stabilizing") && x.extras?.gain);
 * ```
 */
export function dare<
  A extends MatrixInput,
  B extends MatrixInput,
  Q extends MatrixInput,
  R extends MatrixInput,
  M extends MatrixInput = A,
>(
  a: A,
  b: B,
  q: Q,
  r: R,
  { s, e, ...options }: DareOptions<M> = {},
): Result<FieldOf<A | B | Q | R | M>> {
  const matrices = { A: a, B: b, Q: q, R: r, S: s, E: e, start: options.start };
  return solve(problem, { matrices }, options);
}
