/**
 * The entries of a matrix file: the nearest double and its distance from the typed value. Most
 * numbers take a double-double path, the rest exact rationals (docs/proofs/decimals.md, "Reading").
 */
import { pow2, productError, sumError } from "../scalar/binary64.ts";
import { addUp, up } from "../scalar/rounding.ts";
import { type Fault, MAX_DIGITS, minusDouble, nearestDouble, parseRatio } from "./decimal_exact.ts";

/** The double nearest to a typed value, and a bound of their distance that is 0 if they are equal. */
export interface Rounded {
  readonly mid: number;
  readonly rad: number;
}

/** The integer head·10^tailLength + tail, times 10^exponent. Head and tail have 15 digits at most. */
interface Digits {
  readonly head: number;
  readonly tail: number;
  readonly tailLength: number;
  readonly exponent: number;
}

const FAST_EXPONENT = 250;
const EXACT_EXPONENT = 22;
const FAST_ERROR = pow2(-100);
const ZERO = 48, POINT = 46, PLUS = 43, MINUS = 45, LETTER_D = 100, LETTER_E = 101;

const powerHigh = new Float64Array(2 * FAST_EXPONENT + 1);
const powerLow = new Float64Array(2 * FAST_EXPONENT + 1);

/** The double nearest to 10ᵉ. Also puts the double nearest to the remainder into `powerLow`. */
function powerOfTen(e: number): number {
  const at = e + FAST_EXPONENT;
  if (powerHigh[at] === 0) {
    const power = 10n ** BigInt(Math.abs(e));
    const exact = e < 0 ? [1n, power] as const : [power, 1n] as const;
    powerHigh[at] = nearestDouble(exact);
    powerLow[at] = nearestDouble(minusDouble(exact, powerHigh[at]));
  }
  return powerHigh[at];
}

/** The exponent part that fills the text from `start` on: 0 if empty, NaN if malformed. */
function scanExponent(text: string, start: number): number {
  if (start === text.length) return 0;
  const letter = text.charCodeAt(start) | 32, sign = text.charCodeAt(start + 1);
  let at = start + (sign === PLUS || sign === MINUS ? 2 : 1), value = 0;
  if ((letter !== LETTER_E && letter !== LETTER_D) || at >= text.length) return NaN;
  for (; at < text.length; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9) return NaN;
    value = 10 * value + digit;
  }
  return sign === MINUS ? 0 - value : value;
}

/** The digits of an unsigned plain decimal, if it is one for the fast path. */
function scan(text: string, start: number): Digits | null {
  let head = 0, tail = 0, tailLength = 0, point = -1, at = start;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at), digit = code - ZERO;
    if (code === POINT && point < 0) point = at;
    else if (digit < 0 || digit > 9) break;
    else if (head < 1e14) head = 10 * head + digit;
    else if (++tailLength > 15) return null;
    else tail = 10 * tail + digit;
  }
  const length = at - start - (point < 0 ? 0 : 1);
  const exponent = scanExponent(text, at) - (point < 0 ? 0 : at - point - 1);
  const fits = length > 0 && length <= MAX_DIGITS && Math.abs(exponent) <= FAST_EXPONENT;
  return fits ? { head, tail, tailLength, exponent } : null;
}

/** Null where double-double arithmetic cannot tell the rounding, or whether it is exact. */
function roundFast({ head, tail, tailLength, exponent }: Digits, sign: number): Rounded | null {
  if (head === 0) return { mid: 0, rad: 0 };
  const shift = powerOfTen(tailLength), shifted = head * shift;
  const rest = productError(head, shift, shifted) + tail;
  const high = shifted + rest, low = sumError(shifted, rest, high);
  const power = powerOfTen(exponent), leading = high * power;
  const trailing = productError(high, power, leading) +
    (high * powerLow[exponent + FAST_EXPONENT] + low * power);
  const mid = leading + trailing, offset = Math.abs(sumError(leading, trailing, mid));
  const error = FAST_ERROR * leading;
  if (offset > error) {
    const rad = addUp(offset, error);
    return mid + rad === mid && mid - rad === mid ? { mid: sign * mid, rad } : null;
  }
  if (exponent > 0 || exponent < -EXACT_EXPONENT) return null;
  const inverse = powerOfTen(-exponent);
  const exact = mid * inverse === high && productError(mid, inverse, high) === low;
  return exact ? { mid: sign * mid, rad: 0 } : null;
}

function roundExactly(text: string): Rounded | Fault {
  const ratio = parseRatio(text);
  if (typeof ratio === "string") return ratio;
  const mid = nearestDouble(ratio);
  if (!Number.isFinite(mid)) return "overflow";
  const rest = minusDouble(ratio, mid);
  return { mid, rad: rest[0] === 0n ? 0 : up(Math.abs(nearestDouble(rest))) };
}

/** Reads a decimal or a fraction. A value below the range of doubles gives 0 with a radius. */
export function readDecimal(text: string): Rounded | Fault {
  const first = text.charCodeAt(0);
  const digits = scan(text, first === PLUS || first === MINUS ? 1 : 0);
  return (digits && roundFast(digits, first === MINUS ? -1 : 1)) ?? roundExactly(text);
}
