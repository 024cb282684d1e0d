/**
 * The inverse of the derivative, in floating point. At X the derivative is D ↦ TD + ADX with
 * T = AX + B, where A and X may both be singular. For a shift σ that makes P = T + σA and
 * Y = X − σI regular, it is D ↦ P(P⁻¹A·D + D·Y⁻¹)Y: a Sylvester operator between two products.
 */
import {
  add,
  addIdentity,
  addScaled,
  allFinite,
  type Matrix,
  multiply,
  norm1,
  scale,
} from "../../../core/linalg/dense/mod.ts";
import { inverse } from "../../../core/linalg/factor/mod.ts";
import { schur } from "../../../core/linalg/schur/mod.ts";
import {
  compose,
  type LinearMap,
  sandwich,
  sylvesterInverse,
} from "../../../core/linalg/sylvester/mod.ts";
import type { QmeInput } from "../input.ts";
import { rootScale } from "./spectrum.ts";

/** In units of ‖X‖₁, so that Y is well conditioned. The one with the least ‖P⁻¹‖ is taken. */
const SHIFTS = [1.7, -1.9, 3.1];

/** P⁻¹ and Y⁻¹ for the best shift, or null if no shift serves. */
export function shiftedInverses(
  { a: { mid: a }, b }: QmeInput,
  x: Matrix,
): [Matrix, Matrix] | null {
  const t = add(multiply(a, x), b.mid), unit = rootScale(x, { t, a });
  const [best] = SHIFTS.flatMap((factor) => {
    const left = inverse(addScaled(t, factor * unit, a));
    return left ? [{ left, shift: factor * unit, norm: norm1(left) }] : [];
  }).sort((p, q) => p.norm - q.norm);
  const right = best && inverse(addIdentity(x, -best.shift));
  return right ? [best.left, right] : null;
}

/** Factors the derivative at x. If it is singular the map yields NaN, or is null. */
export function derivativeInverse(input: QmeInput, x: Matrix): LinearMap | null {
  const inverses = shiftedInverses(input, x);
  if (!inverses) return null;
  const [left, right] = inverses;
  const middle = sylvesterInverse(schur(multiply(left, input.a.mid)), schur(right));
  return middle && compose(middle, sandwich(left, right));
}

/** Gives Newton's correction for a residual; null if the derivative is singular. */
export type Corrector = (f: Matrix) => Matrix | null;

/** The corrector at x, with the derivative factored once. */
export function correctorAt(input: QmeInput, x: Matrix): Corrector {
  const solver = derivativeInverse(input, x);
  return (f) => {
    const correction = solver?.apply(scale(f, -1));
    return correction && allFinite(correction) ? correction : null;
  };
}
