/** Measures of an enclosure's sharpness. They are reports, and enter no bound. */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { UNIT } from "../../ball/scalar/rounding.ts";
import { allocateUnfilled } from "../../kernel/mod.ts";
import { modulusAt } from "../../linalg/dense/arithmetic.ts";
import { maxAbs } from "../../linalg/dense/norms.ts";

/** The digits of a double: 53 bits. */
export const FULL_DIGITS = 53 * Math.LOG10E * Math.LN2;

/** How sharp an enclosure is. */
export interface Score {
  /** Mean of `entryDigits`: Frommer and Hashemi's (5.1), as printed. */
  readonly digits: number;
  readonly digitsStd: number;
  readonly normwiseDigits: number;
  /** The mean over the entries that exclude zero, as in that paper's tables; NaN if none does. */
  readonly resolvedDigits: number;
  /** The share of such entries. */
  readonly resolvedShare: number;
  readonly maxRadius: number;
}

/** The largest radius; NaN if any is. */
export function maxRadius(x: BallMatrix): number {
  return x.rad ? maxAbs({ rows: x.rows, cols: x.cols, re: x.rad, im: null }) : 0;
}

/** −log₁₀(max rad / max |mid|), kept between 0 and 17, which is what an exact result scores. */
export function normwiseDigits(x: BallMatrix): number {
  const radius = maxRadius(x);
  if (radius === 0) return 17;
  const digits = Math.log10(maxAbs(x.mid)) - Math.log10(radius);
  return digits > 0 ? Math.min(17, digits) : 0;
}

/** Each entry's digits, from 0 to 53 bits: relative, or absolute if the entry contains zero. */
function entryDigits(x: BallMatrix): Float64Array {
  const digits = allocateUnfilled(x.mid.re.length), rad = x.radii();
  for (let i = 0; i < digits.length; i++) {
    const size = modulusAt(x.mid, i), precision = size > rad[i] ? rad[i] / size : rad[i];
    digits[i] = precision <= UNIT ? FULL_DIGITS : Math.max(0, -Math.log10(precision));
  }
  return digits;
}

/** All measures at once. */
export function score(x: BallMatrix): Score {
  const each = entryDigits(x), rad = x.radii(), count = each.length;
  let sum = 0, resolvedSum = 0, resolved = 0, squares = 0;
  for (let i = 0; i < count; i++) {
    sum += each[i];
    if (modulusAt(x.mid, i) > rad[i]) {
      resolvedSum += each[i];
      resolved++;
    }
  }
  // The empty set is known exactly.
  const digits = count > 0 ? sum / count : FULL_DIGITS;
  for (let i = 0; i < count; i++) squares += (each[i] - digits) * (each[i] - digits);
  return {
    digits,
    digitsStd: Math.sqrt(squares / Math.max(1, count)),
    normwiseDigits: normwiseDigits(x),
    resolvedDigits: resolvedSum / resolved,
    resolvedShare: resolved / count,
    maxRadius: maxRadius(x),
  };
}
