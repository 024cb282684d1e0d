/**
 * Decimals that are true as printed (docs/proofs/decimals.md, "Printing"). The engine's conversions
 * only propose digits: each text is read back, and its measured distance goes into the radius.
 */
import { toDyadic } from "../scalar/binary64.ts";
import { addUp, hypotUp, subUp, up } from "../scalar/rounding.ts";
import { minusDouble, parseRatio, type Ratio } from "./decimal_exact.ts";
import { readDecimal } from "./decimal_read.ts";

/** All numbers within `rad` of re + i·im: an interval if `im` is absent. */
export interface Disc {
  readonly re: number;
  readonly im?: number;
  readonly rad: number;
}

/** A disc in decimal. */
export interface PrintedDisc {
  readonly re: string;
  readonly im?: string;
  readonly rad: string;
}

/** Above this ratio of radius to midpoint, the shortest decimal costs the radius under 0.1%. */
const WIDE = 2e-13;
const STORED_DIGITS = 21;

/** digits·10^exponent, laid out as JavaScript prints numbers. */
export function layOut(integer: bigint, exponent: number): string {
  if (integer === 0n) return "0";
  if (integer < 0n) return "-" + layOut(-integer, exponent);
  const all = String(integer), digits = all.replace(/0+$/, ""), point = all.length + exponent;
  if (point > 21 || point < -3) {
    const fraction = digits.length > 1 ? "." + digits.slice(1) : "";
    return `${digits[0]}${fraction}e${point > 0 ? "+" : ""}${point - 1}`;
  }
  if (point <= 0) return `0.${"0".repeat(-point)}${digits}`;
  if (point >= digits.length) return digits.padEnd(point, "0");
  return `${digits.slice(0, point)}.${digits.slice(point)}`;
}

/** About x to so many digits, as an integer and a power of ten. */
function propose(x: number, digits: number): [bigint, number] {
  const [mantissa, exponent] = x.toExponential(digits - 1).split("e");
  return [BigInt(mantissa.replace(".", "")), Number(exponent) - digits + 1];
}

/** An upper bound of the distance between a decimal and a double. */
function distance(text: string, x: number): number {
  const read = readDecimal(text);
  if (typeof read === "string") return Infinity;
  return addUp(read.mid > x ? subUp(read.mid, x) : subUp(x, read.mid), read.rad);
}

/** The exact value of a double: up to 767 significant digits. */
function formatExactly(x: number): string {
  const shortest = String(x);
  if (distance(shortest, x) === 0) return shortest;
  const { mantissa, exponent } = toDyadic(x), shift = BigInt(Math.abs(exponent));
  return exponent < 0 ? layOut(mantissa * 5n ** shift, exponent) : layOut(mantissa << shift, 0);
}

/** A decimal of so many significant digits that is at least x. */
export function formatUp(x: number, digits: number): string {
  if (!Number.isFinite(x)) return String(x);
  for (let [integer, exponent] = propose(x, digits);; integer++) {
    const text = layOut(integer, exponent);
    if (minusDouble(parseRatio(text) as Ratio, x)[0] >= 0n) return text;
    // The decimal after −1.0 is −0.99, not −0.9.
    if (integer === -(10n ** BigInt(digits - 1))) {
      [integer, exponent] = [10n * integer, exponent - 1];
    }
  }
}

/** A decimal of so many significant digits that is at most x. */
export function formatDown(x: number, digits: number): string {
  if (x === 0 || !Number.isFinite(x)) return String(x);
  const negated = formatUp(-x, digits);
  return negated.startsWith("-") ? negated.slice(1) : `-${negated}`;
}

/** The disc's midpoint printed by `print`, and a radius around that which holds the disc. */
function recenter(
  { re, im, rad }: Disc,
  print: (x: number) => string,
): { re: string; im?: string; rad: number } {
  const reText = print(re), imText = im === undefined ? undefined : print(im);
  const moved = hypotUp(distance(reText, re), imText === undefined ? 0 : distance(imText, im!));
  return { re: reText, im: imText, rad: addUp(rad, moved) };
}

/** A real or complex number as one word: `1.5` or `1.5-2i`. */
export function joinParts({ re, im }: Omit<PrintedDisc, "rad">, unit = "i"): string {
  return im === undefined ? re : `${re}${im.startsWith("-") ? "" : "+"}${im}${unit}`;
}

/** A disc for people: the midpoint to the digits that the radius leaves it, the radius to two. */
export function formatDisc(disc: Disc, digits = 17): { mid: string; rad: string } {
  const lastPlace = Math.floor(Math.log10(disc.rad)) - 1;
  const printed = recenter(disc, (x) => {
    if (x === 0 || !Number.isFinite(x) || !(disc.rad < Infinity)) return String(x);
    const wanted = Math.floor(Math.log10(Math.abs(x))) - lastPlace + 1;
    if (wanted < 1) return "0";
    const text = layOut(...propose(x, Math.min(wanted, digits)));
    return distance(text, x) < Infinity ? text : String(x);
  });
  return { mid: joinParts(printed), rad: formatUp(printed.rad, 2) };
}

/**
 * A finite disc for files. The result holds the disc both when its decimals are taken exactly and
 * when each is rounded to the nearest double. A point stays a point.
 */
export function formatStored(disc: Disc): PrintedDisc {
  const printed = recenter(disc, (x) => {
    if (disc.rad === 0) return formatExactly(x);
    const shortest = String(x);
    if (disc.rad > WIDE * Math.abs(x) || shortest.length < 8 && distance(shortest, x) === 0) {
      return shortest;
    }
    return x.toPrecision(STORED_DIGITS);
  });
  return { re: printed.re, im: printed.im, rad: printed.rad === 0 ? "0" : String(up(printed.rad)) };
}
