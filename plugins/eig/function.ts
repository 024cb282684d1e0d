import { type MatrixInput, type Options, type Result, solve } from "../../library/mod.ts";
import problem from "./problem.ts";

/** The options of `eig`. */
export interface EigOptions extends Options {
  /** B, for the pencil Ax = λBx. It must be nonsingular. */
  readonly b?: MatrixInput;
  /** Whether to add the extra `vectors`: eigenvectors, and a basis for each cluster. */
  readonly vectors?: boolean;
  /** Whether only the Hermitian members of an interval matrix count. */
  readonly hermitian?: boolean;
}

/**
 * Encloses all eigenvalues: one row, with a disc for each, by rising real part.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { eig } from "verimat";
 *
 * const result = eig([[2, 1], [1, 2]]);
 * assert.deepEqual(result.mid, [[1, 3]]);
 * assert(result.claims?.includes("real"));
 * ```
 */
export function eig(a: MatrixInput, { b, ...options }: EigOptions = {}): Result {
  return solve(problem, { matrices: { A: a, B: b } }, options);
}
