import {
  type FieldOf,
  type MatrixInput,
  type Options,
  type Result,
  solve,
} from "../../library/mod.ts";
import problem from "./problem.ts";

/** The options of `gram`. */
export interface GramOptions<M = MatrixInput> extends Options {
  /** Whether to take the second matrix as C, and enclose the observability Gramian. */
  readonly observability?: boolean;
  /** Whether the system is in discrete time. */
  readonly discrete?: boolean;
  /** The third matrix of the system, C or else B. It adds the Hankel singular values to `extras`. */
  readonly hankel?: M;
  /** E, for a descriptor system. It must be nonsingular. */
  readonly e?: M;
}

/**
 * Proves a system stable and encloses its Gramian: AWEᴴ + EWAᴴ + BBᴴ = 0.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { gram } from "verimat";
 *
 * const w = gram([[-1]], [[2]], { hankel: [[3]] });
 * assert(w.status === "verified");
 * assert.deepEqual([w.mid, w.extras?.hankel.mid], [[[2]], [[3]]]);
 * ```
 */
export function gram<A extends MatrixInput, B extends MatrixInput, M extends MatrixInput = A>(
  a: A,
  b: B,
  { hankel, e, ...options }: GramOptions<M> = {},
): Result<FieldOf<A | B | M>> {
  const [B, C] = options.observability ? [hankel, b] : [b, hankel];
  const all = { ...options, hankel: hankel !== undefined };
  return solve(problem, { matrices: { A: a, B, C, E: e } }, all);
}
