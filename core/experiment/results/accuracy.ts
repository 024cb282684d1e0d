/** The accuracy columns of a row. They are reports, and enter no bound. */
import { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { modulusAt } from "../../linalg/dense/arithmetic.ts";
import { maxAbs } from "../../linalg/dense/norms.ts";
import { type Matrix, shapeOf } from "../../linalg/dense/matrix.ts";
import type { OutputForm } from "../../plugin/define/outputs.ts";
import { BITS_PER_DIGIT, logParts, longDigits } from "../../plugin/run/digits.ts";
import { FULL_DIGITS, maxRadius, score } from "../../plugin/run/score.ts";
import { inOrderOf } from "../../plugin/run/unordered.ts";
import type { Details, FullRow } from "./row.ts";
import { rounded } from "./statistics.ts";

/** How many ranks of the sorted entry errors are kept. */
const RANKS = 101;

/** Where the curve of entry errors ends below: exact entries are drawn here. */
const LEAST_ERROR = 1e-17;

function digitsOf(error: number): number {
  return Math.max(0, Math.min(FULL_DIGITS, -Math.log10(error)));
}

/** Each error relative to the entry of x, or absolute where that entry contains zero. */
function relativeTo(x: BallMatrix, errors: Float64Array): Float64Array {
  return errors.map((error, i) => {
    const size = modulusAt(x.mid, i);
    return size > (x.rad?.[i] ?? 0) ? error / size : error;
  });
}

function distribution(sorted: Float64Array): Details {
  const ranks = Math.min(RANKS, sorted.length), counts = new Array<number>(17).fill(0);
  for (const error of sorted) counts[Math.max(0, Math.min(16, Math.floor(-Math.log10(error))))]++;
  const at = (k: number): number => {
    const error = sorted[Math.round(k * (sorted.length - 1) / Math.max(1, ranks - 1))];
    return Number(Math.min(308, Math.log10(Math.max(LEAST_ERROR, error))).toFixed(2));
  };
  return { entry_errors: Array.from({ length: ranks }, (_, k) => at(k)), digit_counts: counts };
}

/** Up to this goal, which is the highest of format version 1, a row measures the doubles. */
const SHORT_GOAL = 17;

/** The largest of some radii, from their logarithms. One below the range of doubles is not 0. */
function largestRadius(logs: Float64Array): number | undefined {
  const log = logs.reduce((a, b) => Math.max(a, b), -Infinity);
  return log === -Infinity ? 0 : rounded(Math.max(Number.MIN_VALUE, 2 ** log));
}

/** The accuracy columns of a long enclosure. An entry counts with at most the digits asked for. */
function longColumns(x: BallMatrix, asked: number): FullRow {
  const { mid, rad } = logParts(x, true), isResolved = (i: number): boolean => mid[i] > rad[i];
  const relative = Float64Array.from(rad, (r, i) => isResolved(i) ? r - mid[i] : r);
  const each = relative.map((log) => Math.max(0, Math.min(asked, -log / BITS_PER_DIGIT)));
  const mean = (list: Float64Array): number => list.reduce((a, b) => a + b, 0) / list.length;
  const digits = each.length > 0 ? mean(each) : asked,
    resolved = each.filter((_, i) => isResolved(i));
  const hundredths = (x: number): number | undefined =>
    rounded(Math.floor(100 * x + 1e-6) / 100, 6);
  return {
    digits: hundredths(digits),
    digits_std: Number(Math.sqrt(mean(each.map((d) => (d - digits) ** 2)) || 0).toFixed(3)),
    normwise_digits: hundredths(longDigits(x, asked)),
    resolved_digits: hundredths(mean(resolved)),
    resolved_share: rounded(resolved.length / each.length),
    max_radius: largestRadius(Float64Array.from(rad)),
    max_relative_radius: largestRadius(relative),
  };
}

/** How sharp an enclosure is, for a goal of so many digits. */
export function sharpness(x: BallMatrix, asked = SHORT_GOAL): FullRow {
  const measures = score(x), relative = relativeTo(x, x.radii()).sort();
  return {
    digits: rounded(measures.digits),
    digits_std: Number(measures.digitsStd.toFixed(3)),
    normwise_digits: rounded(measures.normwiseDigits),
    resolved_digits: rounded(measures.resolvedDigits),
    resolved_share: rounded(measures.resolvedShare),
    max_radius: rounded(measures.maxRadius),
    max_relative_radius: rounded(relative.at(-1)),
    ...distribution(relative),
    ...asked > SHORT_GOAL && x.long && longColumns(x, asked),
  };
}

/** How far an approximation is from the midpoint of an enclosure of the solution. */
export function deviation(x: Matrix, solution: BallMatrix, form: OutputForm = "matrix"): FullRow {
  if (x.rows === 0 && solution.rows === 0) return { error: 0, error_uncertainty: 0 };
  const reference = inOrderOf(BallMatrix.exact(x), solution, form), { mid } = reference;
  if (shapeOf(x) !== shapeOf(mid)) {
    return { reason: `no error: the result is ${shapeOf(x)}, the solution ${shapeOf(mid)}` };
  }
  const errors = x.re.map((re, i) =>
    x.im || mid.im
      ? Math.hypot(re - mid.re[i], (x.im?.[i] ?? 0) - (mid.im?.[i] ?? 0))
      : Math.abs(re - mid.re[i])
  );
  const radius = maxRadius(reference), size = maxAbs(mid) > radius ? maxAbs(mid) : 1;
  // An entry is known to be correct only as far as the reference is.
  const known = errors.map((error, i) => Math.max(error, reference.rad?.[i] ?? 0));
  const relative = relativeTo(reference, known).sort();
  return {
    error: rounded(errors.reduce((a, b) => Math.max(a, b), 0) / size),
    error_uncertainty: rounded(radius / size, 2),
    correct_digits: rounded(relative.reduce((sum, x) => sum + digitsOf(x), 0) / relative.length),
    ...distribution(relative),
  };
}
