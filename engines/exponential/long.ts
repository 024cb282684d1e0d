/**
 * The exponential at any precision and range: Taylor's series by the method of Paterson and
 * Stockmeyer, and squaring. If ‖B‖∞ ≤ 1, the terms from degree d = mw on sum to at most
 * 2‖Bʷ‖ᵐ/d!. See docs/proofs/expm-auto.md.
 */
import type { Ratio } from "../../core/ball/decimal/mod.ts";
import {
  bitsOf,
  isBounded,
  lengthen,
  longPrecision,
  polynomial,
  radiusExponent,
  sizeExponent,
  widenBy,
} from "../../core/ball/long/mod.ts";
import {
  BallMatrix,
  filled,
  hadamard,
  normInfUp,
  scaleByPow2,
} from "../../core/ball/matrix/mod.ts";
import { multiply, type Precision } from "../../core/ball/product/mod.ts";
import { bitLength, exponentOf } from "../../core/ball/scalar/mod.ts";
import { zeroKeeper } from "./structure.ts";

/** Beyond 2 to ± this power a result is zero or infinite for every purpose. */
const FAR = 1e9;

/** Doubles measure a matrix whose size is within 2 to ± this power. */
const IN_RANGE = 900;
/** About the bits that a term of the series gains, which sets the number of powers. */
const BITS_A_TERM = 9;
/** The cheapest pass halves the norm below 4 once for each so many in the root of the bits. */
const BITS_A_HALVING = 5;
/** The tail is left this far below the precision. */
const SPARE_BITS = 8;

/** x with 2^exponent added to each radius. */
function within(x: BallMatrix, exponent: number): BallMatrix {
  const ones = lengthen(BallMatrix.exact(filled(x, 1)), longPrecision(0));
  return widenBy(x, scaleByPow2(ones, exponent));
}

/** An integer e with ‖X‖∞ < 2ᵉ for every member; −∞ for zero. */
function normExponent(x: BallMatrix): number {
  const largest = sizeExponent(x);
  if (!Number.isFinite(largest)) return largest;
  const shift = Math.abs(largest) < IN_RANGE ? 0 : largest;
  return shift + exponentOf(normInfUp(scaleByPow2(x, 0 - shift))) + 1;
}

/** exp(B) for ‖B‖∞ ≤ 1: as many blocks of the series as the precision takes, widened by the rest. */
function series(b: BallMatrix, precision: Precision): BallMatrix {
  const bits = bitsOf(precision), powers = [b];
  let last = normExponent(b);
  while (powers.length < Math.max(2, Math.sqrt(bits / BITS_A_TERM)) && last > -bits) {
    powers.push(multiply(powers.at(-1)!, b, precision));
    last = normExponent(powers.at(-1)!);
  }
  const coefficients: Ratio[] = [];
  for (let blocks = 1, factorial = 1n;; blocks++) {
    for (let k = 0; k < powers.length; k++) factorial *= BigInt(coefficients.push([1n, factorial]));
    const tail = 2 + blocks * Math.min(0, last) - bitLength(factorial);
    if (tail >= -bits - SPARE_BITS) continue;
    const sum = polynomial(powers, coefficients);
    return last === -Infinity ? sum : within(sum, tail);
  }
}

/** An enclosure of exp(A) for every member. Null if the squarings lose every digit. */
export function longExponential(
  a: BallMatrix,
  precision: Precision,
): BallMatrix | "overflow" | null {
  const working = longPrecision(bitsOf(precision)), long = lengthen(a, working);
  const size = normExponent(long);
  if (Number.isNaN(size)) return null;
  const squarings = Math.max(
    0,
    size + Math.floor(Math.sqrt(bitsOf(working)) / BITS_A_HALVING) - 2,
    size,
  );
  const keepZeros = zeroKeeper(a) ?? ((x) => x);
  let x = keepZeros(series(scaleByPow2(long, 0 - squarings), working));
  for (let step = 0; step < squarings; step++) {
    x = multiply(x, x, working);
    const reach = sizeExponent(x);
    // As n·2^reach < 1, no later square has a larger entry.
    if (reach < -FAR) return keepZeros(within(hadamard(x, BallMatrix.zeros(1, 1)), reach));
    if (!isBounded(x) || (reach > 0 && radiusExponent(x) >= reach)) return null;
    if (reach > FAR) return "overflow";
  }
  return x;
}
