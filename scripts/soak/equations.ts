/** Matrix equations in exact arithmetic. */
import { arbEigenvalues, arbSolve } from "./arb.ts";
import { kronecker, largest } from "./rational.ts";
import type { Truth } from "./trial.ts";
import { add, type Exact, identity, scale } from "../../tests/oracle/exact.ts";

/** Coefficients by operand name. */
export type Coefficients = Readonly<Record<string, Exact>>;

/** An equation F(X) = 0. */
export interface Equation {
  residual(c: Coefficients, x: Exact): Exact;
  /** The pairs (L, R) for which F′(X)D = Σ LDR. */
  derivative(c: Coefficients, x: Exact): [Exact, Exact][];
  /** The claim that singles out a solution. Absent: the equation is linear. */
  readonly claim?: string;
  /** Whether Arb's eigenvalues contradict that claim for a solution. */
  refutes?(c: Coefficients, x: Exact): boolean;
  /** The further outputs at an exact solution. */
  extras?(c: Coefficients, x: Exact): Coefficients;
}

/** The pairs of D ↦ AD + DB. */
export function sylvesterPairs(a: Exact, b: Exact): [Exact, Exact][] {
  return [[a, identity(b.rows)], [identity(a.rows), b]];
}

/** The pairs of D ↦ D − ADB. */
export function steinPairs(a: Exact, b: Exact): [Exact, Exact][] {
  return [[identity(a.rows), identity(b.rows)], [scale(a, -1n), b]];
}

/** Whether Arb finds an eigenvalue outside the open unit disc. */
export function leavesDisc(a: Exact): boolean {
  const values = arbEigenvalues(a);
  return values?.re.some((x, k) => x * x + values.im[k] ** 2n >= values.den ** 2n) ?? false;
}

/** Whether Arb finds an eigenvalue outside the open right half plane. */
export function leavesRightHalf(a: Exact): boolean {
  return arbEigenvalues(a)?.re.some((x) => x <= 0n) ?? false;
}

/**
 * The limit of Newton's method, with exact residuals and Arb's linear solver. It stops at a step
 * below 2⁻⁷⁶⁰ of the solution, and that step stands for the error.
 */
export function newtonLimit(equation: Equation, c: Coefficients, start: Exact): Truth | undefined {
  const { rows, cols } = start;
  for (let x = start, steps = 0; steps < 24; steps++) {
    const residual = { ...scale(equation.residual(c, x), -1n), rows: rows * cols, cols: 1 };
    const jacobian = equation.derivative(c, x).map(kronecker).reduce(add);
    const step = arbSolve(jacobian, residual, { normwise: true })?.value;
    if (!step) return;
    x = add(x, { ...step, rows, cols });
    const size = largest(step);
    if (size * x.den << 760n > largest(x) * step.den && size << 1200n > step.den) continue;
    const slack = { rows, cols, re: x.re.map(() => size), im: x.re.map(() => 0n), den: step.den };
    return { value: x, slack };
  }
}
