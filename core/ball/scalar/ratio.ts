/** Balls around exact rational numbers (docs/proofs.md, "Rational constants"). */
import { pow2, sumError } from "./binary64.ts";
import { type Ball, ball, ballLdexp, ballNeg } from "./scalar.ts";

/** The number of binary digits of |x|; 0 for zero. */
export function bitLength(x: bigint): number {
  if (x === 0n) return 0;
  const hex = (x < 0n ? -x : x).toString(16);
  return 4 * hex.length + 28 - Math.clz32(parseInt(hex[0], 16));
}

/** A ball around numerator / denominator, about 2⁻¹⁰⁴ wide relative to it; a point if it fits. */
export function ballFromRatio(numerator: bigint, denominator: bigint): Ball {
  if (denominator === 0n) throw new RangeError("Cannot enclose a ratio: the denominator is zero");
  if (denominator < 0n) return ballFromRatio(-numerator, -denominator);
  if (numerator < 0n) return ballNeg(ballFromRatio(-numerator, denominator));
  if (numerator === 0n) return ball(0);
  // The quotient has 105 or 106 bits, so each of its halves is a double.
  const shift = 105 - bitLength(numerator) + bitLength(denominator);
  const top = shift > 0 ? numerator << BigInt(shift) : numerator;
  const bottom = shift > 0 ? denominator : denominator << BigInt(-shift);
  const quotient = top / bottom;
  const high = Number(quotient >> 53n) * pow2(53), rest = Number(BigInt.asUintN(53, quotient));
  const mid = high + rest, rad = quotient * bottom === top ? 0 : 1;
  return ballLdexp({ mid, low: sumError(high, rest, mid), rad }, -shift);
}
