import { EXACT_PRODUCT_FLOOR, productError, sumError } from "./binary64.ts";
import { ETA, longSumUp, mulUp, sumUp, UNIT } from "./rounding.ts";

/**
 * A sum of products of double-double numbers, with a running bound of its error (docs/proofs.md,
 * "Sums of products"). Every product of balls outside the kernel goes through it.
 */
export class Accumulator {
  /** The sum is `high + low`. */
  high = 0;
  low = 0;
  /** The roundings in `low` come to at most u times this. */
  private weight = 0;
  /** Radii, and what underflow may have lost. */
  private spread = 0;
  private terms = 0;

  /** Starts a new sum. */
  clear(): void {
    this.high = 0;
    this.low = 0;
    this.weight = 0;
    this.spread = 0;
    this.terms = 0;
  }

  /** Adds (a + aLow)(b + bLow). Four numbers, because objects would cost more than the sum. */
  addProduct(a: number, aLow: number, b: number, bLow: number): void {
    const product = a * b, sum = this.high + product;
    const carry = sumError(this.high, product, sum);
    let error = 0;
    if (Math.abs(product) >= EXACT_PRODUCT_FLOOR) error = productError(a, b, product);
    else if (a !== 0 && b !== 0) this.spread += UNIT * Math.abs(product) + 2 * ETA;
    let tail = carry + error, size = Math.abs(carry) + Math.abs(error);
    if ((aLow !== 0 || bLow !== 0) && (a !== 0 || aLow !== 0) && (b !== 0 || bLow !== 0)) {
      const first = a * bLow, second = aLow * b, third = aLow * bLow;
      tail += first + second + third;
      size += Math.abs(first) + Math.abs(second) + Math.abs(third);
      this.spread += 2 * ETA;
    }
    this.high = sum;
    this.low += tail;
    this.weight += 5 * size + Math.abs(this.low);
    this.terms += 2;
  }

  /** Adds the product of two nonnegative numbers to the radius. */
  addRadius(p: number, q: number): void {
    if (p === 0 || q === 0) return;
    this.spread += p * q + ETA;
    this.terms++;
  }

  /** Makes `high` the double nearest to the sum, and returns the radius. */
  finish(): number {
    const high = this.high + this.low;
    this.low = sumError(this.high, this.low, high);
    this.high = high;
    const rounding = mulUp(UNIT, longSumUp(this.weight, this.terms + 8));
    return sumUp(rounding + longSumUp(this.spread, this.terms + 2));
  }
}
