/**
 * Intervals that may be unbounded or empty (docs/proofs/roots.md, "Ranges"). A lower end is never
 * +∞, an upper one never −∞, and neither is NaN. An overflow only loosens an end.
 */
import { binaryPower, type Interval, interval, up } from "../../../core/ball/scalar/mod.ts";

/** All real numbers. */
export const LINE: Interval = interval(-Infinity, Infinity);

/** An upper bound of every real number that rounds to x. */
function above(x: number): number {
  return x === -Infinity ? -Number.MAX_VALUE : up(x);
}

function sumAbove(a: number, b: number): number {
  return a === 0 || b === 0 || a === -b ? a + b : above(a + b);
}

/** An infinite end is no member, so its product with 0 is 0. */
function productAbove(a: number, b: number): number {
  if (a === 0 || b === 0) return 0;
  return a < 0 === b < 0 ? above(a * b) : Math.min(0, above(a * b));
}

/** The common part, or null if there is none. */
export function meet(a: Interval, b: Interval): Interval | null {
  if (a.lo >= b.lo && a.hi <= b.hi) return a;
  const lo = Math.max(a.lo, b.lo), hi = Math.min(a.hi, b.hi);
  return lo > hi ? null : { lo, hi };
}

/** Whether 0 is a member. */
export function holdsZero(x: Interval): boolean {
  return !(x.lo > 0 || x.hi < 0);
}

/** a + b. */
export function plus(a: Interval, b: Interval): Interval {
  return { lo: -sumAbove(-a.lo, -b.lo), hi: sumAbove(a.hi, b.hi) };
}

/** a − b. */
export function minus(a: Interval, b: Interval): Interval {
  return { lo: -sumAbove(-a.lo, b.hi), hi: sumAbove(a.hi, -b.lo) };
}

function largestProduct(lo: number, hi: number, b: Interval): number {
  if (lo >= 0) return productAbove(b.hi >= 0 ? hi : lo, b.hi);
  if (hi <= 0) return productAbove(b.lo <= 0 ? lo : hi, b.lo);
  return Math.max(productAbove(hi, b.hi), productAbove(lo, b.lo));
}

/** ab. */
export function times(a: Interval, b: Interval): Interval {
  return { lo: -largestProduct(-a.hi, -a.lo, b), hi: largestProduct(a.lo, a.hi, b) };
}

/** xᵏ, for an integer k ≥ 1. */
export function raised({ lo, hi }: Interval, k: number): Interval {
  if (k % 2 === 0) return binaryPower(interval(Math.max(0, lo, -hi), Math.max(-lo, hi)), k, times);
  if (lo >= 0 || hi <= 0) return binaryPower(interval(lo, hi), k, times);
  return interval(raised(interval(lo, 0), k).lo, raised(interval(0, hi), k).hi);
}

/** The quotients in `within` of members of a by the positive numbers from lo to hi. */
function overPositive(a: Interval, lo: number, hi: number, within: Interval): Interval | null {
  if (hi <= 0) return null;
  const reciprocal = interval(Math.max(0, -above(-1 / hi)), lo > 0 ? above(1 / lo) : Infinity);
  return meet(times(a, reciprocal), within);
}

/** The hull of the quotients in `within` of members of a by members of b other than 0. */
export function over(a: Interval, b: Interval, within: Interval = LINE): Interval | null {
  const right = overPositive(a, b.lo, b.hi, within);
  if (b.lo >= 0) return right;
  const left = overPositive(interval(-a.hi, -a.lo), -b.hi, -b.lo, within);
  if (!left || !right) return left ?? right;
  return interval(Math.min(left.lo, right.lo), Math.max(left.hi, right.hi));
}

/** The hull of the members t of `within` for which tb can lie in `product`. */
export function cofactor(product: Interval, b: Interval, within: Interval): Interval | null {
  return holdsZero(product) && holdsZero(b) ? within : over(product, b, within);
}
