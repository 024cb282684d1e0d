/** Measures and widenings that stay in doubles unless the matrix is long. */
import {
  isLong,
  lengthen,
  logSizes,
  radiusExponent,
  shorten,
  sizeExponent,
  upperModuli,
  widenBy,
} from "../../core/ball/long/mod.ts";
import { BallMatrix, magnitude, maxUp, meets, widen } from "../../core/ball/matrix/mod.ts";
import type { Precision } from "../../core/ball/product/mod.ts";
import { exponentOf } from "../../core/ball/scalar/mod.ts";
import { maxRadius } from "../../core/plugin/mod.ts";

/** x long if the precision is, and otherwise its doubles alone. */
export function atPrecision(x: BallMatrix, precision: Precision): BallMatrix {
  return isLong(precision) ? lengthen(x, precision) : shorten(x);
}

function levelOfNumber(size: number): number {
  return size === 0 ? -Infinity : size < Infinity ? exponentOf(size) + 1 : NaN;
}

/** An integer e such that every entry of every member is below 2ᵉ. −∞ for zero, NaN if unknown. */
export function levelOf(x: BallMatrix): number {
  return x.long ? sizeExponent(x) : levelOfNumber(maxUp(x));
}

/** `levelOf` for the radii. */
export function noiseOf(x: BallMatrix): number {
  return x.long ? radiusExponent(x) : levelOfNumber(maxRadius(x));
}

/** About log₂ of the largest modulus in each entry. It enters no bound. */
export function logModuli(x: BallMatrix): Float64Array {
  return x.long ? logSizes(upperModuli(x)).mid : magnitude(x).re.map(Math.log2);
}

/** x with the moduli of the members of `extra` added to its radii. */
export function grown(x: BallMatrix, extra: BallMatrix): BallMatrix {
  return x.long || extra.long ? widenBy(x, extra) : widen(x, magnitude(extra));
}

/** True proves that no member is the zero matrix. */
export function excludesZero(x: BallMatrix): boolean {
  return !meets(x, BallMatrix.zeros(x.rows, x.cols));
}
