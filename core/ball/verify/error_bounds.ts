/** Proved bounds on the error of someone else's answer (docs/proofs/check.md). */
import { maxAbs } from "../../linalg/dense/norms.ts";
import type { Matrix } from "../../linalg/dense/matrix.ts";
import type { BallMatrix } from "../matrix/ball_matrix.ts";
import { subtract } from "../matrix/linear.ts";
import { magnitude, mignitude } from "../matrix/magnitude.ts";
import { divDown, divUp } from "../scalar/rounding.ts";

/** lower ≤ a quantity ≤ upper. */
export interface Bounds<T = number> {
  readonly lower: T;
  readonly upper: T;
}

/** Bounds that hold for every answer C and every true value X of the two sets. */
export interface ErrorBounds {
  /** Of |C − X|, entry by entry. */
  readonly entries: Bounds<Matrix>;
  /** Of max |C − X|. */
  readonly absolute: Bounds;
  /** Of max |C − X| / max |X|, where 0/0 is 0. Infinite where X may be, or is, zero. */
  readonly relative: Bounds;
}

/** The most correct digits that are told apart. 10^MOST_DIGITS is a double. */
export const MOST_DIGITS = 17;

function moduli(x: BallMatrix): Bounds<Matrix> {
  const lower = mignitude(x), upper = magnitude(x);
  // An entry that overflowed gives no bound.
  upper.re.forEach((bound, at) => {
    if (bound < Infinity && lower.re[at] < Infinity) return;
    lower.re[at] = 0;
    upper.re[at] = Infinity;
  });
  return { lower, upper };
}

function largest({ lower, upper }: Bounds<Matrix>): Bounds {
  return { lower: maxAbs(lower), upper: maxAbs(upper) };
}

function quotient(error: Bounds, size: Bounds): Bounds {
  if (error.upper === 0) return error;
  if (size.upper === 0) return { lower: error.lower > 0 ? Infinity : 0, upper: Infinity };
  const overflows = error.lower / size.upper === Infinity;
  return {
    lower: overflows ? Number.MAX_VALUE : Math.max(0, divDown(error.lower, size.upper)),
    upper: divUp(error.upper, size.lower),
  };
}

/** Bounds the error of `answer`, given an enclosure of the true value with the same shape. */
export function errorBounds(answer: BallMatrix, truth: BallMatrix): ErrorBounds {
  const entries = moduli(subtract(answer, truth)), absolute = largest(entries);
  return { entries, absolute, relative: quotient(absolute, largest(moduli(truth))) };
}

/** The same bounds with `least` as the lower one of the largest error: a set's holds in any order. */
export function withLeastError(bounds: ErrorBounds, truth: BallMatrix, least: number): ErrorBounds {
  const absolute = { lower: least, upper: bounds.absolute.upper };
  return { ...bounds, absolute, relative: quotient(absolute, largest(moduli(truth))) };
}

/** Bounds of the largest k from 1 to MOST_DIGITS with error ≤ 10⁻ᵏ, which is 0 if there is none. */
export function correctDigits(error: Bounds): Bounds {
  let lower = 0, upper = 0;
  for (let k = 1, power = 10; k <= MOST_DIGITS; k++, power *= 10) {
    if (error.upper <= divDown(1, power)) lower = k;
    if (!(error.lower > divUp(1, power))) upper = k;
  }
  return { lower, upper };
}
