/** One entry of a text format: a decimal, a fraction, or a complex number made of them. */
import {
  type Fault,
  MAX_DIGITS,
  MAX_EXPONENT,
  plainMinus,
} from "../../ball/decimal/decimal_exact.ts";
import { readDecimal, type Rounded } from "../../ball/decimal/decimal_read.ts";
import { hypotUp } from "../../ball/scalar/rounding.ts";
import { quote } from "./source.ts";

/** The nearest double, or pair of doubles, and a bound of its distance from the typed value. */
export interface Entry extends Rounded {
  readonly im?: number;
  /** An interval or a formula: its radius is no rounding of a decimal, and `--as-double` keeps it. */
  readonly isSet?: boolean;
}

/** What programs write for a value that is missing or not finite. */
export const NOT_FINITE =
  /^[(+\-\u2212]*(?:nan(?:\(\w*\))?|inf(?:inity)?|∞|n\/?a|null|none|#(?:n\/a|div\/0!|value!|ref!|num!|name\?|null!)|#{3,}$)(?![a-hk-z\d_ ])/i;

/** The entry with these real and imaginary parts. */
export function complexEntry(re: Rounded, im: Rounded): Entry {
  return { mid: re.mid, im: im.mid, rad: hypotUp(re.rad, im.rad) };
}

function parseComplex(text: string): Entry | Fault {
  const starred = /[\d.]\*.$/.test(text.slice(-3));
  // Old versions of NumPy write 1+-2j.
  const body = text.slice(0, starred ? -2 : -1).replace(/(?<=\d)\+-/, "-");
  let cut = Math.max(body.length - 1, 0);
  while (cut > 0 && !("+-".includes(body[cut]) && !"eEdD/".includes(body[cut - 1]))) cut--;
  const written = body.slice(cut).replace(/^([+-])\s+/, "$1");
  // In 1/2i, MATLAB and Python divide by 2i, and a mathematician may not.
  if (written.includes("/") && !starred) return "malformed";
  const re = readDecimal(cut === 0 ? "0" : body.slice(0, cut));
  const im = readDecimal(/^[+-]?$/.test(written) ? written + "1" : written);
  return typeof re === "string" ? re : typeof im === "string" ? im : complexEntry(re, im);
}

/** Reads `0.1`, `1D+03`, `1/3`, `1+2i` or `(1+2j)`. */
export function parseEntry(text: string): Entry | Fault {
  if (text.charCodeAt(text.length - 1) <= 57 && !text.endsWith(")")) return readDecimal(text);
  const bare = plainMinus(text).trim().replace(/im$/, "i");
  if (bare.startsWith("(") && bare.endsWith(")")) {
    // In accounts, (5) is minus five: parentheses are for complex numbers only.
    return /[ij]\)$/i.test(bare) ? parseComplex(bare.slice(1, -1).trimStart()) : "malformed";
  }
  return /[ij]$/i.test(bare) ? parseComplex(bare) : readDecimal(bare);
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
