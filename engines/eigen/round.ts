/** One round of the method: from T = (BV)⁻¹AV to discs, and to a better V. */
import { bitsOf, lengthen } from "../../core/ball/long/mod.ts";
import {
  add,
  BallMatrix,
  diagonalOf,
  fromBlocks,
  midpoint,
  scaleByDiagonals,
  scaleByPow2,
  select,
  transpose,
} from "../../core/ball/matrix/mod.ts";
import { multiply, type Precision, type ProductOptions } from "../../core/ball/product/mod.ts";
import { indices, maxAbs } from "../../core/linalg/dense/mod.ts";
import { approximateBasis } from "./basis.ts";
import { decouple } from "./decouple.ts";
import { leveling } from "./leveling.ts";
import { type BlockDisc, blockDisc } from "./radius.ts";
import { levelOf } from "./sizes.ts";
import type { Discs } from "./spectrum.ts";
import { transformBySolving } from "./transform.ts";

/** Discs, without vectors, and what the next round starts from. */
export interface Round extends Discs {
  /** The point V. */
  readonly basis: BallMatrix;
  /** The invariant subspaces are in V(I + X). */
  readonly x: BallMatrix;
  /** The groups of several indices. */
  readonly blocks: readonly (BlockDisc & { readonly group: readonly number[] })[];
}

/** How to multiply, and the entry of X from which on two eigenvalues stay in one block. */
export type RoundOptions = ProductOptions & { readonly coupled?: number };

/** The condition allowed in splitting a block: a step in doubles must still gain a few digits. */
const SPLIT_BOUND = 1e10;
/** Rounding splits a nearly defective block too, but only by vectors of a higher condition. */
const TRUE_SPLIT = 1e5;
/** A step of splitting uses up about this many bits of the precision. */
const BITS_PER_STEP = 64;

/** The round for a bounded T. */
export function proveRound(
  t: BallMatrix,
  basis: BallMatrix,
  { coupled, ...options }: RoundOptions,
): Round {
  const { groups, x, blocks: all } = decouple(t, options, coupled), n = t.rows, source = indices(n);
  const blocks = groups.filter(({ length }) => length > 1)
    .map((group) => ({ group, ...blockDisc(select(all, group, group)) }));
  blocks.forEach(({ group }, k) => group.forEach((i) => source[i] = n + k));
  const discs = fromBlocks([[transpose(diagonalOf(all)), ...blocks.map(({ disc }) => disc)]]);
  return { values: select(discs, [0], source), groups, basis, x, blocks };
}

/** V(I + X). */
export function subspacesOf({ basis, x }: Round, options: ProductOptions): BallMatrix {
  const v = lengthen(basis, options);
  return add(v, multiply(v, x, v.long ? options : { ...options, slices: 1 }));
}

function nearOne(x: BallMatrix): BallMatrix {
  return scaleByPow2(x, -Math.max(-1e9, levelOf(x) || 0));
}

/**
 * Columns that span the same subspace, and split N. Alone and leveled, N needs only doubles. A step
 * takes 25 to 50 bits off the condition of its eigenvalues, and the last one finds eigenvectors.
 */
function splitColumns(columns: BallMatrix, shifted: BallMatrix, precision: Precision): BallMatrix {
  const none = new Int32Array(columns.rows);
  let block: BallMatrix | null = midpoint(shifted);
  for (let left = Math.floor(bitsOf(precision) / BITS_PER_STEP); block;) {
    const e = leveling(nearOne(block), 1 / block.rows);
    const level = nearOne(scaleByDiagonals(block, e.map((exponent) => -exponent), e));
    const basis = approximateBasis(level.mid, SPLIT_BOUND);
    if (!basis) break;
    const q = BallMatrix.exact(basis.vectors);
    columns = midpoint(multiply(scaleByDiagonals(columns, none, e), q, precision));
    const condition = maxAbs(basis.vectors) * maxAbs(basis.inverse);
    if ((basis.isDiagonal && condition < TRUE_SPLIT) || --left <= 0) break;
    const next = transformBySolving({ a: level }, q, precision);
    block = next && midpoint(next);
  }
  return columns;
}

/** The next V: a step of Newton's method between the groups, and a new basis within each. */
export function improvedBasis(round: Round, precision: Precision): BallMatrix {
  const v = midpoint(subspacesOf(round, precision)), all = indices(v.rows), source = all.slice();
  const pieces = [v];
  let count = v.cols;
  for (const { group, shifted } of round.blocks.filter(({ isSplittable }) => isSplittable)) {
    pieces.push(nearOne(splitColumns(select(v, all, group), shifted, precision)));
    for (const j of group) source[j] = count++;
  }
  return pieces.length > 1 ? midpoint(select(fromBlocks([pieces]), all, source)) : v;
}
