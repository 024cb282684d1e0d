/** The midpoint of a ball matrix, exactly, as integers times one power of two. */
import {
  bigAdd,
  type BigDisc,
  bigOfDoubles,
  bigPoint,
  dyadicOfNumber,
  isCenteredAtZero,
} from "../../../core/ball/long/mod.ts";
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

/** The entries of the midpoint by rows, exactly. */
export function centersOf({ mid, low, long }: BallMatrix): BigDisc[] {
  return Array.from(mid.re, (x, at) => {
    if (long) {
      const re = dyadicOfNumber(long.re, at), im = long.im && dyadicOfNumber(long.im, at);
      return bigAdd(
        bigPoint(re.mantissa, 0n, re.exponent),
        bigPoint(0n, im?.mantissa, im?.exponent),
      );
    }
    const high = bigOfDoubles(x, mid.im?.[at]);
    return low ? bigAdd(high, bigOfDoubles(low.re[at], low.im?.[at])) : high;
  });
}

/** The matrix with entries mᵢⱼ·2^(eⱼ − eᵢ), which is similar to the square matrix M of the points. */
export function integerMatrix(points: readonly BigDisc[], e?: Int32Array): IntegerMatrix {
  const n = Math.round(Math.sqrt(points.length)), lowest = new Array<number>(n).fill(Infinity);
  const entries = points.map((sum, at) => {
    const i = Math.floor(at / n);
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
