/** What a problem's `function.ts` is made of. It throws `InputError` for misuse, and only then. */
export { InputError } from "../core/errors.ts";
export type { MatrixInput, PointInput } from "../core/plugin/run/plain.ts";
export type { Result } from "./result.ts";
export { type Options, solve, type StartOptions } from "./solve.ts";
