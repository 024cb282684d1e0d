/** Multiplies one number by a power of two, exactly and in integers (docs/proofs/long.md, "Sums"). */
import { type Numbers, storeLimbs } from "./register.ts";
import type { SizeSum } from "./sizes.ts";

/** `LIMB_BITS` again, and half the radix: the compiler folds no imported constant. */
const BITS = 22, HALF = 1 << (BITS - 1);

/** Room for a number of `length` limbs, from index 1 on, and for one more above them. */
export class Shifter {
  readonly limbs: Int32Array;

  constructor(private readonly length: number) {
    this.limbs = new Int32Array(length + 1);
  }

  /** Takes in number i of x, which has this length. */
  load(x: Numbers, i: number): void {
    const { limbs, length } = this, source = x.limbs;
    for (let t = 0, from = i * length; t < length; t++) limbs[t + 1] = source[from + t];
  }

  /** Multiplies by 2^(exponent mod 22), and returns the whole places that are left to move. */
  shift(exponent: number): number {
    const { limbs } = this,
      places = Math.floor(exponent / BITS),
      bits = (exponent - BITS * places) | 0;
    let carry = 0;
    for (let t = this.length; t > 0; t--) {
      const limb = limbs[t], total = ((limb << bits) & (2 * HALF - 1)) + carry;
      const excess = (total + HALF) >> BITS;
      limbs[t] = total - (excess << BITS);
      carry = (limb >> (BITS - bits)) + excess;
    }
    limbs[0] = carry;
    return places;
  }

  /** Makes the number, whose limb 1 has this place, number i of the target. */
  store(place: number, target: Numbers, i: number, error: SizeSum): void {
    storeLimbs(this.limbs, this.length + 1, place + 1, target, i, error);
  }
}
