/** Between long matrices and exact rationals (docs/proofs/long.md, "Conversions"). */
import type { Ratio } from "../decimal/decimal_exact.ts";
import { toDyadic } from "../scalar/binary64.ts";
import { bitLength } from "../scalar/ratio.ts";
import { limbsFor, type LongMatrix, type Ratios, unlessZero, upperSizes } from "./long_matrix.ts";
import { longWiden } from "./moves.ts";
import { HEAD, type Numbers, Register, zeroNumbers } from "./register.ts";
import { LIMB_BITS, type Sizes, SizeSum, zeroSizes } from "./sizes.ts";

/** The number mantissa·2^exponent. */
export interface Dyadic {
  readonly mantissa: bigint;
  readonly exponent: number;
}

const LIMB = BigInt(LIMB_BITS);

/** An enclosure of the exact entries: a point where the precision holds them. */
export function longOfRatios({ rows, cols, re, im, rad }: Ratios, slices: number): LongMatrix {
  const size = rows * cols, length = limbsFor(slices), errors = zeroSizes(size);
  const register = new Register(length + 1), error = new SizeSum();
  const divide = ([numerator, denominator]: Ratio, target: Numbers, at: number): void => {
    if (numerator === 0n) return;
    // The quotient is below β^(place + 1), and is taken down to the place `last`.
    const place = Math.floor((bitLength(numerator) - bitLength(denominator)) / LIMB_BITS);
    const last = place - length, shift = LIMB * BigInt(Math.abs(last));
    const top = last < 0 ? numerator << shift : numerator;
    const bottom = last < 0 ? denominator : denominator << shift;
    let quotient = top / bottom;
    register.open(place);
    if (quotient * bottom !== top) register.lost = 1;
    for (let t = HEAD + length; t > HEAD; t--, quotient >>= LIMB) {
      register.slots[t] = Number(BigInt.asUintN(LIMB_BITS, quotient));
    }
    register.slots[HEAD] = Number(quotient);
    register.store(target, at, error);
  };
  const real = zeroNumbers(size, length), imaginary = im ? zeroNumbers(size, length) : null;
  for (let at = 0; at < size; at++) {
    divide(re[at], real, at);
    if (im) divide(im[at], imaginary!, at);
    error.store(errors, at);
  }
  const center = { rows, cols, slices, re: real, im: imaginary, rad: unlessZero(errors) };
  return rad ? longWiden(center, upperSizes(longOfRatios({ rows, cols, re: rad }, 2))) : center;
}

/** Number i, exactly. */
export function dyadicOfNumber({ length, limbs, places }: Numbers, i: number): Dyadic {
  if (places[i] === -Infinity) return { mantissa: 0n, exponent: 0 };
  let mantissa = 0n;
  for (let t = 0; t < length; t++) mantissa = (mantissa << LIMB) + BigInt(limbs[i * length + t]);
  return { mantissa, exponent: LIMB_BITS * (places[i] - length + 1) };
}

/** Size i, exactly. It must be a bound. */
export function dyadicOfSize(sizes: Sizes | null, i: number): Dyadic {
  const { mantissa, exponent } = toDyadic(sizes ? sizes.fractions[i] : 0);
  return { mantissa, exponent: sizes ? exponent + LIMB_BITS * sizes.places[i] : 0 };
}
