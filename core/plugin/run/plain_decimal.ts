/** Enclosures of any length as plain arrays of decimal strings. */
import { parseRatio, type Ratio } from "../../ball/decimal/decimal_exact.ts";
import { formatLong } from "../../ball/decimal/decimal_long.ts";
import type { LongMatrix } from "../../ball/long/long_matrix.ts";
import { fromRatios, inOneDouble } from "../../ball/long/precision.ts";
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { InputError } from "../../errors.ts";

/** All matrices within `rad` of `mid`, where each string means exactly what it says. */
export interface DecimalBall {
  /** The midpoints. */
  readonly mid: string[][] | { re: string[][]; im: string[][] };
  /** The radii. */
  readonly rad: string[][];
}

/** A long matrix in decimal. */
export function decimalBall(x: LongMatrix): DecimalBall {
  const { rows, cols } = x,
    discs = Array.from({ length: rows * cols }, (_, at) => formatLong(x, at));
  const plane = (part: "re" | "im" | "rad"): string[][] =>
    Array.from(
      { length: rows },
      (_, i) => discs.slice(i * cols, (i + 1) * cols).map((d) => d[part]!),
    );
  return { mid: x.im ? { re: plane("re"), im: plane("im") } : plane("re"), rad: plane("rad") };
}

function readRatios(name: string, value: unknown, rows: number, cols: number): Ratio[] {
  const fits = Array.isArray(value) && value.length === rows && cols > 0 &&
    value.every((row) => Array.isArray(row) && row.length === cols);
  if (!fits) throw new InputError(`Cannot read ${name}: expected rows of equal length, all alike`);
  return value.flat().map((text: unknown, at) => {
    const ratio = typeof text === "string" ? parseRatio(text) : "malformed";
    if (typeof ratio !== "string") return ratio;
    const place = `row ${Math.floor(at / cols) + 1}, column ${at % cols + 1}`;
    throw new InputError(`Cannot read ${name}: ${place} is no string with a decimal or fraction`);
  });
}

/** The set that a `DecimalBall` means, whose `rad` may be absent. Throws `InputError`. */
export function fromDecimal(name: string, value: unknown): BallMatrix {
  const { mid, rad } = Object(value), complex = !Array.isArray(mid), real = complex ? mid?.re : mid;
  const rows = real?.length ?? 0, cols = real?.[0]?.length ?? 0;
  const re = readRatios(`${name}.mid`, real, rows, cols);
  const im = complex ? readRatios(`${name}.mid.im`, mid.im, rows, cols) : null;
  const radii = rad === undefined ? null : readRatios(`${name}.rad`, rad, rows, cols);
  if (radii?.some(([numerator]) => numerator < 0n)) {
    throw new InputError(`Cannot read ${name}.rad: a radius is negative`);
  }
  return inOneDouble(fromRatios({ rows, cols, re, im, rad: radii }));
}
