/** What a problem's `function.ts` is made of. It throws `InputError` for misuse, and only then. */
export { InputError } from "../core/errors.ts";
export type { FieldOf, MatrixInput, PointInput } from "../core/plugin/run/plain.ts";
export type { CompressedRows } from "../core/plugin/run/plain_sparse.ts";
export type { Result } from "./result.ts";
export { type AutoOptions, type Options, solve, type StartOptions } from "./solve.ts";
