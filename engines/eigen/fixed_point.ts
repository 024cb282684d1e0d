/**
 * All invariant subspaces at once. Write T = diag(c) + E, let [·] keep the diagonal blocks of a
 * partition, and for X with [X] = 0 put S = E + EX. Then T(I + X) = (I + X)Λ with Λ = [T + EX] if
 * and only if X is a fixed point of
 *
 *     Φ(X)ᵢⱼ = (S − X[S])ᵢⱼ / (cⱼ − cᵢ),      for i and j in different blocks.
 *
 * If Φ maps a ball matrix into itself, there is one, by Brouwer's theorem. If also ‖X‖₂ < 1, then T
 * is similar to Λ, whose error is of second order in the entries outside the blocks.
 */
import { bitsOf, isLong, lengthen, longPrecision, widenBy } from "../../core/ball/long/mod.ts";
import {
  add,
  BallMatrix,
  diagonalMatrix,
  filled,
  isInside,
  magnitude,
  maxUp,
  midpoint,
  roughNorm2Up,
  scaleByPow2,
  scaledUp,
  subtract,
  widen,
} from "../../core/ball/matrix/mod.ts";
import { multiply, type ProductOptions } from "../../core/ball/product/mod.ts";
import { Carried, scoped } from "../../core/kernel/mod.ts";
import { indices } from "../../core/linalg/dense/mod.ts";
import { logParts } from "../../core/plugin/mod.ts";
import { gapDivider } from "./gaps.ts";
import { diagonalBlocks, labelsOf } from "./partition.ts";
import { levelOf, logModuli, noiseOf } from "./sizes.ts";

/** X, and if it holds a fixed point, a matrix whose diagonal blocks hold those of Λ. */
export interface Search {
  readonly x: BallMatrix;
  readonly blocks?: BallMatrix;
  /** If X stayed small and yet had no proof: the columns that left their last trial set. */
  readonly stalled?: readonly number[];
}

/** The centers c, as points, and the partition. */
export interface Splitting {
  readonly centers: BallMatrix;
  /** Whether each group has one center. If not, Φ contracts slowly, and only a rough X is sought. */
  readonly isTight: boolean;
  readonly groups: readonly (readonly number[])[];
}

/** Steps allowed: Φ contracts only once the nilpotent parts of two blocks have died out. */
const STEPS = { least: 10, perOrder: 2, most: 200 };
/** A trial set exceeds the last image by 2 to this power times its radius and its last move. */
const INFLATION = -2;
/** An iterate beyond 2 to this power has diverged. Before that, a block's transient may pass. */
const DIVERGED = 30;
/** The bits of a long X beyond those that its smallness makes useful. */
const GUARD_BITS = 88;
/** The bits of a rough X. */
const LOOSE_BITS = 24;

interface Iterate {
  readonly from: BallMatrix;
  readonly image: BallMatrix;
  /** E times `from`. */
  readonly product: BallMatrix;
}

/** A step squares the size of X, so that few of its bits matter at the start and at the end. */
function stepPrecision(first: BallMatrix, options: ProductOptions): ProductOptions {
  if (!isLong(options)) return { ...options, slices: 1 };
  const bits = bitsOf(options), small = Math.max(0, -levelOf(first) || 0);
  return longPrecision(Math.min(bits, Math.min(small, bits - small) + GUARD_BITS));
}

/** The trial set that follows an iterate. 2^floor keeps it open where the image is exactly zero. */
function inflated({ from, image }: Iterate, floor: number): BallMatrix {
  const move = subtract(image, midpoint(from));
  if (!image.long) {
    return widen(
      widen(image, scaledUp(magnitude(move), 2 ** INFLATION)),
      2 ** Math.max(floor, -1000),
    );
  }
  const least = scaleByPow2(lengthen(BallMatrix.exact(filled(image, 1)), image.long), floor);
  return widenBy(widenBy(image, scaleByPow2(move, INFLATION)), least);
}

/** The columns in which the image leaves the trial set, as far as logarithms tell. */
function escapedColumns({ from, image }: Iterate): number[] {
  const reach = logModuli(subtract(image, midpoint(from))), room = logParts(from, true).rad;
  const n = image.cols, all = indices(n);
  return all.filter((j) => all.some((i) => !(reach[i * n + j] < room[i * n + j])));
}

/** Looks for a fixed point, for every member of T. */
export function searchFixedPoint(
  t: BallMatrix,
  { centers, groups, isTight }: Splitting,
  options: ProductOptions,
): Search {
  const n = t.rows, labels = labelsOf(groups), e = subtract(t, diagonalMatrix(centers));
  const rough = gapDivider(centers, labels, isLong(options) ? longPrecision(0) : options)(e);
  const level = levelOf(rough), zero = BallMatrix.zeros(n, n);
  if (level === -Infinity) return { x: zero, blocks: t };
  if (!(level < DIVERGED)) return { x: rough };

  const working = stepPrecision(rough, options), divide = gapDivider(centers, labels, working);
  const step = (from: BallMatrix): Iterate => {
    const product = scoped(() => multiply(e, from, working)), s = add(e, product);
    const rest = scoped(() => subtract(s, multiply(from, diagonalBlocks(s, labels), working)));
    return { from, product, image: divide(rest) };
  };
  const largest = Math.max(...groups.map(({ length }) => length));
  const steps = Math.min(STEPS.most, STEPS.least + STEPS.perOrder * largest);
  const image = isLong(options) ? divide(e) : rough;
  const last = new Carried<Iterate>(() => ({ from: zero, image, product: zero }));

  // Between blocks the first image is no Newton step. Points converge where sets would wrap.
  const enough = level + (isTight ? level : -LOOSE_BITS);
  for (let k = 0; largest > 1 && k < steps; k++) {
    const { from, image } = last.update(({ image }) => step(midpoint(image)));
    const move = levelOf(subtract(midpoint(image), from));
    if (!(move > Math.max(noiseOf(image), enough) && move < DIVERGED)) break;
  }
  const floor = level - bitsOf(options);
  for (let k = 0; k < steps && levelOf(last.value.image) < DIVERGED; k++) {
    const { from, image, product } = last.update((old) => step(inflated(old, floor)));
    if (isInside(image, from)) {
      return roughNorm2Up(image) < 1 ? { x: image, blocks: add(t, product) } : { x: image };
    }
    if (largest === 1 && !(maxUp(image) < 1)) break;
  }
  const x = last.value.image;
  return { x, stalled: maxUp(x) < 1 ? escapedColumns(last.value) : undefined };
}
