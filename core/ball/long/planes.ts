/** A factor of a long product, in fixed point (docs/proofs/long.md, "Products"). */
import type { LongMatrix } from "./long_matrix.ts";
import { type Numbers, usedLimbs } from "./register.ts";
import { Shifter } from "./shifter.ts";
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
function planesNeeded(x: Numbers, { down, across, most }: Cut): number {
  const { length, limbs, places } = x, bits = LIMB_BITS;
  let lowest = Infinity;
  for (let i = 0, at = 0; i < down.length && lowest > -bits * most; i++) {
    for (let j = 0; j < across.length; j++, at++) {
      if (places[at] === -Infinity) continue;
      const used = usedLimbs(x, at), limb = limbs[at * length + used - 1];
      const last = bits * (places[at] - used + 1) + 31 - Math.clz32(limb & -limb);
      lowest = Math.min(lowest, last - down[i] - across[j]);
    }
  }
  return Math.min(most, Math.max(1, 1 - Math.floor((lowest + TOP_BITS) / bits)));
}

function spread(
  x: Numbers,
  { left, down, across }: Cut,
  count: number,
  depths: Float64Array,
): Float64Array {
  const rows = down.length, cols = across.length, step = left ? cols : -rows * cols;
  const data = new Float64Array(count * rows * cols), { places } = x;
  const shifter = new Shifter(x.length), { limbs } = shifter;
  for (let i = 0, at = 0; i < rows; i++) {
    const ofRow = TOP_BITS - down[i];
    for (let j = 0; j < cols; j++, at++) {
      if (places[at] === -Infinity) continue;
      shifter.load(x, at);
      // The plane of limb 0. It is at least −1, and the limb is zero if it is −1.
      const first = Math.min(count, -1 - places[at] - shifter.shift(ofRow - across[j])) | 0;
      let used = limbs.length;
      while (limbs[used - 1] === 0) used--;
      const origin = left ? i * count * cols + j : (count - 1) * rows * cols + at;
      const end = Math.min(count, first + used), line = left ? i : j;
      for (let s = Math.max(0, first); s < end; s++) data[origin + s * step] = limbs[s - first];
      if (first + used > count) depths[line] = Infinity;
      else if (end > depths[line]) depths[line] = end;
    }
  }
  return data;
}

/** The midpoint of x, with entry (i, j) times 2^(TOP_BITS − down[i] − across[j]). */
export function cutPlanes({ rows, cols, re, im }: LongMatrix, cut: Cut): Planes {
  const count = Math.max(planesNeeded(re, cut), im ? planesNeeded(im, cut) : 0);
  const depths = new Float64Array(cut.left ? rows : cols);
  return {
    count,
    re: spread(re, cut, count, depths),
    im: im && spread(im, cut, count, depths),
    depths,
  };
}
