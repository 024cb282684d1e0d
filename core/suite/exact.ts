/** Containment in exact rational arithmetic. It shares no code with `core/ball`, which it judges. */
import type { Matrix } from "../linalg/dense/matrix.ts";
import type { Fraction, KnownCase } from "../plugin/define/types.ts";

const ZERO: Fraction = [0n, 1n];

/** The value of a finite double. */
function fractionOf(x: number): Fraction {
  if (!Number.isFinite(x)) throw new RangeError(`Cannot make a fraction of ${x}`);
  let denominator = 1n;
  for (; !Number.isInteger(x); x *= 2) denominator *= 2n;
  return [BigInt(x), denominator];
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

/** The index of the first entry of the solution that lies outside its disc, or −1. */
export function firstMiss(mid: Matrix, rad: ArrayLike<number>, known: KnownCase): number {
  const re = known.solution.re.flat(), im = known.solution.im?.flat();
  return re.findIndex((x, at) => {
    const [a, b] = plus(
      squared(offset(mid.re[at], x)),
      squared(offset(mid.im?.[at] ?? 0, im?.[at] ?? ZERO)),
    );
    const [c, d] = squared(plus(fractionOf(rad[at]), known.slack ?? ZERO));
    return a * d > c * b;
  });
}
