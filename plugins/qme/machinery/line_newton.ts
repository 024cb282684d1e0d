/**
 * Newton's method with exact line searches (Higham and Kim 2001). The correction E solves
 * (AX + B)E + AEX = −F(X), and the next iterate is the X + tE of least residual with t in [0, 2].
 */
import {
  add,
  addIdentity,
  addScaled,
  identity,
  type Matrix,
  multiply,
  normFrobenius,
  scale,
  zeros,
} from "../../../core/linalg/dense/mod.ts";
import { inverse } from "../../../core/linalg/factor/mod.ts";
import { solveSylvester } from "../../../core/linalg/sylvester/mod.ts";
import type { Approximation, Failure } from "../../../core/plugin/mod.ts";
import {
  iterate,
  type Limits,
  lineSearch,
  type Quadratic,
  quadratic,
} from "../../../engines/classical/mod.ts";
import type { QmeInput } from "../../../engines/equations/mod.ts";
import { clearRadius } from "./spectrum.ts";

/** The equation of the midpoints. */
export function quadraticOf({ a, b, c }: QmeInput): Quadratic {
  return quadratic({ outer: a.mid, left: b.mid, constant: c.mid });
}

/** E, from the Sylvester form that `equation.ts` derives, so that A may be singular. */
function correction({ a: { mid: a }, b }: QmeInput, x: Matrix, f: Matrix): Matrix | null {
  const t = add(multiply(a, x), b.mid), rho = clearRadius(x, { t, a });
  const m = inverse(addScaled(t, rho, a)), w = inverse(addIdentity(scale(x, -1), rho));
  if (!m || !w) return null;
  const factor = scale(m, -2 * rho), right = addIdentity(scale(w, 2 * rho), -1);
  const left = addIdentity(multiply(factor, a), 1);
  return solveSylvester(left, right, multiply(multiply(factor, f), w));
}

/** Zero, which tends to lead to the minimal solvent; Davis's multiple of I if B is singular. */
function defaultStart(input: QmeInput): Matrix {
  const n = input.a.rows, [a, b, c] = [input.a, input.b, input.c].map((x) => normFrobenius(x.mid));
  const resolvent = inverse(input.b.mid);
  if (resolvent && normFrobenius(resolvent) * b < 1e14) return zeros(n, n);
  return scale(identity(n), (b + Math.hypot(b, 2 * Math.sqrt(a) * Math.sqrt(c))) / (2 * a));
}

/** Runs the iteration from the input's start. */
export function newtonSolvent(
  input: QmeInput,
  limits: Limits = { tolerance: 1e-15, "max-iterations": 100 },
): Approximation | Failure {
  const equation = quadraticOf(input);
  const step = (x: Matrix, f: Matrix): Matrix | string => {
    const direction = correction(input, x, f);
    if (!direction) return "the derivative is singular at an iterate; try another --start";
    return lineSearch(equation, { x, f, direction }, 2);
  };
  return iterate(equation, { start: input.start ?? defaultStart(input), step }, limits);
}
