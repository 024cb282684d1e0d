/** Numbers made of limbs, and their sums (docs/proofs/long.md, "Sums"). */
import { pow2 } from "../scalar/binary64.ts";
import { sumUp } from "../scalar/rounding.ts";
import { BASE, FARTHEST, LIMB_BITS, shrink, type SizeSum } from "./sizes.ts";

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
const ROUNDER = 1.5 * pow2(52 + LIMB_BITS), INVERSE_BASE = 1 / BASE;

/** The integer c for which |x − cβ| ≤ β/2. */
export function carryOf(x: number): number {
  return ((x + ROUNDER) - ROUNDER) * INVERSE_BASE;
}

/** A sum in fixed point: Σₜ slots[t]·β^(top − t), off by at most `lost` units of the last slot. */
export class Register {
  slots: Float64Array = new Float64Array(0);
  lost = 0;
  private top = 0;
  private length = 0;
  private terms = 0;

  /** Starts a sum that keeps `length` places, from the highest of any term on down. */
  open(highest: number, length: number): void {
    this.top = highest + HEAD;
    const count = this.length = length + HEAD;
    if (this.slots.length < count) this.slots = new Float64Array(count);
    for (let t = 0, slots = this.slots; t < count; t++) slots[t] = 0;
    this.lost = this.terms = 0;
  }

  /** Adds number i of x times factor·β^shift, for an integer factor of at most β/2 in size. */
  add(x: Numbers, i: number, factor: number, shift: number): void {
    if (x.places[i] === -Infinity) return;
    const { slots } = this, { length, limbs } = x, from = i * length;
    const first = this.top - x.places[i] - shift;
    const kept = Math.max(0, Math.min(length, this.length - first)) | 0;
    for (let t = 0, at = first | 0; t < kept; t++) slots[at + t] += factor * limbs[from + t];
    for (let t = kept; t < length; t++) {
      if (limbs[from + t] === 0) continue;
      const tail = Math.abs(factor) * (Math.abs(limbs[from + t]) + 1);
      this.lost = sumUp(this.lost + tail * shrink(first + t - this.length + 1));
      break;
    }
    if (++this.terms === EXACT_TERMS) this.carry();
  }

  /** Adds ± the product of number i of x and number j of y. */
  addProduct(x: Numbers, i: number, y: Numbers, j: number, sign: number): void {
    const { length, limbs } = y, place = y.places[j];
    if (place === -Infinity) return;
    for (let t = 0; t < length; t++) {
      const limb = limbs[j * length + t];
      if (limb !== 0) this.add(x, i, sign * limb, place - t);
    }
  }

  /** Makes each slot a limb, without changing the sum. */
  carry(): void {
    const { slots } = this;
    for (let t = this.length - 1, carry = 0; t >= 0; t--) {
      const total = slots[t] + carry;
      carry = carryOf(total);
      slots[t] = total - carry * BASE;
    }
    this.terms = 0;
  }

  /** Makes the sum number i of the target, which was zero. What that leaves out goes to `error`. */
  store(target: Numbers, i: number, error: SizeSum): void {
    this.carry();
    const { slots, length, top } = this, { limbs } = target;
    error.add(this.lost, top - length + 1);
    let t = 0;
    while (t < length && slots[t] === 0) t++;
    if (t < length && Math.abs(top - t) <= FARTHEST) {
      target.places[i] = top - t;
      const end = Math.min(length, t + target.length);
      for (let at = i * target.length; t < end; t++) limbs[at++] = slots[t];
      while (t < length && slots[t] === 0) t++;
    }
    if (t < length) error.add(Math.abs(slots[t]) + 1, top - t);
  }
}
