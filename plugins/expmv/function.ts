import {
  type CompressedRows,
  type FieldOf,
  type MatrixInput,
  type Options,
  type Result,
  solve,
} from "../../library/mod.ts";
import problem from "./problem.ts";

export type { CompressedRows };

/** The options of `expmv`. */
export interface ExpmvOptions extends Options {
  /**
   * A number is an exact double. A string such as "0.1" or "1/3" means its exact value. With a list,
   * the result is that of the first time, and `extras` has `time2`, `time3` and so on.
   */
  readonly time?: number | string | readonly (number | string)[];
}

/**
 * Encloses exp(TA)V, in memory proportional to the stored entries of A.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { expmv } from "verimat";
 *
 * const a = { indptr: [0, 1, 1], indices: [1], data: [1] };
 * const x = expmv(a, [[0], [1]], { time: [2, 3] });
 * assert(x.status === "verified");
 * assert.deepEqual([x.mid, x.extras?.time2.mid], [[[2], [1]], [[3], [1]]]);
 * ```
 */
export function expmv<A extends MatrixInput | CompressedRows, V extends MatrixInput>(
  a: A,
  v: V,
  options: ExpmvOptions = {},
): Result<FieldOf<V | (A extends { readonly data: ArrayLike<number> } ? never : A)>> {
  return solve(problem, { matrices: { A: a, V: v } }, options);
}
