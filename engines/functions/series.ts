/**
 * Power series of a ball matrix, by the method of Paterson and Stockmeyer. Let the coefficients
 * never grow in modulus, ‖Zʲ‖∞ ≤ m for j < w, and ‖Zʷ‖∞ ≤ q ≤ 1/2. Then ρ(Z) < 1, and the terms from
 * degree N = bw on sum to at most 2wm·|c_N|·qᵇ (docs/proofs/functions.md, "Series").
 */
import type { Ratio } from "../../core/ball/decimal/mod.ts";
import {
  bitsOf,
  fromRatios,
  isLong,
  lengthen,
  sizeExponent,
  widenBy,
} from "../../core/ball/long/mod.ts";
import {
  add,
  BallMatrix,
  filled,
  fromBlocks,
  gather,
  normInfUp,
  scaleByPow2,
  widen,
} from "../../core/ball/matrix/mod.ts";
import { mixedSum, multiply, type Precision } from "../../core/ball/product/mod.ts";
import { ballFromRatio, bitLength, ETA, exponentOf, ldexp } from "../../core/ball/scalar/mod.ts";
import { Carried, scoped } from "../../core/kernel/mod.ts";
import { zeroKeeper } from "../exponential/mod.ts";

/** cₖ/cₖ₋₁ for k ≥ 1, at most 1 in modulus, where c₀ = 1. */
export type Series = (k: bigint) => Ratio;

/** A matrix none of whose powers up to this one has a norm below 1/2 is not near enough to zero. */
const PATIENCE = 16;

/** An integer e with ‖X‖∞ ≤ 2ᵉ for every member: −∞ for zero, and NaN if there is no bound. */
export function normExponent(x: BallMatrix): number {
  const largest = sizeExponent(x);
  if (!Number.isFinite(largest)) return largest;
  return largest + exponentOf(normInfUp(scaleByPow2(x, -largest))) + 1;
}

/** c₀ to c_last. */
function coefficientsOf(series: Series, last: number): Ratio[] {
  const list: Ratio[] = [[1n, 1n]];
  for (let k = 1; k <= last; k++) {
    const [p, q] = series(BigInt(k));
    list.push([list[k - 1][0] * p, list[k - 1][1] * q]);
  }
  return list;
}

/** The exponent of the bound above for b blocks, given the `normExponent` of Z⁰ to Zʷ. */
function tailExponent(norms: readonly number[], [p, q]: Ratio, blocks: number): number {
  const width = norms.length - 1, coefficient = bitLength(p) - bitLength(q) + 1;
  const firstBlock = bitLength(BigInt(width - 1)) + Math.max(...norms.slice(0, width));
  return 1 + firstBlock + coefficient + blocks * norms[width];
}

/** x with 2^exponent added to each radius. */
function within(x: BallMatrix, exponent: number, precision: Precision): BallMatrix {
  if (exponent === -Infinity) return x;
  if (!isLong(precision)) return widen(x, Math.max(ETA, ldexp(1, exponent)));
  return widenBy(x, scaleByPow2(lengthen(BallMatrix.exact(filled(x, 1)), precision), exponent));
}

/** The function that gives Σ c_(at·w + j)·Zʲ over the w powers. Long ones take a single product. */
function blockSums(
  powers: readonly BallMatrix[],
  c: readonly Ratio[],
  precision: Precision,
): (at: number) => BallMatrix {
  const width = powers.length, n = powers[0].rows;
  if (!isLong(precision)) {
    return (at) => {
      const [first, ...rest] = c.slice(at * width, (at + 1) * width).map((x) =>
        ballFromRatio(...x)
      );
      return mixedSum(
        rest.map((coefficient, j) => ({ coefficient, x: powers[j + 1], fine: true })),
        first,
      );
    };
  }
  const flat = (x: BallMatrix): BallMatrix[] => [gather(x, { rows: 1, cols: n * n }, (_, j) => j)];
  const table = fromRatios({ rows: c.length / width, cols: width, re: c });
  const sums = multiply(table, fromBlocks(powers.map(flat)), precision);
  return (at) => gather(sums, powers[0], (i, j) => (at * n + i) * n + j);
}

/**
 * Encloses Σ cₖZᵏ for every member, to the precision's absolute error. A result proves ρ(Z) < 1;
 * null leaves that open.
 */
export function sumSeries(z: BallMatrix, series: Series, precision: Precision): BallMatrix | null {
  return scoped(() => {
    const powers = [BallMatrix.identity(z.rows), z], norms = [0, normExponent(z)];
    const bits = bitsOf(precision);
    for (let width = 2; width <= PATIENCE + 2 * Math.sqrt(bits); width++) {
      powers.push(multiply(powers[width >> 1], powers[(width + 1) >> 1], precision));
      norms.push(normExponent(powers[width]));
      if (!(norms[width] <= -1)) {
        if (width < PATIENCE) continue;
        return null;
      }
      const c = coefficientsOf(series, width * width);
      for (let blocks = 1; blocks <= width; blocks++) {
        const tail = tailExponent(norms, c[blocks * width], blocks);
        if (!(tail <= -bits)) continue;
        const block = blockSums(powers.slice(0, width), c.slice(0, blocks * width), precision);
        const sum = new Carried(() => block(blocks - 1));
        for (let at = blocks - 2; at >= 0; at--) {
          sum.update((x) => add(multiply(powers[width], x, precision), block(at)));
        }
        const value = within(sum.value, tail, precision);
        return zeroKeeper(z)?.(value) ?? value;
      }
    }
    return null;
  });
}
