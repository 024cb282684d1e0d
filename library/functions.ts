/** One function a problem. Each throws `InputError` for misuse, and returns a failure otherwise. */
import { InputError } from "../core/errors.ts";
import type { MatrixInput, PointInput } from "../core/plugin/run/plain.ts";
import type { NonlinearSystem } from "../engines/systems/formula/definition.ts";
import { problems } from "./problems.ts";
import type { Result } from "./result.ts";
import { type Options, solve } from "./solve.ts";

/** The options of `expm`. */
export interface ExpmOptions extends Options {
  /** A number is an exact double. A string such as "0.1" or "1/3" means its exact value. */
  readonly time?: number | string;
}

/** The options of the matrix equations that have several solutions. */
export interface StartOptions extends Options {
  /** An approximation of the solution. */
  readonly start?: PointInput;
}

/** The options of `nonlinear`. */
export interface NonlinearOptions extends Options {
  /** An approximation of the root, in place of the system's own. */
  readonly start?: ArrayLike<number>;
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
export function expm(a: MatrixInput, options: ExpmOptions = {}): Result {
  return solve(problems.expm, { matrices: { A: a } }, options);
}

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
export function sqrtm(a: MatrixInput, options: StartOptions = {}): Result {
  return solve(problems.sqrtm, { matrices: { A: a, start: options.start } }, options);
}

/**
 * Encloses a solvent of AX² + BX + C = 0: the one near `start`, else the minimal one, else any.
 * `claims` says which.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { qme } from "verimat";
 *
 * const x = qme([[1]], [[-3]], [[2]], { start: [[2.1]] });
 * assert(x.status === "verified");
 * assert.deepEqual(x.mid, [[2]]);
 * ```
 */
export function qme(
  a: MatrixInput,
  b: MatrixInput,
  c: MatrixInput,
  options: StartOptions = {},
): Result {
  return solve(problems.qme, { matrices: { A: a, B: b, C: c, start: options.start } }, options);
}

/**
 * Encloses the stabilizing solution of AᴴX + XA − XGX + Q = 0. With `{ B, R }` in place of G, it
 * encloses G = BR⁻¹Bᴴ itself, and adds the gain R⁻¹BᴴX to `extras`. R is the identity if left out.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { care } from "verimat";
 *
 * const x = care([[0, 1], [0, 0]], { B: [[0], [1]] }, [[1, 0], [0, 2]]);
 * assert(x.status === "verified");
 * assert(x.claims.includes("stabilizing") && x.extras?.gain);
 * ```
 */
export function care(
  a: MatrixInput,
  g: MatrixInput | { readonly B: MatrixInput; readonly R?: MatrixInput },
  q: MatrixInput,
  options: StartOptions = {},
): Result {
  const { B, R, ...rest } = Object.hasOwn(Object(g), "B") ? g as Record<string, unknown> : {};
  const [stray] = Object.keys(rest);
  if (stray) throw new InputError(`Cannot read G: it has "${stray}", expected only B and R`);
  const matrices = { A: a, G: B ? undefined : g, B, R, Q: q, start: options.start };
  return solve(problems.care, { matrices }, options);
}

/**
 * Encloses the solution of AX + XB = C.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { sylvester } from "verimat";
 *
 * const x = sylvester([[1, 2], [0, 3]], [[1]], [[4], [4]]);
 * assert(x.status === "verified");
 * assert.deepEqual(x.mid, [[1], [1]]);
 * ```
 */
export function sylvester(
  a: MatrixInput,
  b: MatrixInput,
  c: MatrixInput,
  options: Options = {},
): Result {
  return solve(problems.sylvester, { matrices: { A: a, B: b, C: c } }, options);
}

/**
 * Encloses the solution of AX + XAᴴ = C.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { lyapunov } from "verimat";
 *
 * const x = lyapunov([[-1, 1], [0, -2]], [[-1, 0], [0, -1]]);
 * assert(x.status === "verified");
 * assert(x.normwise_digits > 15);
 * ```
 */
export function lyapunov(a: MatrixInput, c: MatrixInput, options: Options = {}): Result {
  return solve(problems.lyapunov, { matrices: { A: a, C: c } }, options);
}

/**
 * Encloses the solution of AX = B, which proves that A is not singular.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { linsolve } from "verimat";
 *
 * assert.equal(linsolve([[2, 1], [1, 2]], [[1], [0]]).status, "verified");
 * assert.equal(linsolve([[1, 2], [2, 4]], [[1], [0]]).status, "failed");
 * ```
 */
export function linsolve(a: MatrixInput, b: MatrixInput, options: Options = {}): Result {
  return solve(problems.linsolve, { matrices: { A: a, B: b } }, options);
}

/**
 * Encloses the coefficients of det(xI − A): one row, highest power first.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { charpoly } from "verimat";
 *
 * assert.deepEqual(charpoly([[1, 2], [3, 4]]).exact, [["1", "-5", "-2"]]);
 * ```
 */
export function charpoly(a: MatrixInput, options: Options = {}): Result {
  return solve(problems.charpoly, { matrices: { A: a } }, options);
}

/**
 * Encloses a root of a system near its start, as one row. The system is an object, or the text of an
 * equation file.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { nonlinear } from "verimat";
 *
 * const x = nonlinear({ variables: ["x"], equations: ["x^2 = 2"], start: [1] });
 * assert(x.status === "verified");
 * assert.deepEqual(x.mid, [[Math.SQRT2]]);
 * ```
 */
export function nonlinear(
  system: NonlinearSystem | string,
  options: NonlinearOptions = {},
): Result {
  const start = options.start && [options.start];
  return solve(problems.nonlinear, { matrices: { start }, object: system }, options);
}
