/** Upper bounds of any range (docs/proofs/long.md, "Sizes"). */
import { ldexp, pow2 } from "../scalar/binary64.ts";
import { addUp, ETA, sumUp } from "../scalar/rounding.ts";

/** The bits of a limb: 2040 products of two limbs add up exactly in a double. */
export const LIMB_BITS = 22;
/** The radix β. A number at place p is a multiple of βᵖ. */
export const BASE = 4194304;
/** Places lie within this distance of 0, so that all arithmetic on them is exact. */
export const FARTHEST = 1099511627776;

/** The same for the loops here: the compiler folds no exported constant. */
const RADIX = 4194304, LIMIT = 1099511627776, SUM_FACTOR = sumUp(1);
const SHRINKING = Float64Array.from({ length: 21 }, (_, gap) => pow2(-LIMB_BITS * gap));

/** At least β^(−gap) for an integer gap ≥ 0, and equal to it up to a gap of 20. */
export function shrink(gap: number): number {
  return SHRINKING[gap < 20 ? gap | 0 : 20];
}

/** The numbers fraction·β^place. A fraction is 0, in [1, β), or NaN for "no bound". */
export interface Sizes {
  readonly fractions: Float64Array;
  readonly places: Float64Array;
}

/** This many zeros. */
export function zeroSizes(count: number): Sizes {
  return { fractions: new Float64Array(count), places: new Float64Array(count) };
}

/** An upper bound of a sum of nonnegative terms. */
export class SizeSum {
  private fraction = 0;
  private place = 0;

  /** Adds fraction·β^place. The fraction, 0 or within 2^±500, may have been rounded eight times. */
  add(fraction: number, place: number): void {
    if (fraction === 0) return;
    const gap = place - this.place, old = this.fraction;
    if (old === 0 || gap > 0) {
      this.fraction = SUM_FACTOR *
        (fraction + (old === 0 ? 0 : old * SHRINKING[gap < 20 ? gap | 0 : 20]));
      this.place = place;
    } else this.fraction = SUM_FACTOR * (old + fraction * SHRINKING[gap > -20 ? -gap | 0 : 20]);
  }

  /** Adds entry i of x, times 2^exponent. */
  addScaled(x: Sizes, i: number, exponent: number): void {
    const places = Math.floor(exponent / LIMB_BITS);
    this.add(x.fractions[i] * pow2(exponent - LIMB_BITS * places), x.places[i] + places);
  }

  /** Adds the product of entry i of x and entry j of y. */
  addProduct(x: Sizes, i: number, y: Sizes, j: number): void {
    this.add(x.fractions[i] * y.fractions[j], x.places[i] + y.places[j]);
  }

  /** Makes the sum entry i of the target, and starts the next. */
  store(target: Sizes, i: number): void {
    setSize(target, i, this.fraction, this.place);
    this.fraction = this.place = 0;
  }
}

/** Sets entry i to fraction·β^place: exactly, unless the place is out of range. */
export function setSize(target: Sizes, i: number, fraction: number, place: number): void {
  if (fraction > 0 && fraction < Infinity) {
    for (; fraction >= RADIX; place++) fraction /= RADIX;
    for (; fraction < 1; place--) fraction *= RADIX;
  } else if (fraction !== 0) fraction = NaN;
  target.fractions[i] = place > LIMIT ? NaN : fraction;
  target.places[i] = fraction > 0 && place <= LIMIT ? Math.max(place, -LIMIT) : 0;
}

/** Nonnegative doubles, exactly. Any other gives no bound. */
export function sizesOf(values: Float64Array): Sizes {
  const result = zeroSizes(values.length);
  for (let i = 0; i < values.length; i++) setSize(result, i, values[i], 0);
  return result;
}

/** An upper bound of x + y, where null is zero. */
export function addSizes(x: Sizes, y: Sizes | null): Sizes {
  if (!y) return x;
  const result = zeroSizes(x.places.length), sum = new SizeSum();
  for (let i = 0; i < x.places.length; i++) {
    sum.add(x.fractions[i], x.places[i]);
    sum.add(y.fractions[i], y.places[i]);
    sum.store(result, i);
  }
  return result;
}

/** True proves that entry i of x is less than that of y. */
export function isSmaller(x: Sizes, y: Sizes, i: number): boolean {
  const p = x.fractions[i], q = y.fractions[i];
  return p > 0 && q > 0 && x.places[i] !== y.places[i] ? x.places[i] < y.places[i] : p < q;
}

/** A double that is at least entry i. */
export function sizeToDouble({ fractions, places }: Sizes, i: number): number {
  if (fractions[i] === 0) return 0;
  const x = ldexp(fractions[i], LIMB_BITS * places[i]);
  return x <= pow2(-1022) ? addUp(x, ETA) : x;
}

/** For each entry the least integer e with entry < 2ᵉ. It is −∞ for zero and for no bound. */
export function exponentsOf({ fractions, places }: Sizes): Float64Array {
  const result = new Float64Array(places.length);
  for (let i = 0; i < result.length; i++) {
    const fraction = fractions[i];
    result[i] = fraction > 0 ? LIMB_BITS * places[i] + 32 - Math.clz32(fraction) : -Infinity;
  }
  return result;
}

/** The least integer e with every entry < 2ᵉ: −∞ for zero or null, NaN if one is no bound. */
export function largestExponent(sizes: Sizes | null): number {
  if (sizes?.fractions.includes(NaN)) return NaN;
  let most = -Infinity;
  if (sizes) { for (const e of exponentsOf(sizes)) if (e > most) most = e; }
  return most;
}
