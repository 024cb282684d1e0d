/** The Riccati equation in floating point, as the classical methods see and judge it. */
import {
  add,
  adjoint,
  type Matrix,
  multiply,
  normFrobenius,
  scale,
  subtract,
} from "../../../core/linalg/dense/mod.ts";
import { hermitianPart } from "../../../core/linalg/hermitian/mod.ts";
import { eigenvalues } from "../../../core/linalg/schur/mod.ts";
import { solveLyapunov } from "../../../core/linalg/sylvester/mod.ts";
import { formatScientific, type Quadratic, quadratic } from "../../../engines/classical/mod.ts";
import type { CareInput } from "../problem.ts";

/** A closed-loop eigenvalue within this share of the loop's norm from the axis is looked at twice. */
const NEAR_AXIS = 1e-5;

/** AᴴX + XA − XGX + Q = 0, with G and Q exactly Hermitian. */
export interface Riccati {
  readonly a: Matrix;
  readonly g: Matrix;
  readonly q: Matrix;
}

/** The midpoints of an input. */
export function riccatiOf({ a, g, q }: CareInput): Riccati {
  return { a: a.mid, g: hermitianPart(g.mid), q: hermitianPart(q.mid) };
}

/** Aᴴ − XG: for Hermitian X, the adjoint of the closed loop A − GX. */
export function loopAdjoint({ a, g }: Riccati, x: Matrix): Matrix {
  return subtract(adjoint(a), multiply(x, g));
}

/** The largest real part of an eigenvalue; NaN if they cannot be computed. */
export function abscissa(a: Matrix): number {
  return eigenvalues(a)?.re.reduce((most, re) => Math.max(most, re)) ?? NaN;
}

/** Newton's step in correction form, given F(X); or the cause of a breakdown. */
export function newtonStep(riccati: Riccati, x: Matrix, f: Matrix): Matrix | string {
  const correction = solveLyapunov(loopAdjoint(riccati, x), scale(f, -1));
  return correction ? hermitianPart(add(x, correction)) : SINGULAR_STEP;
}

/** Why a Newton step cannot be taken. */
export const SINGULAR_STEP = "the Lyapunov equation of a Newton step is singular";

/**
 * The equation, which accepts only a stabilizing X. At a solution with eigenvalues on the axis,
 * rounding errors of size ε move these by √ε to either side; a Newton step then moves them as much.
 */
export function equationOf(riccati: Riccati): Quadratic {
  const { a, g, q } = riccati;
  const reject = (x: Matrix): string | null => {
    const loop = loopAdjoint(riccati, x), worst = abscissa(loop);
    const finding = `A − GX has an eigenvalue with real part ${formatScientific(worst)}`;
    if (!(worst < 0)) return `the solution found is not stabilizing: ${finding}`;
    if (-worst > NEAR_AXIS * normFrobenius(loop)) return null;
    const next = newtonStep(riccati, x, equation.residual(x));
    const moved = typeof next === "string" ? NaN : abscissa(loopAdjoint(riccati, next)) - worst;
    return Math.abs(moved) < -worst / 4 ? null : `${finding}, which cannot be told from zero`;
  };
  const terms = { inner: scale(g, -1), left: adjoint(a), right: a, constant: q };
  const equation = quadratic(terms, reject);
  return equation;
}
