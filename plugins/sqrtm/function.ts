import {
  type AutoOptions,
  type FieldOf,
  type MatrixInput,
  type Result,
  solve,
  type StartOptions,
} from "../../library/mod.ts";
import problem from "./problem.ts";

/**
 * Encloses the principal square root: the X with X² = A whose eigenvalues have positive real parts.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { sqrtm } from "verimat";
 *
 * const x = sqrtm([[4, 5], [0, 9]]);
 * assert(x.status === "verified");
 * assert(x.claims.includes("principal") && x.normwise_digits > 15);
 * ```
 */
export function sqrtm<A extends MatrixInput>(a: A, options?: AutoOptions): Result<FieldOf<A>>;
/** Another method may find a complex root of a real matrix. */
export function sqrtm(a: MatrixInput, options?: StartOptions): Result;
export function sqrtm(a: MatrixInput, options: StartOptions = {}): Result {
  return solve(problem, { matrices: { A: a, start: options.start } }, options);
}
