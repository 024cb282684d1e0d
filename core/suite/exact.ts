/** Containment in exact rational arithmetic. It shares no code with `core/ball`, which it judges. */
import type { Matrix } from "../linalg/dense/matrix.ts";
import type { Fraction, KnownCase } from "../plugin/define/types.ts";

/** An exact value, and how far its entries may be from the truth. */
export type Truth = Pick<KnownCase, "solution" | "slack">;

const ZERO: Fraction = [0n, 1n];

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

function offset(x: number, [a, b]: Fraction): Fraction {
  return plus(fractionOf(x), [-a, b]);
}

/** A test of whether the disc at one index misses the true entry at another. */
export function missTest(
  mid: Matrix,
  rad: ArrayLike<number>,
  { solution, slack }: Truth,
): (disc: number, entry: number) => boolean {
  const re = solution.re.flat(), im = solution.im?.flat();
  return (disc, entry) => {
    const along = squared(offset(mid.re[disc], re[entry]));
    const [a, b] = mid.im || im
      ? plus(along, squared(offset(mid.im?.[disc] ?? 0, im?.[entry] ?? ZERO)))
      : along;
    const [c, d] = squared(plus(fractionOf(rad[disc]), slack ?? ZERO));
    return a * d > c * b;
  };
}

/** The index of the first entry of the solution that lies outside its disc, or −1. */
export function firstMiss(mid: Matrix, rad: ArrayLike<number>, truth: Truth): number {
  const misses = missTest(mid, rad, truth);
  return mid.re.findIndex((_, at) => misses(at, at));
}
