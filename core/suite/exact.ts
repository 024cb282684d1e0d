/** Containment in exact rational arithmetic. It shares no code with `core/ball`, which it judges. */
import type { BallMatrix } from "../ball/matrix/ball_matrix.ts";
import type { Fraction, KnownCase } from "../plugin/define/types.ts";

/** An exact value, and how far its entries may be from the truth. */
export type Truth = Pick<KnownCase, "solution" | "slack">;

const ZERO: Fraction = [0n, 1n];
const LIMB_BITS = 22n;

/** The value of a finite double. */
function fractionOf(x: number): Fraction {
  if (!Number.isFinite(x)) throw new RangeError(`Cannot make a fraction of ${x}`);
  let shift = 0;
  // Exact: a double that is no integer is below 2⁵², so this cannot overflow.
  for (; !Number.isInteger(x); x *= 4294967296) shift += 32;
  return [BigInt(x), 1n << BigInt(shift)];
}

function plus([a, b]: Fraction, [c, d]: Fraction): Fraction {
  return [a * d + c * b, b * d];
}

function squared([a, b]: Fraction): Fraction {
  return [a * a, b * b];
}

/** m·2^(22·place). */
function atPlace([a, b]: Fraction, place: number): Fraction {
  const shift = LIMB_BITS * BigInt(Math.abs(place));
  return place < 0 ? [a, b << shift] : [a << shift, b];
}

/** The real part, the imaginary part and the radius of an entry: in doubles, and long if it is. */
function discsAt({ mid, rad, long }: BallMatrix, at: number): Fraction[][] {
  const short = [mid.re[at], mid.im?.[at] ?? 0, rad?.[at] ?? 0].map(fractionOf);
  if (!long) return [short];
  const parts = [long.re, long.im].map((part) => {
    if (!part || part.places[at] === -Infinity) return ZERO;
    const { length, limbs, places } = part;
    let sum = 0n;
    for (let t = 0; t < length; t++) sum = (sum << LIMB_BITS) + BigInt(limbs[at * length + t]);
    return atPlace([sum, 1n], places[at] - length + 1);
  });
  const size = long.rad?.fractions[at] ?? 0;
  return [short, [...parts, size === 0 ? ZERO : atPlace(fractionOf(size), long.rad!.places[at])]];
}

function minus(x: Fraction, [a, b]: Fraction): Fraction {
  return plus(x, [-a, b]);
}

/** A test of whether the disc at one index misses the true entry at another. */
export function missTest(
  x: BallMatrix,
  { solution, slack }: Truth,
): (disc: number, entry: number) => boolean {
  const re = solution.re.flat(), im = solution.im?.flat();
  return (disc, entry) =>
    discsAt(x, disc).some(([real, imaginary, radius]) => {
      const across = squared(minus(imaginary, im?.[entry] ?? ZERO));
      const [a, b] = plus(squared(minus(real, re[entry])), across);
      const [c, d] = squared(plus(radius, slack ?? ZERO));
      return a * d > c * b;
    });
}

/** The index of the first entry of the solution that lies outside its disc, or −1. */
export function firstMiss(x: BallMatrix, truth: Truth): number {
  const misses = missTest(x, truth);
  return x.mid.re.findIndex((_, at) => misses(at, at));
}
