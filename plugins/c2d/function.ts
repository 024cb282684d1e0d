import {
  type FieldOf,
  type MatrixInput,
  type Options,
  type Result,
  solve,
} from "../../library/mod.ts";
import problem from "./problem.ts";

/** The options of `c2d`. */
export interface C2dOptions<M = MatrixInput> extends Options {
  /** The sampling time. A number is an exact double; a string such as "0.1" means its exact value. */
  readonly time: number | string;
  /** E, for a descriptor system. It must be nonsingular. */
  readonly e?: M;
}

/**
 * Samples Ex′ = Ax + Bu with a zero-order hold: encloses exp(TE⁻¹A), and the input matrix `extras.b`.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { c2d } from "verimat";
 *
 * const sampled = c2d([[0, 1], [0, 0]], [[0], [1]], { time: 2 });
 * assert(sampled.status === "verified");
 * assert.deepEqual([sampled.mid, sampled.extras?.b.mid], [[[1, 2], [0, 1]], [[2], [2]]]);
 * ```
 */
export function c2d<A extends MatrixInput, B extends MatrixInput, M extends MatrixInput = A>(
  a: A,
  b: B,
  options: C2dOptions<M>,
): Result<FieldOf<A | B | M>> {
  const { e, ...rest } = { ...options };
  return solve(problem, { matrices: { A: a, B: b, E: e } }, rest);
}
