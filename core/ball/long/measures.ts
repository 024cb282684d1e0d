/** Sizes of ball matrices, long or not, also far outside the range of a double. */
import { shapeOf } from "../../linalg/dense/matrix.ts";
import { maxAbs } from "../../linalg/dense/norms.ts";
import type { BallMatrix } from "../matrix/ball_matrix.ts";
import { magnitude } from "../matrix/magnitude.ts";
import { maxUp } from "../matrix/norms.ts";
import { exponentOf } from "../scalar/binary64.ts";
import { fromLong, slicesOf, toLong } from "./carry.ts";
import { longOfMatrix } from "./doubles.ts";
import {
  centerSizes,
  type LongMatrix,
  lowerSizes,
  SHORT_SLICES,
  upperSizes,
} from "./long_matrix.ts";
import { longDeviation, longWiden } from "./moves.ts";
import { exponentsOf, largestExponent, LIMB_BITS, type Sizes, zeroSizes } from "./sizes.ts";

function anyLong(x: BallMatrix): LongMatrix {
  return toLong(x, Math.max(slicesOf(x), SHORT_SLICES + 1));
}

/** Whether the doubles of a matrix show a size as well as its long description would. */
function isInRange(size: number): boolean {
  return size > 1e-290 && size < Infinity;
}

/** An integer e such that every entry of every member is below 2ᵉ. −∞ for zero, NaN if unknown. */
export function sizeExponent(x: BallMatrix): number {
  const size = maxUp(x);
  return isInRange(size) ? exponentOf(size) + 1 : largestExponent(upperSizes(anyLong(x)));
}

/** `sizeExponent` of the radii. */
export function radiusExponent(x: BallMatrix): number {
  return largestExponent(anyLong(x).rad);
}

/** `sizeExponent` of each entry by rows, but −∞ where it is unknown. */
export function entryExponents(x: BallMatrix): Float64Array {
  if (!x.long) {
    const sizes = magnitude(x).re, result = new Float64Array(sizes.length);
    let at = 0;
    for (; at < sizes.length && (sizes[at] === 0 || isInRange(sizes[at])); at++) {
      result[at] = sizes[at] === 0 ? -Infinity : exponentOf(sizes[at]) + 1;
    }
    if (at === sizes.length) return result;
  }
  return exponentsOf(upperSizes(anyLong(x)));
}

/** Whether every entry is bounded. Unlike `isFinite`, it allows entries too large for a double. */
export function isBounded(x: BallMatrix): boolean {
  return x.long ? !x.long.rad?.fractions.includes(NaN) : x.isFinite();
}

/** About log₂ of the modulus of each midpoint and of each radius. They enter no bound. */
export function logSizes(x: BallMatrix): { mid: Float64Array; rad: Float64Array } {
  const long = anyLong(x),
    logs = ({ fractions, places }: Sizes): Float64Array =>
      fractions.map((fraction, i) => Math.log2(fraction) + LIMB_BITS * places[i]);
  return { mid: logs(centerSizes(long)), rad: logs(long.rad ?? zeroSizes(x.rows * x.cols)) };
}

function largestLog({ fractions, places }: Sizes): number {
  let place = -Infinity, fraction = 0;
  for (let i = 0; i < fractions.length; i++) {
    const f = fractions[i], p = places[i];
    if (f !== f) return NaN;
    if (f === 0 || p < place || (p === place && f <= fraction)) continue;
    fraction = f;
    place = p;
  }
  return Math.log2(fraction) + LIMB_BITS * place;
}

/** The largest of each part of `logSizes`. */
export function largestLogs(x: BallMatrix): { mid: [number]; rad: [number] } {
  const long = anyLong(x), size = x.isFinite() ? maxAbs(x.mid) : NaN;
  return {
    mid: [isInRange(size) ? Math.log2(size) : largestLog(centerSizes(long))],
    rad: [long.rad ? largestLog(long.rad) : -Infinity],
  };
}

/** The real point with these entries. */
function pointOf({ rows, cols, slices }: LongMatrix, { fractions, places }: Sizes): BallMatrix {
  const x = longOfMatrix({ rows, cols, re: fractions, im: null }, slices);
  return fromLong({ ...x, re: { ...x.re, places: x.re.places.map((p, i) => p + places[i]) } });
}

/** `magnitude` as a long point. */
export function upperModuli(x: BallMatrix): BallMatrix {
  const long = anyLong(x);
  return pointOf(long, upperSizes(long));
}

/** `mignitude` as a long point, but 0 where an entry is unknown. */
export function lowerModuli(x: BallMatrix): BallMatrix {
  const long = anyLong(x);
  return pointOf(long, lowerSizes(long));
}

/** The long ball around zero with the radii of x. For a long x it is x less its `midpoint`. */
export function deviation(x: BallMatrix): BallMatrix {
  return fromLong(longDeviation(anyLong(x)));
}

/** x as a long matrix, with the moduli of the members of `extra` added to its radii. */
export function widenBy(x: BallMatrix, extra: BallMatrix): BallMatrix {
  if (x.rows !== extra.rows || x.cols !== extra.cols) {
    throw new RangeError(`Cannot widen: X is ${shapeOf(x)}, the radii are ${shapeOf(extra)}`);
  }
  return fromLong(longWiden(anyLong(x), upperSizes(anyLong(extra))));
}

/** The radii of x as a long point. */
export function radiiOf(x: BallMatrix): BallMatrix {
  const long = anyLong(x);
  return pointOf(long, long.rad ?? zeroSizes(x.rows * x.cols));
}
