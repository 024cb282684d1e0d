/** AX + XB = C by the method of Bartels and Stewart. Null means a zero pivot or an overflow. */
import { scoped } from "../../kernel/mod.ts";
import { multiply } from "../dense/arithmetic.ts";
import { adjoint, allFinite, copy, type Matrix, toComplex } from "../dense/matrix.ts";
import { whole } from "../dense/panel.ts";
import { schur } from "../schur/schur.ts";
import { adjointSchur, type SchurForm, toComplexSchur } from "../schur/schur_form.ts";
import { solveInPlace } from "../schur/triangular_sylvester.ts";

/** SX + XT = C for upper triangular S and T, or for quasi-triangular ones if both are real. */
function triangularSylvester(s: Matrix, t: Matrix, c: Matrix): Matrix | null {
  const lift = (a: Matrix): Matrix => s.im || t.im ? toComplex(a) : a, x = copy(lift(c));
  solveInPlace({ s: whole(lift(s)), t: whole(lift(t)), c: whole(x), sign: 1, floor: 0 });
  return allFinite(x) ? x : null;
}

/** The map from C to X, given Schur forms of A and B. */
export function sylvesterSolver(a: SchurForm, b: SchurForm): (c: Matrix) => Matrix | null {
  const [left, right] = a.t.im || b.t.im ? [toComplexSchur(a), toComplexSchur(b)] : [a, b];
  const intoLeft = adjoint(left.q), outOfRight = adjoint(right.q);
  return (c) =>
    scoped(() => {
      const y = triangularSylvester(left.t, right.t, multiply(multiply(intoLeft, c), right.q));
      const x = y && multiply(multiply(left.q, y), outOfRight);
      return x && allFinite(x) ? x : null;
    });
}

/** The X with AX + XB = C. */
export function solveSylvester(a: Matrix, b: Matrix, c: Matrix): Matrix | null {
  const left = schur(a), right = a === b ? left : schur(b);
  return left && right && sylvesterSolver(left, right)(c);
}

/** The X with AX + XAᴴ = C, from one Schur form. */
export function solveLyapunov(a: Matrix, c: Matrix): Matrix | null {
  const form = schur(a);
  return form && sylvesterSolver(form, adjointSchur(form))(c);
}
