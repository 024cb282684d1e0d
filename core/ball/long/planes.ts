/** A factor of a long product, in fixed point (docs/proofs/long.md, "Products"). */
import { pow2 } from "../scalar/binary64.ts";
import type { LongMatrix } from "./long_matrix.ts";
import { HEAD, type Numbers, Register } from "./register.ts";
import { LIMB_BITS } from "./sizes.ts";

/** A scaled entry is below 2 to this power, so that its integer part is one limb. */
export const TOP_BITS: number = LIMB_BITS - 2;

/**
 * Σₛ Pₛβ⁻ˢ for `count` matrices Pₛ of limbs. Those of a left factor stand side by side, and those
 * of a right factor one below the other, the last one first.
 */
export interface Planes {
  readonly count: number;
  readonly re: Float64Array;
  readonly im: Float64Array | null;
  /** For each row of a left or column of a right factor, how many planes hold it; ∞ if too few. */
  readonly depths: Float64Array;
}

/** How to cut: entry (i, j) is below 2^(down[i] + across[j]), and at most `most` planes are kept. */
export interface Cut {
  readonly left: boolean;
  readonly down: Float64Array;
  readonly across: Float64Array;
  readonly most: number;
}

/** The planes that would hold every scaled number exactly, or `most` if that is less. */
function planesNeeded({ length, limbs, places }: Numbers, { down, across, most }: Cut): number {
  let needed = 1;
  for (let i = 0, at = 0; i < down.length && needed < most; i++) {
    for (let j = 0; j < across.length; j++, at++) {
      if (places[at] === -Infinity) continue;
      let used = length;
      while (limbs[at * length + used - 1] === 0) used--;
      const limb = limbs[at * length + used - 1], zeros = 31 - Math.clz32(limb & -limb);
      const lowest = LIMB_BITS * (places[at] - used + 1) + zeros + TOP_BITS - down[i] - across[j];
      needed = Math.max(needed, 1 - Math.floor(lowest / LIMB_BITS));
    }
  }
  return Math.min(needed, most);
}

/** The midpoint of x, with entry (i, j) times 2^(TOP_BITS − down[i] − across[j]). */
export function cutPlanes(x: LongMatrix, cut: Cut): Planes {
  const { rows, cols } = x, { left, down, across } = cut, register = new Register();
  const count = Math.max(planesNeeded(x.re, cut), x.im ? planesNeeded(x.im, cut) : 0);
  const depths = new Float64Array(left ? rows : cols), step = left ? cols : -rows * cols;
  const spread = (part: Numbers): Float64Array => {
    const data = new Float64Array(count * rows * cols);
    for (let i = 0, at = 0; i < rows; i++) {
      for (let j = 0; j < cols; j++, at++) {
        if (part.places[at] === -Infinity) continue;
        const exponent = TOP_BITS - down[i] - across[j], shift = Math.floor(exponent / LIMB_BITS);
        register.open(0, count + 1);
        register.add(part, at, pow2(exponent - LIMB_BITS * shift), shift);
        register.carry();
        const { slots } = register, line = left ? i : j;
        let to = left ? i * count * cols + j : (count - 1) * rows * cols + at, depth = 0;
        for (let s = 0; s < count; s++, to += step) {
          data[to] = slots[HEAD + s];
          if (slots[HEAD + s] !== 0) depth = s + 1;
        }
        if (register.lost !== 0 || slots[HEAD + count] !== 0) depths[line] = Infinity;
        else if (depth > depths[line]) depths[line] = depth;
      }
    }
    return data;
  };
  return { count, re: spread(x.re), im: x.im && spread(x.im), depths };
}
