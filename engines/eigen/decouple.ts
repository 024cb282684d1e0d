/** Finds a fine partition for which the fixed point exists. That of one block always will do. */
import { isLong, longPrecision } from "../../core/ball/long/mod.ts";
import {
  BallMatrix,
  diagonalOf,
  fromBlocks,
  magnitude,
  midpoint,
  negate,
  outerSum,
  select,
} from "../../core/ball/matrix/mod.ts";
import type { ProductOptions } from "../../core/ball/product/mod.ts";
import { scoped } from "../../core/kernel/mod.ts";
import { entryAt, hypot, indices, minus } from "../../core/linalg/dense/mod.ts";
import { searchFixedPoint, type Splitting } from "./fixed_point.ts";
import { gapDivider } from "./gaps.ts";
import { labelsOf, Partition } from "./partition.ts";
import { meanOf } from "./radius.ts";
import { logModuli } from "./sizes.ts";

/** T(I + X) = (I + X)Λ with I + X nonsingular, and Λ the diagonal blocks of `blocks`. */
export interface Decoupled {
  readonly groups: readonly (readonly number[])[];
  readonly x: BallMatrix;
  readonly blocks: BallMatrix;
}

/** Two indices share a block if their entry of X is above this. At 1/2 a 2×2 matrix has no proof. */
const COUPLED = 0.3;
/** After each failure the limit falls by `factor`, and after `most` of them there is one block. */
const FAILURES = { factor: 4, most: 8 };
/** A group is tight if all other indices are this many times as far from its mean as its own. */
const TIGHT = 4;

/** Joins the indices whose entry is unknown or not below a limit, given the largest entry. */
function joinCoupled(
  partition: Partition,
  x: BallMatrix,
  limitFor: (largest: number) => number,
): void {
  const sizes = magnitude(x).re, n = x.rows;
  let largest = 0;
  for (let at = 0; at < sizes.length; at++) if (sizes[at] > largest) largest = sizes[at];
  const limit = limitFor(largest);
  for (let at = 0; at < sizes.length; at++) {
    if (!(sizes[at] < limit) && sizes[at] !== 0) partition.join(Math.floor(at / n), at % n);
  }
}

/** Joins the group of each of these indices with the group that is nearest to it. */
function joinNearest(partition: Partition, diagonal: BallMatrix, members: readonly number[]): void {
  const n = diagonal.rows, groups = partition.groups(), labels = labelsOf(groups);
  const gaps = logModuli(outerSum(negate(diagonal), diagonal));
  for (const label of new Set(members.map((j) => labels[j]))) {
    let least = Infinity, nearest = groups[label][0];
    for (const j of groups[label]) {
      for (let i = 0; i < n; i++) {
        if (labels[i] !== label && gaps[j * n + i] < least) [least, nearest] = [gaps[j * n + i], i];
      }
    }
    partition.join(groups[label][0], nearest);
  }
}

function pointOf(x: BallMatrix): BallMatrix {
  return x.long ? midpoint(x) : BallMatrix.exact(x.mid);
}

/** The diagonal, but the mean for a tight group: about that a defective block is nilpotent. */
function splittingOf(diagonal: BallMatrix, groups: readonly (readonly number[])[]): Splitting {
  const n = diagonal.rows, rows = [[diagonal]], source = indices(n);
  let isTight = true;
  for (const group of groups.filter(({ length }) => length > 1)) {
    const mean = meanOf(select(diagonal, group, [0])), members = new Set(group);
    let inner = 0, outer = Infinity;
    for (let i = 0; i < n; i++) {
      const { re, im } = minus(entryAt(diagonal.mid, i), entryAt(mean.mid, 0));
      if (members.has(i)) inner = Math.max(inner, hypot(re, im));
      else outer = Math.min(outer, hypot(re, im));
    }
    if (TIGHT * inner > outer) {
      isTight = false;
      continue;
    }
    for (const i of group) source[i] = n + rows.length - 1;
    rows.push([mean]);
  }
  return { groups, centers: pointOf(select(fromBlocks(rows), source, [0])), isTight };
}

/** Proves a block diagonal form for every member of T. A lower `coupled` gives a narrower X. */
export function decouple(t: BallMatrix, options: ProductOptions, coupled = COUPLED): Decoupled {
  const n = t.rows, partition = new Partition(n), diagonal = pointOf(diagonalOf(t));
  scoped(() => {
    const rough = isLong(options) ? longPrecision(0) : options;
    joinCoupled(
      partition,
      gapDivider(diagonal, Int32Array.from(indices(n)), rough)(t),
      () => Math.min(coupled, COUPLED),
    );
  });
  for (let failures = 0; failures < FAILURES.most; failures++) {
    const groups = partition.groups();
    if (groups.length === 1) break;
    const found = scoped(() => {
      const { x, blocks, stalled } = searchFixedPoint(t, splittingOf(diagonal, groups), options);
      if (blocks) return { groups, x, blocks };
      if (stalled?.length) joinNearest(partition, diagonal, stalled);
      else joinCoupled(partition, x, (top) => top / FAILURES.factor ** (failures + 1));
    });
    if (found) return found;
  }
  return { groups: [indices(n)], x: BallMatrix.zeros(n, n), blocks: t };
}
