import {
  type AutoOptions,
  type FieldOf,
  InputError,
  type MatrixInput,
  type Result,
  solve,
  type StartOptions,
} from "../../library/mod.ts";
import problem from "./problem.ts";

type Quadratic = MatrixInput | { readonly B: MatrixInput; readonly R?: MatrixInput };

/** The further matrices of AᴴXE + EᴴXA − (EᴴXB + S)R⁻¹(BᴴXE + Sᴴ) + Q = 0. */
interface Further<M = MatrixInput> {
  /** The cross term S, which needs B. */
  readonly s?: M;
  /** E, for a descriptor system. It must be nonsingular. */
  readonly e?: M;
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
export function care<
  A extends MatrixInput,
  G extends MatrixInput,
  Q extends MatrixInput,
  M extends MatrixInput = A,
>(
  a: A,
  g: G | { readonly B: G; readonly R?: G },
  q: Q,
  options?: AutoOptions & Further<M>,
): Result<FieldOf<A | G | Q | M>>;
/** Another method may find a complex solution of a real equation. */
export function care(
  a: MatrixInput,
  g: Quadratic,
  q: MatrixInput,
  options?: StartOptions & Further,
): Result;
export function care(
  a: MatrixInput,
  g: Quadratic,
  q: MatrixInput,
  { s, e, ...options }: StartOptions & Further = {},
): Result {
  const { B, R, ...rest } = Object.hasOwn(Object(g), "B") ? g as Record<string, unknown> : {};
  const [stray] = Object.keys(rest);
  if (stray) throw new InputError(`Cannot read G: it has "${stray}", expected only B and R`);
  const matrices = { A: a, G: B ? undefined : g, B, R, Q: q, S: s, E: e, start: options.start };
  return solve(problem, { matrices }, options);
}
