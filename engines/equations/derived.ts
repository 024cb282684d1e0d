/** Coefficients that are computed from others, to whatever precision the proof comes to need. */
import { bitsOf, deferred, longPrecision, shorten } from "../../core/ball/long/mod.ts";
import type { BallMatrix } from "../../core/ball/matrix/mod.ts";
import type { Precision } from "../../core/ball/product/mod.ts";

/** What two doubles hold. */
const SHORT_BITS = 106;

/** The precision of x, or at least that of two doubles, with `lostBits` more. */
export function precisionFor(x: BallMatrix, lostBits: number): Precision {
  return longPrecision((x.long ? bitsOf(x.long) : SHORT_BITS) + lostBits);
}

/**
 * The result of `make` on `inputs`, as narrow as two doubles allow, and computed anew when a longer
 * one is needed. `make` is expected to lose `lostBits` of the precision that it is given.
 */
export function derived(
  inputs: readonly BallMatrix[],
  lostBits: number,
  make: (precision: Precision) => BallMatrix | null,
): BallMatrix | null {
  const at = (bits: number): BallMatrix | null => make(longPrecision(bits + lostBits));
  const now = at(SHORT_BITS);
  return now && deferred(shorten(now), inputs, (precision) => at(bitsOf(precision)));
}
