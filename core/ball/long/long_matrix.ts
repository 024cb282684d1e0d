/** Ball matrices of any length and range (docs/proofs/long.md). Use them through `BallMatrix`. */
import type { Ratio } from "../decimal/decimal_exact.ts";
import { hypotDown, hypotUp, mulDown, subDown, sumUp, UNIT } from "../scalar/rounding.ts";
import type { Numbers } from "./register.ts";
import { addSizes, BASE, FARTHEST, setSize, shrink, type Sizes, zeroSizes } from "./sizes.ts";

/** All X with |X − (re + i·im)| ≤ rad, by rows. Its arrays are never written to. */
export interface LongMatrix {
  readonly rows: number;
  readonly cols: number;
  /** The precision of what is computed from it: 22 bits each, and one more as a guard. */
  readonly slices: number;
  readonly re: Numbers;
  /** Null for a set of real matrices. */
  readonly im: Numbers | null;
  /** Null means zero. */
  readonly rad: Sizes | null;
}

/** Exact entries by rows, and optionally their radii. */
export interface Ratios {
  readonly rows: number;
  readonly cols: number;
  readonly re: readonly Ratio[];
  readonly im?: readonly Ratio[] | null;
  readonly rad?: readonly Ratio[] | null;
}

/** How to enclose one and the same set at any precision, such as that of a typed decimal. */
export interface Recipe {
  at(slices: number): LongMatrix;
  /** Whether the set has one member, so that the radii shrink without limit. */
  readonly exact: boolean;
  /** That member, where it was given as rationals. */
  readonly ratios?: () => Ratios;
}

/** The most slices that two doubles hold. With more, arithmetic is long. */
export const SHORT_SLICES = 5;

/** The limbs that hold this precision. The first may hold a single bit. */
export function limbsFor(slices: number): number {
  return slices + 2;
}

/** The radii, or null if all are zero. */
export function unlessZero(rad: Sizes): Sizes | null {
  const { fractions } = rad;
  for (let i = 0; i < fractions.length; i++) if (fractions[i] !== 0) return rad;
  return null;
}

const STEP = 1 / BASE, REST = STEP * STEP;

/** The first three limbs of number i, in units of its place. The others sum to less than `REST`. */
export function leading({ length, limbs }: Numbers, i: number): number {
  const at = i * length, second = length > 1 ? limbs[at + 1] : 0;
  return limbs[at] + second * STEP + (length > 2 ? limbs[at + 2] : 0) * REST;
}

function leadingUp(x: Numbers, i: number): number {
  return sumUp(Math.abs(leading(x, i)) + REST);
}

function partUp(x: Numbers, i: number, place: number): number {
  if (x.places[i] === -Infinity) return 0;
  return leadingUp(x, i) * shrink(place - x.places[i]);
}

function partDown(x: Numbers, i: number, place: number): number {
  if (!(place - x.places[i] <= 20)) return 0;
  return mulDown(Math.abs(leading(x, i)) - REST, 1 - 4 * UNIT) * shrink(place - x.places[i]);
}

/** The higher place of the two parts of entry i. */
export function placeOf({ re, im }: LongMatrix, i: number): number {
  return im ? Math.max(re.places[i], im.places[i]) : re.places[i];
}

/** The sizes of large matrices, which tend to be operands more than once. */
const MEASURED = new WeakMap<Numbers, { im: Numbers | null; sizes: Sizes }>();

/** Upper bounds of the moduli of the midpoints. They may be shared. */
export function centerSizes(x: LongMatrix): Sizes {
  const known = MEASURED.get(x.re);
  if (known && known.im === x.im) return known.sizes;
  const { re, im } = x, result = zeroSizes(re.places.length);
  for (let i = 0; i < re.places.length; i++) {
    const place = placeOf(x, i);
    if (place === -Infinity) continue;
    const size = im ? hypotUp(partUp(re, i, place), partUp(im, i, place)) : leadingUp(re, i);
    setSize(result, i, size, place);
  }
  if (re.places.length > 64) MEASURED.set(re, { im, sizes: result });
  return result;
}

/** Upper bounds of the moduli of the members. */
export function upperSizes(x: LongMatrix): Sizes {
  return addSizes(centerSizes(x), x.rad);
}

/** Lower bounds of the moduli of the members: 0 where an entry may hold zero or is unknown. */
export function lowerSizes(x: LongMatrix): Sizes {
  const { re, im, rad } = x, result = zeroSizes(re.places.length);
  for (let i = 0; i < re.places.length; i++) {
    // One place higher than the midpoint, a radius exceeds it.
    const place = placeOf(x, i), gap = rad && rad.fractions[i] !== 0 ? place - rad.places[i] : 0;
    const size = hypotDown(partDown(re, i, place), im ? partDown(im, i, place) : 0);
    const least = gap >= 0 ? subDown(size, rad ? rad.fractions[i] * shrink(gap) : 0) : 0;
    if (least > 0 && place > 3 - FARTHEST) setSize(result, i, least, place);
  }
  return result;
}
