/** Typed numbers as exact rationals, and their nearest doubles (docs/proofs/decimals.md). */
import { ldexp, toDyadic } from "../scalar/binary64.ts";

/** The most digits in a number. Every double can be written out in full with fewer. */
export const MAX_DIGITS = 1100;
/** The largest magnitude of a written exponent. */
export const MAX_EXPONENT = 9999;

/** A numerator and a positive denominator. */
export type Ratio = readonly [bigint, bigint];

/** Why a text gives no number. */
export type Fault = "malformed" | "digits" | "exponent" | "overflow";

const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:[ed]([+-]?\d+))?$/i;

/** The text with the Unicode minus, and the dashes that editors put in its place, as `-`. */
export function plainMinus(text: string): string {
  return text.replace(/[\u2212\u2010-\u2013\ufe63\uff0d]/g, "-");
}

function decimalRatio(text: string): Ratio | Fault {
  const [, sign, whole = "", fraction = "", written = "0"] = DECIMAL.exec(text.trim()) ?? [];
  const digits = whole + fraction;
  if (digits === "") return "malformed";
  if (digits.length > MAX_DIGITS) return "digits";
  if (Math.abs(Number(written)) > MAX_EXPONENT) return "exponent";
  const exponent = Number(written) - fraction.length, integer = BigInt(sign + digits);
  const power = 10n ** BigInt(Math.abs(exponent));
  return exponent < 0 ? [integer, power] : [integer * power, 1n];
}

/** The exact value of a decimal, or of a quotient of two decimals. */
export function parseRatio(text: string): Ratio | Fault {
  const [above, below = "1", excess] = plainMinus(text).split("/", 3);
  const top = decimalRatio(above), bottom = decimalRatio(below);
  if (typeof top === "string") return top;
  if (typeof bottom === "string") return bottom;
  if (excess !== undefined || bottom[0] === 0n) return "malformed";
  const sign = bottom[0] < 0n ? -1n : 1n;
  return [sign * top[0] * bottom[1], sign * top[1] * bottom[0]];
}

/** The ratio rounded to the nearest double, ties to even; an infinity if that overflows. */
export function nearestDouble([numerator, denominator]: Ratio): number {
  if (numerator === 0n) return 0;
  if (numerator < 0n) return 0 - nearestDouble([-numerator, denominator]);
  const shift = 64 - 4 * (numerator.toString(16).length - denominator.toString(16).length);
  const top = numerator << BigInt(Math.max(shift, 0));
  const bottom = denominator << BigInt(Math.max(-shift, 0));
  const quotient = top / bottom, inexact = quotient * bottom !== top;
  const lastPlace = Math.max(quotient.toString(2).length - shift - 53, -1074);
  const dropped = BigInt(lastPlace + shift), kept = quotient >> dropped;
  const rest = quotient - (kept << dropped), half = 1n << (dropped - 1n);
  const roundsUp = rest > half || (rest === half && (inexact || (kept & 1n) === 1n));
  return ldexp(Number(roundsUp ? kept + 1n : kept), lastPlace);
}

/** The ratio minus a finite double, exactly. */
export function minusDouble([numerator, denominator]: Ratio, x: number): Ratio {
  const { mantissa, exponent } = toDyadic(x), shift = BigInt(Math.abs(exponent));
  if (exponent >= 0) return [numerator - (mantissa << shift) * denominator, denominator];
  return [(numerator << shift) - mantissa * denominator, denominator << shift];
}
