/** Newton's correction D of an approximate solvent: (AX + B)D + ADX = −F(X). */
import {
  add,
  addIdentity,
  addScaled,
  type Matrix,
  multiply,
  normFrobenius,
  scale,
} from "../../../core/linalg/dense/mod.ts";
import { inverse } from "../../../core/linalg/factor/mod.ts";
import { schur } from "../../../core/linalg/schur/mod.ts";
import { sylvesterSolver } from "../../../core/linalg/sylvester/mod.ts";
import type { QmeInput } from "../problem.ts";
import { safeInverse } from "./floating.ts";

/** Gives the correction for a residual; null if the derivative is singular. */
export type Corrector = (f: Matrix) => Matrix | null;

/** Solves SD + DT = right(f), with the Schur forms computed once. */
function sylvester(s: Matrix, t: Matrix, right: (f: Matrix) => Matrix): Corrector {
  const first = schur(s), second = schur(t);
  if (!first || !second) return () => null;
  const solver = sylvesterSolver(first, second);
  return (f) => solver(scale(right(f), -1));
}

/**
 * Factors the derivative at a given X. Division by A makes it a Sylvester operator. If A is
 * singular, a shift σ does: with M = AX + B + σA and Y = X − σI, M⁻¹AD + DY⁻¹ = −M⁻¹FY⁻¹.
 */
export function correctors({ a: { mid: a }, b: { mid: b } }: QmeInput): (x: Matrix) => Corrector {
  const divisor = safeInverse(a);
  if (divisor) {
    const p = multiply(divisor, b);
    return (x) => sylvester(add(x, p), x, (f) => multiply(divisor, f));
  }
  return (x) => {
    const shift = -Math.SQRT2 * (normFrobenius(x) || 1);
    const left = inverse(addScaled(add(multiply(a, x), b), shift, a));
    const right = inverse(addIdentity(x, -shift));
    if (!left || !right) return () => null;
    return sylvester(multiply(left, a), right, (f) => multiply(multiply(left, f), right));
  };
}
