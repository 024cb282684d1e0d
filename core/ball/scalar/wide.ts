/** Upper bounds with an exponent of their own, for sizes far outside the range of a double. */
import { exponentOf, ldexp } from "./binary64.ts";
import { bitLength } from "./ratio.ts";
import { addUp, ETA, mulUp, sqrtUp } from "./rounding.ts";

/** The number fraction·2^exponent. The fraction is 0, in [1, 2), or NaN for "no bound". */
export interface Wide {
  readonly fraction: number;
  readonly exponent: number;
}

/** Zero. */
export const WIDE_ZERO: Wide = { fraction: 0, exponent: 0 };

/** x·2^exponent exactly, for x ≥ 0. */
export function wide(x: number, exponent = 0): Wide {
  if (x === 0) return WIDE_ZERO;
  if (!(x > 0 && x < Infinity)) return { fraction: NaN, exponent: 0 };
  const shift = x >= 1 && x < 2 ? 0 : x >= 2 && x < 4 ? 1 : exponentOf(x);
  return { fraction: ldexp(x, -shift), exponent: exponent + shift };
}

/** An upper bound of |m|·2^exponent. */
export function wideOfInteger(m: bigint, exponent = 0): Wide {
  if (m === 0n) return WIDE_ZERO;
  const size = m < 0n ? -m : m, cut = bitLength(size) - 52;
  if (cut <= 0) return wide(Number(size), exponent);
  return wide(Number(size >> BigInt(cut)) + 1, exponent + cut);
}

/** An upper bound of a + b. */
export function wideAdd(a: Wide, b: Wide): Wide {
  if (a.fraction === 0) return b;
  if (b.fraction === 0) return a;
  if (a.exponent < b.exponent) return wideAdd(b, a);
  const aligned = ldexp(b.fraction, Math.max(b.exponent - a.exponent, -100));
  return wide(addUp(a.fraction, aligned), a.exponent);
}

/** An upper bound of ab. */
export function wideMul(a: Wide, b: Wide): Wide {
  return wide(mulUp(a.fraction, b.fraction), a.exponent + b.exponent);
}

/** An upper bound of the Euclidean norm of a vector with entries of these sizes. */
export function wideNorm(sizes: readonly Wide[]): Wide {
  const nonzero = sizes.filter(({ fraction }) => fraction !== 0);
  if (nonzero.length < 2) return nonzero[0] ?? WIDE_ZERO;
  const { fraction, exponent } = nonzero.reduce((sum, x) => wideAdd(sum, wideMul(x, x)), WIDE_ZERO);
  const odd = exponent & 1;
  return wide(sqrtUp(ldexp(fraction, odd)), (exponent - odd) / 2);
}

/** Whether a ≤ b is known. */
export function wideAtMost(a: Wide, b: Wide): boolean {
  if (!(a.fraction > 0 && b.fraction > 0) || a.exponent === b.exponent) {
    return a.fraction <= b.fraction;
  }
  return a.exponent < b.exponent;
}

/** The smaller of two bounds; a missing bound loses. */
export function wideMin(a: Wide, b: Wide): Wide {
  return wideAtMost(b, a) || Number.isNaN(a.fraction) ? b : a;
}

/** A double that is at least a: infinite if a is too large. */
export function wideToNumber({ fraction, exponent }: Wide): number {
  const x = ldexp(fraction, exponent);
  return exponent < -1022 ? addUp(x, ETA) : x;
}
