/** The five matrix equations in exact arithmetic. */
import {
  add,
  adjoint,
  type Exact,
  identity,
  multiply,
  scale,
  subtract,
} from "../../tests/oracle/exact.ts";
import { arbEigenvalues, arbSolve } from "./arb.ts";
import { kronecker, largest } from "./rational.ts";
import type { Truth } from "./trial.ts";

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
}

function sylvesterPairs(a: Exact, b: Exact): [Exact, Exact][] {
  return [[a, identity(b.rows)], [identity(a.rows), b]];
}

/** The square of the spectral radius as a fraction, or zero if Arb does not find it. */
function radiusSquared(a?: Exact): [bigint, bigint] {
  const values = a && arbEigenvalues(a);
  if (!values) return [0n, 1n];
  const squares = values.re.map((x, k) => x * x + values.im[k] ** 2n);
  return [largest({ ...values, re: squares, im: [] }), values.den ** 2n];
}

function leavesRightHalf(a: Exact): boolean {
  return arbEigenvalues(a)?.re.some((x) => x <= 0n) ?? false;
}

/** AX + XB = C. */
export const SYLVESTER: Equation = {
  residual: ({ A, B, C }, x) => subtract(add(multiply(A, x), multiply(x, B)), C),
  derivative: ({ A, B }) => sylvesterPairs(A, B),
};

/** AX + XAᴴ = C. */
export const LYAPUNOV: Equation = {
  residual: ({ A, C }, x) => SYLVESTER.residual({ A, B: adjoint(A), C }, x),
  derivative: ({ A }) => sylvesterPairs(A, adjoint(A)),
};

/** X² = A. */
export const SQRTM: Equation = {
  residual: ({ A }, x) => subtract(multiply(x, x), A),
  derivative: (_, x) => sylvesterPairs(x, x),
  claim: "principal",
  refutes: (_, x) => leavesRightHalf(x),
};

/** AX² + BX + C = 0. The other latent roots are the reciprocal eigenvalues of −(AX + B)⁻¹A. */
export const QME: Equation = {
  residual: ({ A, B, C }, x) => add(multiply(add(multiply(A, x), B), x), C),
  derivative: ({ A, B }, x) => [[add(multiply(A, x), B), identity(x.rows)], [A, x]],
  claim: "minimal",
  refutes({ A, B }, x): boolean {
    const [p, q] = radiusSquared(x);
    const [r, s] = radiusSquared(arbSolve(add(multiply(A, x), B), A, { normwise: true })?.value);
    return p * r >= q * s;
  },
};

/** AᴴX + XA − XGX + Q = 0. */
export const CARE: Equation = {
  residual: ({ A, G, Q }, x) =>
    add(add(multiply(adjoint(A), x), multiply(x, subtract(A, multiply(G, x)))), Q),
  derivative: ({ A, G }, x) =>
    sylvesterPairs(subtract(adjoint(A), multiply(x, G)), subtract(A, multiply(G, x))),
  claim: "stabilizing",
  refutes: ({ A, G }, x) => leavesRightHalf(subtract(multiply(G, x), A)),
};

/**
 * The limit of Newton's method, with exact residuals and Arb's linear solver. It stops at a step
 * below 2⁻¹⁷⁰ of the solution, and that step stands for the error.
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
    if (size * x.den << 170n > largest(x) * step.den && size << 1200n > step.den) continue;
    const slack = { rows, cols, re: x.re.map(() => size), im: x.re.map(() => 0n), den: step.den };
    return { value: x, slack };
  }
}
