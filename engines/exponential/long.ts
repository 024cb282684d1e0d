/**
 * The exponential at any precision and range: Taylor's series by the method of Paterson and
 * Stockmeyer, and squaring. If ‖B‖∞ ≤ 1, the terms from degree d = mw on sum to at most
 * 2‖Bʷ‖ᵐ/d!. See docs/proofs/expm-auto.md.
 */
import type { Ratio } from "../../core/ball/decimal/mod.ts";
import {
  bitsOf,
  FIXED_ORDER,
  FIXED_SLICES,
  fixedCombiner,
  fixedLevel,
  fixedNorm,
  fixedProduct,
  fromFixed,
  isBounded,
  lengthen,
  LIMB_BITS,
  longPrecision,
  polynomial,
  radiusExponent,
  sizeExponent,
  toFixed,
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
import { addUp, bitLength, exponentOf, ldexp } from "../../core/ball/scalar/mod.ts";
import { Carried } from "../../core/kernel/mod.ts";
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
/** And this much further in fixed point, whose precision has fewer roundings to pay for. */
const FIXED_GUARD = 4;
/** With more squarings an exponent could leave the range of exact integers. */
const MOST_SQUARINGS = 40;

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

/** The number of powers that makes a series of this many bits cheapest. */
function widthFor(bits: number): number {
  return Math.max(2, Math.ceil(Math.sqrt(bits / BITS_A_TERM)));
}

/** The coefficients that the bits take if ‖Bʷ‖∞ ≤ 2^last, and an exponent that bounds the rest. */
function truncation(bits: number, width: number, last: number): { terms: Ratio[]; tail: number } {
  const terms: Ratio[] = [];
  for (let blocks = 1, factorial = 1n;; blocks++) {
    for (let k = 0; k < width; k++) factorial *= BigInt(terms.push([1n, factorial]));
    const tail = 2 + blocks * Math.min(0, last) - bitLength(factorial);
    if (tail < -bits - SPARE_BITS) return { terms, tail };
  }
}

/** The squarings for ‖A‖∞ < 2^size, which bring the norm to 1 or below. */
function squaringsFor(size: number, bits: number): number {
  return Math.max(0, size + Math.max(0, Math.floor(Math.sqrt(bits) / BITS_A_HALVING) - 2));
}

/** exp(B) for ‖B‖∞ ≤ 1. */
function series(b: BallMatrix, precision: Precision): BallMatrix {
  const bits = bitsOf(precision), powers = [b];
  let last = normExponent(b);
  while (powers.length < widthFor(bits) && last > -bits) {
    powers.push(multiply(powers.at(-1)!, b, precision));
    last = normExponent(powers.at(-1)!);
  }
  const { terms, tail } = truncation(bits, powers.length, last), sum = polynomial(powers, terms);
  return last === -Infinity ? sum : within(sum, tail);
}

/**
 * `longExponential` in fixed point: several times faster, but with one radius for all entries. Null
 * if A is complex, too large or too long for that, or if the squarings lose every digit.
 */
export function fixedExponential(
  a: BallMatrix,
  { slices }: Required<Precision>,
): BallMatrix | null {
  const bits = bitsOf({ slices }), squarings = squaringsFor(normExponent(a), bits);
  if (
    a.isComplex || a.rows > FIXED_ORDER || slices > FIXED_SLICES || !(squarings < MOST_SQUARINGS)
  ) return null;
  const powers = [toFixed(a, slices, 0 - squarings)];
  const width = widthFor(bits);
  while (powers.length < width) powers.push(fixedProduct(powers.at(-1)!, powers[0]));
  const highest = powers.pop()!, block = fixedCombiner(powers);
  const { last } = highest, shrinking = exponentOf(fixedNorm(highest)) + 1;
  const { terms, tail } = truncation(bits + FIXED_GUARD, width, shrinking);
  const x = new Carried(() => block(terms.splice(-width)));
  while (terms.length > 0) {
    // Each later step shrinks the error of this one.
    const later = terms.length / width - 1;
    const spare = Math.min(last, Math.floor(later * Math.max(0, -shrinking) / LIMB_BITS));
    x.update((y) => fixedProduct(highest, y, { plus: block(terms.splice(-width)), spare }));
  }
  x.update((y) => ({
    ...y,
    error: addUp(y.error, ldexp(1, Math.max(0, tail + LIMB_BITS * last))),
  }));
  let exponent = 0;
  for (let step = 0; step < squarings; step++) {
    x.update((y) => {
      const [level, shift] = fixedLevel(y);
      exponent = 2 * (exponent - shift);
      return fixedProduct(level, level);
    });
  }
  const result = fromFixed(x.value, exponent);
  return isBounded(result) ? result : null;
}

/** An enclosure of exp(A) for every member. Null if the squarings lose every digit. */
export function longExponential(
  a: BallMatrix,
  precision: Precision,
): BallMatrix | "overflow" | null {
  const working = longPrecision(bitsOf(precision)), long = lengthen(a, working);
  const size = normExponent(long);
  if (Number.isNaN(size)) return null;
  const squarings = squaringsFor(size, bitsOf(working));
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
