/** One round of the method: from T = (BV)⁻¹AV to discs, and to a better V. */
import { lengthen } from "../../core/ball/long/mod.ts";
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
import { balance, indices } from "../../core/linalg/dense/mod.ts";
import { approximateBasis } from "./basis.ts";
import { decouple } from "./decouple.ts";
import { type BlockDisc, blockDisc } from "./radius.ts";
import { levelOf } from "./sizes.ts";
import type { Discs } from "./spectrum.ts";

/** Discs, without vectors, and what the next round starts from. */
export interface Round extends Discs {
  /** The point V. */
  readonly basis: BallMatrix;
  /** The invariant subspaces are in V(I + X). */
  readonly x: BallMatrix;
  /** The groups of several indices. */
  readonly blocks: readonly (BlockDisc & { readonly group: readonly number[] })[];
}

/** The condition allowed in splitting a block: a step in doubles must still gain a few digits. */
const SPLIT_BOUND = 1e10;
/** One balancing spans the range of a double at most. A long block may need several. */
const BALANCINGS = 8;

/** The round for a bounded T. */
export function proveRound(t: BallMatrix, basis: BallMatrix, options: ProductOptions): Round {
  const { groups, x, blocks: all } = decouple(t, options), n = t.rows, source = indices(n);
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

/** Columns that span the same subspace, and split N. Alone and balanced, N needs only doubles. */
function splitColumns(columns: BallMatrix, shifted: BallMatrix, precision: Precision): BallMatrix {
  const none = new Int32Array(columns.rows);
  let block = nearOne(midpoint(shifted));
  for (let k = 0; k < BALANCINGS; k++) {
    const e = balance(block.mid);
    if (e.every((exponent) => exponent === 0)) break;
    block = nearOne(scaleByDiagonals(block, e.map((exponent) => -exponent), e));
    columns = scaleByDiagonals(columns, none, e);
  }
  const basis = approximateBasis(block.mid, SPLIT_BOUND);
  return basis ? multiply(columns, BallMatrix.exact(basis.vectors), precision) : columns;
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
