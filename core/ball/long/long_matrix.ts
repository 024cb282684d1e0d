/** Real ball matrices of any precision and range, on BigInt (docs/proofs.md, "Long matrices"). */
import type { BallMatrix } from "../matrix/ball_matrix.ts";
import { fromBalls } from "../matrix/shape.ts";
import { toDyadic } from "../scalar/binary64.ts";
import { ballFromRatio, bitLength } from "../scalar/ratio.ts";
import { type Ball, ballLdexp, ballWiden, upperOf } from "../scalar/scalar.ts";

/** The square matrices X with |X − mid·2^exponent| ≤ rad·2^exponent, stored by rows. */
export interface LongMatrix {
  readonly n: number;
  readonly mid: readonly bigint[];
  readonly rad: readonly bigint[];
  readonly exponent: number;
}

const abs = (x: bigint): bigint => x < 0n ? -x : x;

/** The same set, or more, in units of 2^exponent. */
export function longRescale(x: LongMatrix, exponent: number): LongMatrix {
  const shift = BigInt(exponent - x.exponent), mid = x.mid.map((m) => m >> shift);
  const rad = x.rad.map((r, i) =>
    -(-(r + x.mid[i] - (shift > 0n ? mid[i] << shift : x.mid[i])) >> shift)
  );
  return { n: x.n, mid, rad, exponent };
}

/** An integer e such that every entry of every member is below 2ᵉ in size. */
export function longExponent({ mid, rad, exponent }: LongMatrix): number {
  return exponent + bitLength(mid.reduce((all, m, i) => all | (abs(m) + rad[i]), 0n));
}

/** A finite real square ball matrix, exactly. */
export function toLong(x: BallMatrix): LongMatrix {
  const units = (value: number): bigint => {
    const { mantissa, exponent } = toDyadic(value);
    return mantissa << BigInt(exponent + 1074);
  };
  const mid = Array.from(x.mid.re, (m, i) => units(m) + units(x.low?.re[i] ?? 0));
  return { n: x.rows, mid, rad: Array.from(x.radii(), units), exponent: -1074 };
}

/** An enclosure in doubles. Entries beyond their range are not finite. */
export function fromLong({ n, mid, rad, exponent }: LongMatrix): BallMatrix {
  const scaled = (value: bigint): Ball => {
    const bits = bitLength(value);
    return ballLdexp(ballFromRatio(value, 1n << BigInt(bits)), exponent + bits);
  };
  return fromBalls(n, n, mid.map((m, i) => ballWiden(scaled(m), upperOf(scaled(rad[i])))));
}

/** XY, without rounding. */
export function longMultiply(x: LongMatrix, y: LongMatrix): LongMatrix {
  const { n } = x, mid: bigint[] = [], rad: bigint[] = [];
  const xSize = x.mid.map(abs), yReach = y.mid.map((m, i) => abs(m) + y.rad[i]);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      let sum = 0n, spread = 0n;
      for (let p = i * n, q = j; q < n * n; p++, q += n) {
        sum += x.mid[p] * y.mid[q];
        spread += xSize[p] * y.rad[q] + x.rad[p] * yReach[q];
      }
      mid.push(sum);
      rad.push(spread);
    }
  }
  return { n, mid, rad, exponent: x.exponent + y.exponent };
}

/** I + X/k for an integer k ≥ 1 and an exponent of at most 0. */
export function longHornerStep(x: LongMatrix, k: number): LongMatrix {
  const divisor = BigInt(k), one = 1n << BigInt(-x.exponent);
  const mid = x.mid.map((m, i) => m / divisor + (i % (x.n + 1) === 0 ? one : 0n));
  const rad = x.rad.map((r, i) => (r + abs(x.mid[i] % divisor) + divisor - 1n) / divisor);
  return { ...x, mid, rad };
}
