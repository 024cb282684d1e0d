/** Between long matrices and doubles (docs/proofs/long.md, "Conversions"). */
import type { Matrix } from "../../linalg/dense/matrix.ts";
import { exponentOf, ldexp, pow2, sumError } from "../scalar/binary64.ts";
import { addUp, sumUp } from "../scalar/rounding.ts";
import { ballLdexp } from "../scalar/scalar.ts";
import type { LongMatrix } from "./long_matrix.ts";
import { longWiden } from "./moves.ts";
import { type Numbers, zeroNumbers } from "./register.ts";
import { BASE, LIMB_BITS, shrink, sizesOf, sizeToDouble, zeroSizes } from "./sizes.ts";
import { longSum } from "./sums.ts";

/** The parts of a `BallMatrix`. */
export interface Doubles {
  readonly mid: Matrix;
  readonly low: Matrix | null;
  readonly rad: Float64Array | null;
}

/** A double spans at most this many limbs. */
const DOUBLE_LIMBS = 4;

/** Up to this place, scaling what the limbs give is exact: its least nonzero part is above 2⁻⁴⁴¹. */
const SAFE_PLACE = 24;

/** A floating-point matrix, exactly. An entry that is not finite is unknown. */
export function longOfMatrix({ rows, cols, re, im }: Matrix, slices: number): LongMatrix {
  let rad: LongMatrix["rad"] = null;
  const convert = (data: Float64Array): Numbers => {
    const result = zeroNumbers(data.length, DOUBLE_LIMBS);
    for (let i = 0; i < data.length; i++) {
      if (!Number.isFinite(data[i])) (rad ??= zeroSizes(data.length)).fractions[i] = NaN;
      else if (data[i] !== 0) {
        const place = result.places[i] = Math.floor((exponentOf(data[i]) + 1) / LIMB_BITS);
        let rest = ldexp(Math.abs(data[i]), -LIMB_BITS * place);
        for (let t = 0; t < DOUBLE_LIMBS; t++) {
          const limb = Math.round(rest);
          result.limbs[i * DOUBLE_LIMBS + t] = data[i] < 0 ? -limb : limb;
          rest = (rest - limb) * BASE;
        }
      }
    }
    return result;
  };
  const real = convert(re), imaginary = im && convert(im);
  return { rows, cols, slices, re: real, im: imaginary, rad };
}

/** The same set, or more if the two parts of a midpoint lie further apart than the precision. */
export function longOfDoubles({ mid, low, rad }: Doubles, slices: number): LongMatrix {
  const high = longOfMatrix(mid, slices);
  const center = low ? longSum(high, 1, longOfMatrix(low, slices)) : high;
  return rad ? longWiden(center, sizesOf(rad)) : center;
}

/** The leading and the trailing doubles of the numbers. What they miss is added to `rad`. */
function round(
  { length, limbs, places }: Numbers,
  rad: Float64Array,
): [Float64Array, Float64Array] {
  const mids = new Float64Array(rad.length), lows = new Float64Array(rad.length);
  const pair = (at: number, t: number): number =>
    (t < length ? limbs[at + t] : 0) + (t + 1 < length ? limbs[at + t + 1] : 0) / BASE;
  for (let i = 0, at = 0; i < rad.length; i++, at += length) {
    if (places[i] === -Infinity) continue;
    const first = pair(at, 0), second = pair(at, 2) * shrink(2), third = pair(at, 4) * shrink(4);
    const high = first + second, carry = sumError(first, second, high), tail = carry + third;
    let t = 6;
    while (t < length && limbs[at + t] === 0) t++;
    const rest = t < length ? (Math.abs(limbs[at + t]) + 1) * shrink(t) : 0, mid = high + tail;
    const lost = sumUp(Math.abs(sumError(carry, third, tail)) + rest);
    const low = sumError(high, tail, mid);
    if (Math.abs(places[i]) <= SAFE_PLACE) {
      const factor = pow2(LIMB_BITS * places[i]);
      mids[i] = mid * factor;
      lows[i] = low * factor;
      rad[i] = addUp(rad[i], lost * factor);
      continue;
    }
    const x = ballLdexp({ mid, low, rad: lost }, LIMB_BITS * places[i]);
    mids[i] = x.mid;
    lows[i] = x.low;
    rad[i] = addUp(rad[i], x.rad);
  }
  return [mids, lows];
}

/** An enclosure in doubles. Entries beyond their range are not finite. */
export function doublesOfLong(x: LongMatrix): Doubles {
  const { rows, cols } = x, rad = new Float64Array(rows * cols);
  for (let i = 0; x.rad && i < rad.length; i++) rad[i] = sizeToDouble(x.rad, i);
  const [re, reLow] = round(x.re, rad), [im, imLow] = x.im ? round(x.im, rad) : [null, null];
  return { mid: { rows, cols, re, im }, low: { rows, cols, re: reLow, im: imLow }, rad };
}
