/** From fixed point back to a long ball matrix (docs/proofs/long.md, "Fixed point"). */
import type { BallMatrix } from "../matrix/ball_matrix.ts";
import { pow2 } from "../scalar/binary64.ts";
import { fromLong } from "./carry.ts";
import { limbsFor, unlessZero } from "./long_matrix.ts";
import { zeroNumbers } from "./register.ts";
import { Shifter } from "./shifter.ts";
import { LIMB_BITS, SizeSum, zeroSizes } from "./sizes.ts";

/** Entry (i, j) is within errors[j]·β^(−last) of Σₛ Pₛβ⁻ˢ, times 2^(down[i] + across[j]). */
export interface ScaledPlanes {
  /** The planes of limbs P₀ to P_last, in turn. */
  readonly planes: Float64Array;
  readonly last: number;
  /** Each is 0 or above 2⁻⁴⁵⁰. */
  readonly errors: Float64Array;
  readonly down: ArrayLike<number>;
  readonly across: ArrayLike<number>;
}

/** A greater error is no bound. */
const MOST_ERROR = pow2(450);

/** The set as a real ball matrix of this precision. */
export function fromPlanes(
  { planes, last, errors, down, across }: ScaledPlanes,
  slices: number,
): BallMatrix {
  const rows = down.length, cols = across.length, size = rows * cols, bits = LIMB_BITS;
  const re = zeroNumbers(size, limbsFor(slices)), rad = zeroSizes(size);
  const shifter = new Shifter(last + 1), { limbs } = shifter, sum = new SizeSum();
  const radii = errors.map((error) => error < MOST_ERROR ? error : NaN);
  for (let i = 0, at = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++, at++) {
      for (let s = 0; s <= last; s++) limbs[s + 1] = planes[s * size + at];
      const exponent = down[i] + across[j], place = shifter.shift(exponent);
      if (radii[j] !== 0) sum.add(radii[j] * (1 << (exponent - bits * place)), place - last);
      shifter.store(place, re, at, sum);
      sum.store(rad, at);
    }
  }
  return fromLong({ rows, cols, slices, re, im: null, rad: unlessZero(rad) });
}
