/** The check that every classical result must pass before it is called an answer. */
import {
  allFinite,
  type Matrix,
  modulusAt,
  normFrobenius,
  tabulate,
  zeros,
} from "../../core/linalg/dense/mod.ts";
import {
  approximate,
  type Approximation,
  failed,
  type Failure,
  type RunDiagnostics,
} from "../../core/plugin/mod.ts";

/** An equation F(X) = 0, as far as judging a candidate needs it. */
export interface FloatingEquation {
  /** F(X). */
  residual(x: Matrix): Matrix;
  /** The sum of `termSize` over the terms of F(X): a residual is small relative to this. */
  scale(x: Matrix): number;
  /** Why a matrix with a small residual is still not the solution asked for, or null. */
  reject?(x: Matrix, residual: number): string | null;
}

/** A candidate with its residual. */
export interface Measured {
  readonly x: Matrix;
  readonly f: Matrix;
  /** The Frobenius norm of f; NaN or infinite after an overflow. */
  readonly norm: number;
  readonly relative: number;
}

/** The largest relative residual of an answer, unless the user's tolerance is larger. */
export const ACCEPTABLE = 1e-10;

/** About the Frobenius norm of the product of the factors' moduli, from above, in O(n²). */
export function termSize(...factors: readonly Matrix[]): number {
  let sums = tabulate(factors[factors.length - 1].cols, 1, () => 1), norms = 1;
  for (const factor of factors.toReversed()) {
    const next = zeros(factor.rows, 1);
    for (let i = 0; i < factor.rows; i++) {
      for (let j = 0; j < factor.cols; j++) {
        next.re[i] += modulusAt(factor, i * factor.cols + j) * sums.re[j];
      }
    }
    sums = next;
    norms *= normFrobenius(factor);
  }
  return Math.min(norms, normFrobenius(sums));
}

/** Evaluates the equation at x. */
export function measure(equation: FloatingEquation, x: Matrix): Measured {
  const f = equation.residual(x), norm = allFinite(x) ? normFrobenius(f) : NaN;
  const scale = equation.scale(x);
  return { x, f, norm, relative: norm === 0 ? 0 : scale < Infinity ? norm / scale : NaN };
}

/** A figure as reasons and notes print it. */
export function formatScientific(value: number): string {
  return value.toExponential(1);
}

/** The outcome for a matrix whose residual is small enough: only the equation may still object. */
export function accept(
  equation: FloatingEquation,
  { x, norm }: Measured,
  course: RunDiagnostics,
): Approximation | Failure {
  const objection = equation.reject?.(x, norm);
  return objection ? failed(objection, course) : approximate(x, course);
}

/** The outcome of a direct method: x if it solves the equation, else a failure. */
export function conclude(
  equation: FloatingEquation,
  x: Matrix,
  course: RunDiagnostics = {},
): Approximation | Failure {
  const result = measure(equation, x);
  if (result.relative <= ACCEPTABLE) return accept(equation, result, course);
  if (!Number.isFinite(result.relative)) return failed("the computation overflows", course);
  const figure = `its relative residual is ${formatScientific(result.relative)}`;
  return failed(`the computed matrix does not solve the equation: ${figure}`, course);
}
