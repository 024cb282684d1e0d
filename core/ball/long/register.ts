/** Numbers made of limbs, and their sums (docs/proofs/long.md, "Sums"). */
import { pow2 } from "../scalar/binary64.ts";
import { sumUp } from "../scalar/rounding.ts";
import { FARTHEST, shrink, type SizeSum } from "./sizes.ts";

/**
 * Real numbers of `length` limbs each. Number i is Σₜ limbs[i·length + t]·β^(places[i] − t), with
 * integer limbs of at most β/2 in size. The first limb is not 0; the number 0 has the place −∞.
 */
export interface Numbers {
  readonly length: number;
  readonly limbs: Int32Array;
  readonly places: Float64Array;
}

/** This many zeros. */
export function zeroNumbers(count: number, length: number): Numbers {
  const places = new Float64Array(count).fill(-Infinity);
  return { length, limbs: new Int32Array(count * length), places };
}

/** This many products of two limbs, and a carry, stay below 2⁵³. */
export const EXACT_TERMS = 2040;
/** The slots above the highest term, which take its carries. */
export const HEAD = 3;
/** `BASE` again: the compiler folds no imported constant. */
const RADIX = 4194304, ROUNDER = 1.5 * pow2(52) * RADIX;

/** Leaves a limb in each of `count` sums, and adds its carry to the sum `count` places before. */
export function carryPlane(data: Float64Array, offset: number, count: number): void {
  for (let at = offset; at < offset + count; at++) {
    const excess = (data[at] + ROUNDER) - ROUNDER;
    data[at] -= excess;
    data[at - count] += excess / RADIX;
  }
}

/**
 * Makes `count` limbs, of which the first has the place `top`, number i of the target, which was
 * zero. What that leaves out goes to `error`.
 */
export function storeLimbs(
  source: Int32Array,
  count: number,
  top: number,
  target: Numbers,
  i: number,
  error: SizeSum,
): void {
  const { limbs, length } = target;
  let t = 0;
  while (t < count && source[t] === 0) t++;
  if (t < count && Math.abs(top - t) <= FARTHEST) {
    target.places[i] = top - t;
    const end = Math.min(count, t + length);
    for (let at = i * length; t < end; t++) limbs[at++] = source[t];
    while (t < count && source[t] === 0) t++;
  }
  if (t < count) error.add(Math.abs(source[t]) + 1, top - t);
}

/** The limbs of number i, which is not zero, up to the last that is not. */
export function usedLimbs({ length, limbs }: Numbers, i: number): number {
  let used = length;
  while (limbs[i * length + used - 1] === 0) used--;
  return used;
}

/** A sum in fixed point: Σₜ slots[t]·β^(top − t), off by at most `lost` units of the last slot. */
export class Register {
  readonly slots: Float64Array;
  lost = 0;
  private readonly limbs: Int32Array;
  private top = 0;
  private terms = 0;

  /** Each sum keeps `length` places, from the highest of any term on down. */
  constructor(length: number) {
    this.slots = new Float64Array(length + HEAD);
    this.limbs = new Int32Array(length + HEAD);
  }

  /** Starts a sum. */
  open(highest: number): void {
    this.top = highest + HEAD;
    this.lost = this.terms = 0;
  }

  /** Adds ± the product of number i of x and number j of y. */
  addProduct(x: Numbers, i: number, y: Numbers, j: number, sign: number): void {
    const gap = this.top - x.places[i] - y.places[j], { slots } = this;
    if (gap === Infinity) return;
    const xUsed = usedLimbs(x, i), yUsed = usedLimbs(y, j), beyond = gap - slots.length;
    if (xUsed + yUsed - 1 + beyond > 0) {
      const dropped = (Math.min(xUsed, yUsed) + 1) * (RADIX / 4);
      this.lost = sumUp(this.lost + dropped * shrink(Math.max(0, beyond)));
      if (beyond >= 0) return;
    }
    const first = gap | 0, room = slots.length - first, xLimbs = x.limbs, from = i * x.length;
    for (let s = 0, rows = Math.min(yUsed, room); s < rows; s++) {
      const factor = sign * y.limbs[j * y.length + s], at = first + s;
      for (let t = 0, end = Math.min(xUsed, room - s); t < end; t++) {
        slots[at + t] += factor * xLimbs[from + t];
      }
      if (++this.terms === EXACT_TERMS) {
        this.drain();
        slots.set(this.limbs);
      }
    }
  }

  /** Moves the sum into `limbs`. */
  private drain(): void {
    const { slots, limbs } = this;
    for (let t = slots.length - 1, carry = 0; t >= 0; t--) {
      const total = slots[t] + carry, excess = (total + ROUNDER) - ROUNDER;
      limbs[t] = total - excess;
      slots[t] = 0;
      carry = excess / RADIX;
    }
    this.terms = 0;
  }

  /** Ends the sum as number i of the target, which was zero. What is left out goes to `error`. */
  store(target: Numbers, i: number, error: SizeSum): void {
    const { limbs, top } = this;
    this.drain();
    storeLimbs(limbs, limbs.length, top, target, i, error);
    error.add(this.lost, top - limbs.length + 1);
  }
}
