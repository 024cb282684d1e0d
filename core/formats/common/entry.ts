/** One entry of a text format: a decimal, a fraction, or a complex number made of them. */
import {
  type Fault,
  MAX_DIGITS,
  MAX_EXPONENT,
  parseRatio,
  plainMinus,
  type Ratio,
} from "../../ball/decimal/decimal_exact.ts";
import { readDecimal, type Rounded } from "../../ball/decimal/decimal_read.ts";
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import type { Precision } from "../../ball/product/product.ts";
import { hypotUp } from "../../ball/scalar/rounding.ts";
import { quote } from "./source.ts";

/** The nearest double, or pair of doubles, and a bound of its distance from the typed value. */
export interface Entry extends Rounded {
  readonly im?: number;
  /** An interval or a formula: its radius is no rounding of a decimal, and `--as-double` keeps it. */
  readonly isSet?: boolean;
  /** The real and the imaginary part as typed, where asked for and no double. */
  readonly exact?: readonly [Ratio | undefined, Ratio?];
  readonly formula?: Formula;
}

/** The one real value of a formula as a 1×1 matrix, at a long precision. */
export type Formula = (precision: Precision) => BallMatrix;

/** Reads a real number. */
type Read = (text: string) => Entry | Fault;

/** `readDecimal`, with the exact value. */
export function readExactly(text: string): Entry | Fault {
  const read = readDecimal(text);
  if (typeof read === "string" || read.rad === 0) return read;
  return { ...read, exact: [parseRatio(text) as Ratio] };
}

/** The entry with its real and its imaginary part each multiplied by a sign. */
export function withSigns(
  entry: Entry,
  [s, t]: readonly [number, number],
): Entry {
  const times = (x: Ratio | undefined, sign: number): Ratio | undefined =>
    x && [BigInt(sign) * x[0], x[1]];
  const { mid, im, exact } = entry;
  const signed = { ...entry, mid: 0 + s * mid, im: im === undefined ? im : 0 + t * im };
  return exact ? { ...signed, exact: [times(exact[0], s), times(exact[1], t)] } : signed;
}

/** What programs write for a value that is missing or not finite. */
export const NOT_FINITE =
  /^[(+\-\u2212]*(?:nan(?:\(\w*\))?|inf(?:inity)?|∞|n\/?a|null|none|#(?:n\/a|div\/0!|value!|ref!|num!|name\?|null!)|#{3,}$)(?![a-hk-z\d_ ])/i;

/** The entry with these real and imaginary parts. */
export function complexEntry(re: Entry, im: Entry): Entry {
  const entry = { mid: re.mid, im: im.mid, rad: hypotUp(re.rad, im.rad) };
  const known = entry.rad > 0 && (re.exact || re.rad === 0) && (im.exact || im.rad === 0);
  return known ? { ...entry, exact: [re.exact?.[0], im.exact?.[0]] } : entry;
}

function parseComplex(text: string, read: Read): Entry | Fault {
  const starred = /[\d.]\*.$/.test(text.slice(-3));
  // Old versions of NumPy write 1+-2j.
  const body = text.slice(0, starred ? -2 : -1).replace(/(?<=\d)\+-/, "-");
  let cut = Math.max(body.length - 1, 0);
  while (cut > 0 && !("+-".includes(body[cut]) && !"eEdD/".includes(body[cut - 1]))) cut--;
  const written = body.slice(cut).replace(/^([+-])\s+/, "$1");
  // In 1/2i, MATLAB and Python divide by 2i, and a mathematician may not.
  if (written.includes("/") && !starred) return "malformed";
  const re = read(cut === 0 ? "0" : body.slice(0, cut));
  const im = read(/^[+-]?$/.test(written) ? written + "1" : written);
  return typeof re === "string" ? re : typeof im === "string" ? im : complexEntry(re, im);
}

/** Reads `0.1`, `1D+03`, `1/3`, `1+2i` or `(1+2j)`. */
export function parseEntry(text: string, read: Read = readDecimal): Entry | Fault {
  if (text.charCodeAt(text.length - 1) <= 57 && !text.endsWith(")")) return read(text);
  const bare = plainMinus(text).trim().replace(/im$/, "i");
  if (bare.startsWith("(") && bare.endsWith(")")) {
    // In accounts, (5) is minus five: parentheses are for complex numbers only.
    return /[ij]\)$/i.test(bare) ? parseComplex(bare.slice(1, -1).trimStart(), read) : "malformed";
  }
  return /[ij]$/i.test(bare) ? parseComplex(bare, read) : read(bare);
}

/** Why the text is no entry, in words. */
export function describeFault(text: string, fault: Fault): string {
  if (text.trim() === "") return "the entry is empty; write 0 for zero";
  if (fault === "digits") return `${quote(text)} has more than ${MAX_DIGITS} digits, the limit`;
  if (fault === "exponent") {
    return `${quote(text)} has an exponent past the limit of ${MAX_EXPONENT}`;
  }
  if (fault === "overflow") return `${quote(text)} is too large for a double (at most 1.79e308)`;
  return `${quote(text)} is not a ${NOT_FINITE.test(text) ? "finite " : ""}number`;
}
