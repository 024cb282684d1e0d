/** The midpoint of a ball matrix, exactly, as integers times one power of two. */
import { bigAdd, bigOfDoubles, isCenteredAtZero } from "../../../core/ball/long/mod.ts";
import type { BallMatrix } from "../../../core/ball/matrix/mod.ts";
import { bitLength } from "../../../core/ball/scalar/mod.ts";

/** The n×n matrix (re + i·im)·2^exponent, row-major. The exponent is as large as can be. */
export interface IntegerMatrix {
  readonly n: number;
  readonly re: readonly bigint[];
  /** Null if every imaginary part is zero. */
  readonly im: readonly bigint[] | null;
  readonly exponent: number;
  /** For each row, a v such that 2ᵛ divides its entries in `re` and `im`. */
  readonly valuations: readonly number[];
}

/** The matrix with entries mᵢⱼ·2^(eⱼ − eᵢ), which is similar to the midpoint M. */
export function integerMatrix({ rows: n, mid, low }: BallMatrix, e?: Int32Array): IntegerMatrix {
  const lowest = new Array<number>(n).fill(Infinity);
  const entries = Array.from(mid.re, (x, at) => {
    const high = bigOfDoubles(x, mid.im?.[at]), i = Math.floor(at / n);
    const sum = low ? bigAdd(high, bigOfDoubles(low.re[at], low.im?.[at])) : high;
    const exponent = sum.exponent + (e ? e[at % n] - e[i] : 0), bits = sum.re | sum.im;
    if (!isCenteredAtZero(sum)) {
      lowest[i] = Math.min(lowest[i], exponent + bitLength(bits & -bits) - 1);
    }
    return { re: sum.re, im: sum.im, exponent };
  });
  const least = Math.min(...lowest), exponent = least === Infinity ? 0 : least;
  const plane = (part: "re" | "im"): bigint[] =>
    entries.map((z) => z[part] << BigInt(z.exponent - exponent));
  return {
    n,
    re: plane("re"),
    im: entries.some(({ im }) => im !== 0n) ? plane("im") : null,
    exponent,
    valuations: lowest.map((v) => v === Infinity ? 0 : v - exponent),
  };
}

/** Whether the set is one matrix, whose real and imaginary parts are integers. */
export function isIntegral(a: BallMatrix): boolean {
  const parts = [a.mid.re, a.mid.im, a.low?.re, a.low?.im];
  return a.isPoint() && parts.every((part) => !part || part.every(Number.isInteger));
}
