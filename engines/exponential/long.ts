/**
 * The exponential at any precision and range: Taylor's series by the method of Paterson and
 * Stockmeyer, and squaring. If ‖B‖∞ ≤ 2⁻ᵗ ≤ 1, the terms from degree d ≥ 1 on sum to at most
 * 2·2^(−td)/d!. See docs/proofs/expm-auto.md.
 */
import {
  bitsOf,
  fromRatios,
  isBounded,
  lengthen,
  longPrecision,
  radiusExponent,
  sizeExponent,
  widenBy,
} from "../../core/ball/long/mod.ts";
import {
  add,
  BallMatrix,
  filled,
  fromBlocks,
  gather,
  hadamard,
  normInfUp,
  scaleByPow2,
} from "../../core/ball/matrix/mod.ts";
import { multiply, type Precision } from "../../core/ball/product/mod.ts";
import { bitLength, exponentOf } from "../../core/ball/scalar/mod.ts";
import { zeroKeeper } from "./structure.ts";

/** Beyond 2 to ± this power a result is zero or infinite for every purpose. */
const FAR = 1e9;

/** ‖B‖∞ ≤ 2⁻ᵗ, and `blocks` polynomials of `width` terms each. */
interface Plan {
  readonly t: number;
  readonly width: number;
  readonly blocks: number;
}

/** The plan with the fewest products, for ‖A‖∞ ≤ 2^size. */
function cheapestPlan(size: number, bits: number): Plan {
  let best = { t: 0, width: 0, blocks: 0 }, least = Infinity;
  for (let t = Math.max(0, -size), last = t + Math.sqrt(bits); t <= last; t++) {
    let terms = 1;
    for (let reached = t; reached < bits + t; reached += t + Math.log2(terms)) terms++;
    const width = Math.max(2, Math.round(Math.sqrt(terms))), blocks = Math.ceil(terms / width);
    if (t + width + blocks < least) [best, least] = [{ t, width, blocks }, t + width + blocks];
  }
  return best;
}

/** x with 2^exponent added to each radius. */
function within(x: BallMatrix, exponent: number): BallMatrix {
  const ones = lengthen(BallMatrix.exact(filled(x, 1)), longPrecision(0));
  return widenBy(x, scaleByPow2(ones, exponent));
}

/** The sum of the first width·blocks terms, widened by the others. */
function series(b: BallMatrix, { t, width, blocks }: Plan, precision: Precision): BallMatrix {
  const n = b.rows, terms = width * blocks, powers = [BallMatrix.identity(n), b], factorials = [1n];
  while (powers.length <= width) powers.push(multiply(powers.at(-1)!, b, precision));
  for (let k = 1; k <= terms; k++) factorials.push(factorials[k - 1] * BigInt(k));
  const re = factorials.slice(0, terms).map((factorial) => [1n, factorial] as const);
  const flat = (x: BallMatrix): BallMatrix[] => [gather(x, { rows: 1, cols: n * n }, (_, j) => j)];
  const coefficients = fromRatios({ rows: blocks, cols: width, re });
  const sums = multiply(coefficients, fromBlocks(powers.slice(0, width).map(flat)), precision);
  const block = (at: number): BallMatrix => gather(sums, b, (i, j) => (at * n + i) * n + j);
  let x = block(blocks - 1);
  for (let at = blocks - 2; at >= 0; at--) {
    x = add(multiply(powers[width], x, precision), block(at));
  }
  return within(x, 2 - t * terms - bitLength(factorials[terms]));
}

/** An enclosure of exp(A) for every member. Null if the squarings lose every digit. */
export function longExponential(
  a: BallMatrix,
  precision: Precision,
): BallMatrix | "overflow" | null {
  const working = longPrecision(bitsOf(precision)), long = lengthen(a, working);
  const largest = sizeExponent(long);
  if (largest === -Infinity) return lengthen(add(BallMatrix.identity(a.rows), long), working);
  if (Number.isNaN(largest)) return null;
  const size = largest + exponentOf(normInfUp(scaleByPow2(long, -largest))) + 1;
  const plan = cheapestPlan(size, bitsOf(working)), squarings = size + plan.t;
  const keepZeros = zeroKeeper(a) ?? ((x) => x);
  let x = keepZeros(series(scaleByPow2(long, -squarings), plan, working));
  for (let step = 0; step < squarings; step++) {
    x = multiply(x, x, working);
    const reach = sizeExponent(x);
    // As n·2^reach < 1, no later square has a larger entry.
    if (reach < -FAR) return keepZeros(within(hadamard(x, BallMatrix.zeros(1, 1)), reach));
    if (!isBounded(x) || (reach > 0 && radiusExponent(x) >= reach)) return null;
    if (reach > FAR) return "overflow";
  }
  return x;
}
