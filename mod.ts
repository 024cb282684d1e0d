/**
 * Matrix computations that come with a proof: one function a problem, and the plugin API.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { expm } from "verimat";
 *
 * const x = expm([[0, 1], [-1, 0]]);
 * assert(x.status === "verified" && x.normwise_digits > 15);
 * ```
 *
 * @module
 */

// Solving problems (docs/library.md).
export { InputError } from "./core/errors.ts";
export type { DecimalBall } from "./core/plugin/run/plain_decimal.ts";
export type { MatrixInput, PlainBall, PlainMatrix, PointInput } from "./core/plugin/run/plain.ts";
export * from "./library/functions.ts";
export type { ApproximateResult, FailedResult, Result, VerifiedResult } from "./library/result.ts";
export type { Options, StartOptions } from "./library/solve.ts";
export type { NonlinearSystem } from "./engines/systems/formula/definition.ts";
export type { Term } from "./engines/systems/formula/term.ts";

// Writing plugins (docs/plugins.md).
export * from "./library/plugin.ts";
