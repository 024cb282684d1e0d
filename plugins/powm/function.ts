import {
  type FieldOf,
  type MatrixInput,
  type Options,
  type Result,
  solve,
} from "../../library/mod.ts";
import problem from "./problem.ts";

/** The options of `powm`. */
export interface PowmOptions extends Options {
  /** A number is an exact double. A string such as "0.1" or "1/3" means its exact value. */
  readonly power: number | string;
}

/**
 * Encloses the principal power of A. Unless the power is an integer, that proves that no eigenvalue
 * is zero or negative.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { powm } from "verimat";
 *
 * assert.equal(powm([[8, 1], [0, 8]], { power: "1/3" }).status, "verified");
 * assert.equal(powm([[0, 1], [0, 0]], { power: 0.5 }).status, "failed");
 * ```
 */
export function powm<A extends MatrixInput>(a: A, options: PowmOptions): Result<FieldOf<A>> {
  return solve(problem, { matrices: { A: a } }, options);
}
