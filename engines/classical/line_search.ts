/** The exact line search: along a line, the squared residual of a quadratic equation is a quartic. */
import { addScaled, type Matrix, maxAbs } from "../../core/linalg/dense/mod.ts";
import type { Quadratic } from "./quadratic.ts";

/** Coefficients are lowest power first. */
function evaluate(coefficients: readonly number[], t: number): number {
  return coefficients.reduceRight((value, c) => value * t + c, 0);
}

function differentiate(coefficients: readonly number[]): number[] {
  return coefficients.slice(1).map((c, k) => c * (k + 1));
}

/** The sign changes in (0, end), by bisection between those of the derivative. */
function signChanges(coefficients: readonly number[], end: number): number[] {
  if (coefficients.length < 2) return [];
  const knots = [0, ...signChanges(differentiate(coefficients), end), end], roots: number[] = [];
  for (let k = 1; k < knots.length; k++) {
    let low = knots[k - 1], high = knots[k];
    const negative = evaluate(coefficients, low) < 0;
    if (negative === evaluate(coefficients, high) < 0) continue;
    for (let t = (low + high) / 2; low < t && t < high; t = (low + high) / 2) {
      if (evaluate(coefficients, t) < 0 === negative) low = t;
      else high = t;
    }
    roots.push(high);
  }
  return roots;
}

/** The t in [0, end] that minimizes the Frobenius norm of F + tL + t²Q, given [F, L, Q]. */
function quarticMinimum(terms: readonly [Matrix, Matrix, Matrix], end = 1): number {
  const size = Math.max(...terms.map(maxAbs));
  if (!(size > 0 && size < Infinity)) return 0;
  const dot = (p: Float64Array | null, q: Float64Array | null): number =>
    p && q ? p.reduce((sum, x, i) => sum + (x / size) * (q[i] / size), 0) : 0;
  const quartic = [0, 0, 0, 0, 0];
  terms.forEach((p, i) =>
    terms.forEach((q, j) => quartic[i + j] += dot(p.re, q.re) + dot(p.im, q.im))
  );
  // Without the constant term, a decrease far below its rounding error is still seen.
  quartic[0] = 0;
  return [...signChanges(differentiate(quartic), end), end].reduce(
    (best, t) => evaluate(quartic, t) < evaluate(quartic, best) ? t : best,
    0,
  );
}

/** A point X, its residual F(X), and a direction to search in. */
export interface Line {
  readonly x: Matrix;
  readonly f: Matrix;
  readonly direction: Matrix;
}

/** The point X + tD of least residual with t in [0, end]. */
export function lineSearch(equation: Quadratic, { x, f, direction }: Line, end = 1): Matrix {
  const terms = [f, equation.derivative(x, direction), equation.curvature(direction)] as const;
  return addScaled(x, quarticMinimum(terms, end), direction);
}
