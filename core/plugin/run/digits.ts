/** How far an enclosure of any length is from a goal. These measures enter no bound. */
import { MOST_DIGITS } from "../../ball/decimal/decimal_long.ts";
import { largestLogs, logSizes } from "../../ball/long/measures.ts";
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { modulusAt } from "../../linalg/dense/arithmetic.ts";
import { maxAbs } from "../../linalg/dense/norms.ts";
import type { Goal } from "../define/types.ts";
import { maxRadius } from "./score.ts";

/** The bits of a decimal digit. */
export const BITS_PER_DIGIT: number = Math.LN10 / Math.LN2;
/** Up to this many digits a result is given in doubles alone. */
export const DOUBLE_DIGITS = 16;
/** No arithmetic on two doubles reaches more digits. */
export const TWO_DOUBLE_DIGITS = 30;
/** Rounding a midpoint to a double can cost this share of it, so that no more digits are sure. */
const ROUNDING = 1.12e-16, SURE_DIGITS = 15.9;
/** Printing a long result can cost this many digits. */
export const PRINTING = 0.02;
/** log₂ of a radius within a few digits of underflow, and of the least that can be printed. */
const DOUBLE_FLOOR = -1013, LONG_FLOOR = -32_800;

/** log₂ of each midpoint's modulus and radius, or without `each` of the largest ones. */
export function logParts(
  x: BallMatrix,
  each = false,
): { mid: ArrayLike<number>; rad: ArrayLike<number> } {
  if (x.long) return each ? logSizes(x) : largestLogs(x);
  if (!each) return { mid: [Math.log2(maxAbs(x.mid))], rad: [Math.log2(maxRadius(x))] };
  return {
    mid: x.mid.re.map((_, at) => Math.log2(modulusAt(x.mid, at))),
    rad: x.radii().map(Math.log2),
  };
}

/** The normwise digits, or those of the worst entry, without limit: ∞ if x is exact. */
export function digitsOf(x: BallMatrix, entrywise = false, floor = -Infinity): number {
  const { mid, rad } = logParts(x, entrywise);
  let bits = Infinity;
  for (let i = 0; i < rad.length; i++) {
    if (!(rad[i] <= floor)) bits = Math.min(bits, mid[i] > rad[i] ? mid[i] - rad[i] : 0);
  }
  return bits / BITS_PER_DIGIT;
}

/** The normwise digits of a long result as printed. One that is exact has all that were asked for. */
export function longDigits(x: BallMatrix, asked: number): number {
  const digits = digitsOf(x);
  return digits === Infinity ? asked : Math.max(0, Math.min(digits - PRINTING, MOST_DIGITS - 1));
}

/** The digits that an enclosure needs to have the goal's once it is rounded or printed. */
export function digitsNeeded({ digits }: Goal): number {
  if (digits > DOUBLE_DIGITS) return digits + PRINTING;
  return -Math.log10(10 ** -Math.min(digits, SURE_DIGITS) - ROUNDING);
}

/** The digits that x lacks. A radius at the end of the range of the result's format lacks none. */
export function shortfall(x: BallMatrix, goal: Goal): number {
  const floor = goal.digits > DOUBLE_DIGITS ? LONG_FLOOR : DOUBLE_FLOOR;
  return Math.max(0, digitsNeeded(goal) - digitsOf(x, goal.entrywise, floor));
}

/** What the format of the result takes from an enclosure that has met its goal, as notes. */
export function formatNotes(x: BallMatrix, goal: Goal): string[] {
  const digits = goal.digits > DOUBLE_DIGITS ? goal.digits : Math.min(goal.digits, SURE_DIGITS);
  const { mid, rad } = logParts(x), least = goal.digits > DOUBLE_DIGITS ? LONG_FLOOR : -1074;
  if (rad[0] > -Infinity && mid[0] - Math.max(rad[0], least) < digits * BITS_PER_DIGIT) {
    return [
      "The digits are limited by underflow: the result is zero, or too small for its format.",
    ];
  }
  return digits < goal.digits && rad[0] > -Infinity
    ? [
      "The digits are limited by the result's format: a double holds about 16; ask for 17 or more.",
    ]
    : [];
}

/** The number of entries whose enclosures hold zero, and whose radii are above a limit. */
export function countUnresolved(x: BallMatrix, above = 0): number {
  let count = 0;
  if (x.long) {
    const { mid, rad } = logSizes(x);
    return rad.reduce((sum, r, i) => r > Math.log2(above) && r >= mid[i] ? sum + 1 : sum, 0);
  }
  for (let i = 0, { rad } = x; rad && i < rad.length; i++) {
    if (rad[i] > above && rad[i] >= Math.abs(x.mid.re[i]) && rad[i] >= modulusAt(x.mid, i)) count++;
  }
  return count;
}
