/** Long entries as decimals that are true as written (docs/proofs/decimals.md, "Long decimals"). */
import type { LongMatrix } from "../long/long_matrix.ts";
import { type Dyadic, dyadicOfNumber, dyadicOfSize } from "../long/ratios.ts";
import { bitLength } from "../scalar/ratio.ts";
import { MAX_DIGITS, MAX_EXPONENT } from "./decimal_exact.ts";
import { layOut, type PrintedDisc } from "./decimal_print.ts";

/** The most digits printed, so that the reader takes them back. */
export const MOST_DIGITS: number = MAX_DIGITS - 10;
/** Likewise the lowest decimal place. */
const LOWEST_PLACE = 99 - MAX_EXPONENT;
/** The digits of a printed radius, less one. */
const RADIUS_PLACES = 2;

/** The powers of ten that have been needed. */
const POWERS: bigint[] = [];

/** About log₁₀|x|, and at most that. */
function decimalSize({ mantissa, exponent }: Dyadic): number {
  return mantissa === 0n
    ? -Infinity
    : Math.floor((bitLength(mantissa) - 1 + exponent) * Math.LN2 / Math.LN10);
}

/** A decimal place down to which x has all its digits. */
function lastPlace({ mantissa, exponent }: Dyadic): number {
  return mantissa === 0n ? 0 : Math.min(0, exponent + bitLength(mantissa & -mantissa) - 1);
}

/** An integer less than 1 away from x/10^place, and 1 if it is not equal to that, else 0. */
function inUnits(x: Dyadic, place: number): [bigint, bigint] {
  const { mantissa, exponent } = x;
  if (mantissa === 0n) return [0n, 0n];
  if (decimalSize(x) < place - 10) return [0n, 1n];
  const power = POWERS[Math.abs(place)] ??= 10n ** BigInt(Math.abs(place));
  if (place <= 0 && exponent < 0) {
    const scaled = mantissa * power, shift = BigInt(-exponent), whole = scaled >> shift;
    return [whole, whole << shift === scaled ? 0n : 1n];
  }
  const top = (place < 0 ? mantissa * power : mantissa) << BigInt(Math.max(exponent, 0));
  const bottom = (place < 0 ? 1n : power) << BigInt(Math.max(-exponent, 0));
  const whole = top / bottom;
  return [whole, whole * bottom === top ? 0n : 1n];
}

/** The entry at a row-major index, to the digits that its radius leaves it. Its doubles are finite. */
export function formatLong(x: LongMatrix, at: number): PrintedDisc {
  const parts = (x.im ? [x.re, x.im] : [x.re]).map((part) => dyadicOfNumber(part, at));
  const radius = dyadicOfSize(x.rad, at);
  const place = Math.max(
    radius.mantissa === 0n
      ? Math.min(...parts.map(lastPlace))
      : decimalSize(radius) - RADIUS_PLACES,
    Math.max(...parts.map(decimalSize)) - MOST_DIGITS,
    LOWEST_PLACE,
  );
  const [re, im] = parts.map((part) => inUnits(part, place)),
    [whole, rest] = inUnits(radius, place);
  const rad = layOut(whole + rest + re[1] + (im ? im[1] : 0n), place);
  return { re: layOut(re[0], place), im: im && layOut(im[0], place), rad };
}
