/** What floating-point eigenvalues say against a function's value. Nothing here is proved. */
import { isExact, seemsSingular } from "../../core/ball/long/mod.ts";
import { type BallMatrix, midpoint } from "../../core/ball/matrix/mod.ts";
import { type Complex, isHermitian, maxAbs } from "../../core/linalg/dense/mod.ts";
import { isSteady, nearest, spoken } from "../equations/mod.ts";
import type { MatrixFunction } from "./function.ts";

/** Rounding can scatter a defective eigenvalue by this share of itself, or at zero of the matrix. */
const NEAR = { cut: 1e-2, zero: 1e-7 };

/** Why there may be no value. */
export interface Objection {
  readonly reason: string;
  /** Whether it is so likely that an expensive attempt would be wasted. */
  readonly firm: boolean;
}

const modulus = ({ re, im }: Complex): number => Math.hypot(re, im);
const found = (z: Complex): string => `A has an eigenvalue at about ${spoken(z)}`;

/** The objection to a singular matrix, which no precision can overcome. */
export function singularity(f: MatrixFunction, a: BallMatrix): string | null {
  if (!f.needsInverse || !seemsSingular(isExact(a) ? a : midpoint(a))) return null;
  return `${isExact(a) ? "A" : "the midpoint of A"} is all but certainly singular, and with the ` +
    `eigenvalue 0 there is no ${f.name}`;
}

/** The objection that the eigenvalues of the midpoint raise, if any. */
export function objectionTo(
  f: MatrixFunction,
  { mid }: BallMatrix,
  spectrum: readonly Complex[],
): Objection | null {
  const { cut } = f, floor = NEAR.zero * maxAbs(mid);
  if (cut) {
    const clear = spectrum.filter((z) => modulus(z) > floor);
    const { item, distance } = nearest(clear, (z) => cut.distance(z) / modulus(z));
    if (distance < NEAR.cut) {
      const reason = `${found(item)}, on or near ${cut.name}, where there is no ${f.name}`;
      // A perturbation that keeps the structure keeps such an eigenvalue on the real axis.
      const staysReal = item.im === 0 && (!mid.im || isHermitian(mid));
      return { reason, firm: distance === 0 && staysReal && isSteady(mid, item) };
    }
  }
  const least = nearest(spectrum, modulus);
  if (f.needsInverse && least.distance <= floor) {
    const reason = `${found(least.item)}, which was not told from 0, where there is no ${f.name}`;
    return { reason, firm: false };
  }
  const huge = spectrum.find((z) => !(modulus(f.at(z)) < Infinity));
  if (!huge) return null;
  return { reason: `the result overflows binary64: ${found(huge)}`, firm: isSteady(mid, huge) };
}
