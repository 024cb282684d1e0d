import {
  type FieldOf,
  type MatrixInput,
  type Options,
  type Result,
  solve,
} from "../../library/mod.ts";
import problem from "./problem.ts";

/** The options of `expm`. */
export interface ExpmOptions extends Options {
  /** A number is an exact double. A string such as "0.1" or "1/3" means its exact value. */
  readonly time?: number | string;
}

/**
 * Encloses exp(A), or exp(TA) with the option `time`.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { expm } from "verimat";
 *
 * const x = expm([[0, 1], [0, 0]], { time: 2 });
 * assert(x.status === "verified");
 * assert.deepEqual(x.mid, [[1, 2], [0, 1]]);
 * ```
 */
export function expm<A extends MatrixInput>(a: A, options: ExpmOptions = {}): Result<FieldOf<A>> {
  return solve(problem, { matrices: { A: a } }, options);
}
