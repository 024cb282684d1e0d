/**
 * Newton's method with exact line searches (Higham and Kim 2001). The correction E solves
 * (AX + B)E + AEX = −F(X), and the next iterate is the X + tE of least residual with t in [0, 2].
 */
import {
  identity,
  type Matrix,
  normFrobenius,
  scale,
  zeros,
} from "../../../core/linalg/dense/mod.ts";
import { inverse } from "../../../core/linalg/factor/mod.ts";
import type { Approximation, Failure } from "../../../core/plugin/mod.ts";
import { iterate, type Limits, lineSearch } from "../../../engines/classical/mod.ts";
import type { QmeInput } from "../input.ts";
import { correctorAt } from "./derivative.ts";
import { equationOf } from "./floating.ts";

/** With a larger condition number of B, the first step from zero has no correct digit. */
const SINGULAR_B = 1e14;
/** For callers that only need a start: full accuracy, and the default of the method's parameter. */
const LIMITS: Limits = { tolerance: 1e-15, "max-iterations": 100 };

/** Zero, which tends to lead to the minimal solvent; Davis's multiple of I if B is singular. */
function defaultStart(input: QmeInput): Matrix {
  const n = input.a.rows, [a, b, c] = [input.a, input.b, input.c].map((x) => normFrobenius(x.mid));
  const resolvent = inverse(input.b.mid);
  if (resolvent && normFrobenius(resolvent) * b < SINGULAR_B) return zeros(n, n);
  return scale(identity(n), (b + Math.hypot(b, 2 * Math.sqrt(a) * Math.sqrt(c))) / (2 * a));
}

/** Runs the iteration from the input's start. */
export function newtonSolvent(
  input: QmeInput,
  limits: Limits = LIMITS,
): Approximation | Failure {
  const equation = equationOf(input);
  const step = (x: Matrix, f: Matrix): Matrix | string => {
    const direction = correctorAt(input, x)(f);
    if (!direction) return "the derivative is singular at an iterate; try another --start";
    return lineSearch(equation, { x, f, direction }, 2);
  };
  return iterate(equation, { start: input.start ?? defaultStart(input), step }, limits);
}
