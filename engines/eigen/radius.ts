/**
 * One disc for all eigenvalues of a block Λ. They lie within ‖Nᵐ‖^(1/m) of any c, where N = Λ − cI.
 * With c their mean, the powers of a defective block vanish up to its radii, in whatever basis.
 */
import { fromRatio, lengthen, longPrecision } from "../../core/ball/long/mod.ts";
import {
  BallMatrix,
  diagonalOf,
  filled,
  hadamard,
  midpoint,
  normInfUp,
  scaleByPow2,
  subtract,
  toComplex,
} from "../../core/ball/matrix/mod.ts";
import { multiply } from "../../core/ball/product/mod.ts";
import { sqrtUp } from "../../core/ball/scalar/mod.ts";
import { Carried } from "../../core/kernel/mod.ts";
import { fromRows, identity } from "../../core/linalg/dense/mod.ts";
import { excludesZero, grown, levelOf } from "./sizes.ts";

/** What the powers of a block show. */
export interface BlockDisc {
  /** 1×1 and complex. */
  readonly disc: BallMatrix;
  /** N. */
  readonly shifted: BallMatrix;
  /** Whether N is far enough from nilpotent that its eigenvalues can be told apart. */
  readonly isSplittable: boolean;
}

/** Past the block's order, a squaring that gains fewer bits than this is the last. */
const LEAST_GAIN = 0.03;
/** 2 to this power is the highest m. Scales of 2^(m·bits) must stay exact integers. */
const MOST_SQUARINGS = 20;

/** The number fraction·2^exponent. */
type Size = readonly [fraction: number, exponent: number];

function sumOf(column: BallMatrix): BallMatrix {
  return multiply(BallMatrix.exact(filled({ rows: 1, cols: column.rows }, 1)), column);
}

/** A point near the mean of a column. */
export function meanOf(column: BallMatrix): BallMatrix {
  return midpoint(hadamard(sumOf(column), fromRatio([1n, BigInt(column.rows)])));
}

function rootUp([fraction, exponent]: Size, halvings: number): Size {
  if (halvings === 0) return [fraction, exponent];
  const half = Math.floor(exponent / 2);
  return rootUp([sqrtUp(exponent > 2 * half ? 2 * fraction : fraction), half], halvings - 1);
}

/** The disc of a finite block. */
export function blockDisc(block: BallMatrix): BlockDisc {
  const k = block.rows,
    center = meanOf(diagonalOf(block)),
    precision = { slices: block.long?.slices };
  const shifted = subtract(block, hadamard(BallMatrix.exact(identity(k)), center));
  const power = new Carried(() => shifted);
  let best: Size = [Infinity, 0], exponent = 0, isSplittable = false;
  for (let j = 0; j <= MOST_SQUARINGS; j++) {
    // Nᵐ lies in power·2^exponent, for m = 2ʲ.
    const level = levelOf(power.value), isPastOrder = 2 ** j >= k;
    if (level === -Infinity) best = [0, 0];
    if (!Number.isFinite(level)) break;
    const p = power.update((old) => scaleByPow2(old, -level));
    exponent += level;
    const bound = rootUp([normInfUp(p), exponent], j);
    const gain = Math.log2(best[0] / bound[0]) + best[1] - bound[1];
    if (gain > 0) best = bound;
    isSplittable ||= isPastOrder ? excludesZero(p) : j > 0 && excludesZero(sumOf(diagonalOf(p)));
    if (isPastOrder && !(gain > LEAST_GAIN)) break;
    const isShortened = isPastOrder && block.long;
    power.update((old) => multiply(old, old, isShortened ? longPrecision(0) : precision));
    exponent *= 2;
  }
  const radius = scaleByPow2(lengthen(BallMatrix.exact(fromRows([[best[0]]])), precision), best[1]);
  return { disc: grown(toComplex(center), radius), shifted, isSplittable };
}
