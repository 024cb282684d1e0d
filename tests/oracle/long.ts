/** Long ball matrices as exact rationals, read limb by limb. It shares no code with core/ball. */
import assert from "node:assert/strict";
import * as oracle from "./exact.ts";

interface Limbs {
  readonly length: number;
  readonly limbs: ArrayLike<number>;
  readonly places: Float64Array;
}

/** The fields of a ball matrix that may be long. */
export interface LongBalls extends oracle.Balls {
  readonly long: {
    readonly re: Limbs;
    readonly im: Limbs | null;
    readonly rad: { readonly fractions: Float64Array; readonly places: Float64Array } | null;
  } | null;
}

/** Pairs of a mantissa and a binary exponent, for the real and the imaginary parts. */
function fromDyadics({ rows, cols }: oracle.Doubles, ...parts: [bigint, number][][]): oracle.Exact {
  const least = parts.flat().reduce((least, [m, e]) => m === 0n ? least : Math.min(least, e), 0);
  const [re, im] = parts.map((part) => part.map(([m, e]) => m === 0n ? m : m << BigInt(e - least)));
  return { rows, cols, re, im: im ?? re.map(() => 0n), den: 1n << BigInt(-least) };
}

/** The midpoint. */
export function center(x: LongBalls): oracle.Exact {
  if (!x.long) return oracle.center(x);
  const read = ({ length, limbs, places }: Limbs): [bigint, number][] =>
    Array.from(places, (place, i) => {
      let mantissa = 0n;
      for (let t = 0; t < length; t++) {
        assert.ok(Math.abs(limbs[i * length + t]) <= 2 ** 21, "a limb is too large");
        mantissa = (mantissa << 22n) + BigInt(limbs[i * length + t]);
      }
      assert.equal(limbs[i * length] === 0, place === -Infinity);
      return [mantissa, 22 * (place - length + 1)];
    });
  return fromDyadics(x.mid, read(x.long.re), ...(x.long.im ? [read(x.long.im)] : []));
}

/** The radii. */
export function radii(x: LongBalls): oracle.Exact {
  if (!x.long) return oracle.radii(x);
  const { rad, re } = x.long;
  const read = (_: number, i: number): [bigint, number] =>
    rad ? [BigInt(rad.fractions[i] * 2 ** 52), 22 * rad.places[i] - 52] : [0n, 0];
  return fromDyadics(x.mid, Array.from(re.places, read));
}

/** A member at which each entry is on its boundary; `choose(k)` returns an integer below k. */
export function vertex(x: LongBalls, choose: (count: number) => number): oracle.Exact {
  const zero = { ...x.mid, re: new Float64Array(x.mid.re.length) };
  const mid = { ...zero, im: x.mid.im && zero.re };
  const directions = oracle.vertex({ mid, low: null, rad: zero.re.map(() => 1) }, choose);
  return oracle.add(center(x), oracle.hadamard(radii(x), directions));
}

/** The centers and the radii of x: as its doubles give them, and as its limbs do if it has any. */
export function descriptions(x: LongBalls): oracle.Exact[][] {
  const short = [oracle.center(x), oracle.radii(x)];
  return x.long ? [short, [center(x), radii(x)]] : [short];
}

/** The larger `errorRatio` of the two descriptions. */
export function errorRatio(x: LongBalls, truth: oracle.Exact, slack?: oracle.Exact): number {
  return Math.max(...descriptions(x).map((discs) => oracle.discRatio(discs, truth, slack)));
}

/** Asserts that x holds `truth`, known to within `slack`, and that its doubles do if finite. */
export function assertContains(x: LongBalls, truth: oracle.Exact, slack?: oracle.Exact): void {
  assert.deepEqual([x.mid.rows, x.mid.cols], [truth.rows, truth.cols]);
  const error = oracle.subtract(center(x), truth);
  const reach = slack ? oracle.add(radii(x), slack) : radii(x);
  error.re.forEach((re, k) => {
    const distance = (re ** 2n + error.im[k] ** 2n) * reach.den ** 2n;
    assert.ok(distance <= (reach.re[k] * error.den) ** 2n, `entry ${k} misses`);
  });
  const parts = [x.mid.re, x.mid.im, x.low?.re, x.low?.im, x.rad];
  if (parts.every((part) => Array.from(part ?? []).every(Number.isFinite))) {
    oracle.assertContains(x, truth, slack);
  }
}

/** Asserts that no radius is above 2^−bits times the largest midpoint, or with `each` its own. */
export function assertBits(x: LongBalls, bits: number, each = false): void {
  const mid = center(x), rad = radii(x);
  const sizes = mid.re.map((re, k) => oracle.abs(re) + oracle.abs(mid.im[k]));
  const largest = sizes.reduce((most, size) => size > most ? size : most);
  rad.re.forEach((r, k) => {
    const narrow = (r * mid.den) << BigInt(bits) <= (each ? sizes[k] : largest) * rad.den;
    assert.ok(narrow, `entry ${k} has fewer than ${bits} bits`);
  });
}
