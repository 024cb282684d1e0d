/**
 * Intervals by their endpoints (docs/proofs/elementary.md, "Intervals"). A product of wide balls
 * can be 1.5 times too wide, and a ball cannot end exactly at 0; these can. Exact operations stay
 * exact. An interval with an end that is infinite or NaN says nothing, and callers must refuse it.
 */
import { EXACT_PRODUCT_FLOOR, productError, sumError } from "./binary64.ts";
import { sqrtDown, sqrtUp, up } from "./rounding.ts";
import type { Ball } from "./scalar.ts";

/** The real numbers from `lo` to `hi`. */
export interface Interval {
  readonly lo: number;
  readonly hi: number;
}

/** An interval from its ends, or a point. */
export function interval(lo: number, hi: number = lo): Interval {
  return { lo, hi };
}

/** The result outside a domain. */
export const UNDEFINED: Interval = interval(NaN);

/** An upper bound of a + b that is exact where the sum is. */
function ceilSum(a: number, b: number): number {
  const sum = a + b;
  return sumError(a, b, sum) <= 0 ? sum : up(sum);
}

/** An upper bound of ab that is exact where the product is, and never of the wrong sign. */
function ceilProduct(a: number, b: number): number {
  const product = a * b;
  if (a === 0 || b === 0) return product;
  if (Math.abs(product) >= EXACT_PRODUCT_FLOOR) {
    const error = productError(a, b, product);
    if (error <= 0 && error > -Infinity) return product;
  }
  return a < 0 === b < 0 ? up(product) : Math.min(0, up(product));
}

/** An upper bound of a / b, for b > 0, that is exact where the quotient is. */
function ceilQuotient(a: number, b: number): number {
  const quotient = a / b;
  return -ceilProduct(-quotient, b) >= a ? quotient : up(quotient);
}

/** Whether both ends are finite. */
export function isBounded(x: Interval): boolean {
  return Number.isFinite(x.lo) && Number.isFinite(x.hi);
}

/** The largest modulus of a member. */
export function intervalMagnitude(x: Interval): number {
  return Math.max(-x.lo, x.hi);
}

/** The least modulus of a member. */
export function intervalMignitude(x: Interval): number {
  return Math.max(0, x.lo, -x.hi);
}

/** A double near the middle. */
export function intervalMiddle(x: Interval): number {
  return x.lo === x.hi ? x.lo : x.lo / 2 + x.hi / 2;
}

/** An upper bound of the distance of any member from `center`. */
export function distanceUp(x: Interval, center: number): number {
  return Math.max(ceilSum(x.hi, -center), ceilSum(center, -x.lo));
}

/** The least interval that holds both. */
export function intervalHull(a: Interval, b: Interval): Interval {
  return interval(Math.min(a.lo, b.lo), Math.max(a.hi, b.hi));
}

/** An interval that holds the ball. */
export function intervalOfBall({ mid, low, rad }: Ball): Interval {
  return interval(-ceilSum(-mid, ceilSum(-low, rad)), ceilSum(mid, ceilSum(low, rad)));
}

/** −x. */
export function intervalNeg(x: Interval): Interval {
  return interval(-x.hi, -x.lo);
}

/** a + b. */
export function intervalAdd(a: Interval, b: Interval): Interval {
  return interval(-ceilSum(-a.lo, -b.lo), ceilSum(a.hi, b.hi));
}

/** a − b. */
export function intervalSub(a: Interval, b: Interval): Interval {
  return interval(-ceilSum(-a.lo, b.hi), ceilSum(a.hi, -b.lo));
}

/** An upper bound of the products of the members of [lo, hi] with those of b. */
function largestProduct(lo: number, hi: number, b: Interval): number {
  if (lo >= 0) return ceilProduct(b.hi >= 0 ? hi : lo, b.hi);
  if (hi <= 0) return ceilProduct(b.lo <= 0 ? lo : hi, b.lo);
  return Math.max(ceilProduct(hi, b.hi), ceilProduct(lo, b.lo));
}

/** ab. */
export function intervalMul(a: Interval, b: Interval): Interval {
  if (!isBounded(a) || !isBounded(b)) return UNDEFINED;
  return interval(-largestProduct(-a.hi, -a.lo, b), largestProduct(a.lo, a.hi, b));
}

/** a / b, where b must exclude 0. */
export function intervalDiv(a: Interval, b: Interval): Interval {
  if (!isBounded(a) || !isBounded(b) || intervalMignitude(b) === 0) return UNDEFINED;
  if (b.hi < 0) return intervalDiv(intervalNeg(a), intervalNeg(b));
  return interval(
    -ceilQuotient(-a.lo, a.lo <= 0 ? b.lo : b.hi),
    ceilQuotient(a.hi, a.hi >= 0 ? b.lo : b.hi),
  );
}

/** xᵏ by repeated squaring, for an integer k ≥ 1 and any multiplication. */
export function binaryPower<T>(x: T, k: number, multiply: (a: T, b: T) => T): T {
  if (k === 1) return x;
  const half = binaryPower(x, Math.floor(k / 2), multiply), square = multiply(half, half);
  return k % 2 === 0 ? square : multiply(square, x);
}

/** The range of xᵏ, for an integer k ≥ 1. */
export function intervalPower(x: Interval, k: number): Interval {
  if (k % 2 === 0) {
    return binaryPower(interval(intervalMignitude(x), intervalMagnitude(x)), k, intervalMul);
  }
  if (x.lo >= 0 || x.hi <= 0) return binaryPower(x, k, intervalMul);
  return intervalHull(intervalPower(interval(x.lo, 0), k), intervalPower(interval(0, x.hi), k));
}

/** √x, where x must hold no negative number. */
export function intervalSqrt(x: Interval): Interval {
  if (!(x.lo >= 0)) return UNDEFINED;
  const lo = Math.sqrt(x.lo), hi = Math.sqrt(x.hi);
  return interval(
    ceilProduct(lo, lo) <= x.lo ? lo : sqrtDown(x.lo),
    -ceilProduct(-hi, hi) >= x.hi ? hi : sqrtUp(x.hi),
  );
}
