/**
 * Reducible equations whose entries span so many orders of magnitude that no one scaling keeps
 * their products from underflowing. Each diagonal block then gets a scaling of its own
 * (docs/proofs/equations.md, "Blocks").
 */
import {
  BallMatrix,
  components,
  fromBlocks,
  magnitude,
  select,
} from "../../core/ball/matrix/mod.ts";
import { pow2 } from "../../core/ball/scalar/mod.ts";
import { add, indices, maxAbs, transpose } from "../../core/linalg/dense/mod.ts";

/** Within this range a failure is not for underflow, and would only recur in some block. */
const SAFE_RANGE = pow2(100);

/** The indices of the two diagonal blocks of [A₁ C; 0 A₂]. */
export type Halves = readonly [readonly number[], readonly number[]];

/** Whether the nonzero entries of the matrices together span a range that may cause underflow. */
export function spansWideRange(matrices: readonly BallMatrix[]): boolean {
  const sizes = matrices.map(magnitude), largest = Math.max(...sizes.map(maxAbs));
  return sizes.some(({ re }) => re.some((x) => x > 0 && x * SAFE_RANGE < largest));
}

/** A split of A into two blocks of a triangle; null if it is irreducible. */
export function halvesOf(a: BallMatrix): Halves | null {
  const parts = components(a), middle = parts.length >> 1;
  return middle > 0 ? [parts.slice(0, middle).flat(), parts.slice(middle).flat()] : null;
}

/** A split into two diagonal blocks that none of the matrices couples; null if there is none. */
export function uncoupledHalves(matrices: readonly BallMatrix[]): Halves | null {
  const links = matrices.map(magnitude).reduce((x, y) => add(x, y));
  return halvesOf(BallMatrix.exact(add(links, transpose(links))));
}

/** The matrix with these two diagonal blocks; null as soon as one is missing. */
export function blockDiagonal(
  halves: Halves,
  block: (part: readonly number[]) => BallMatrix | undefined,
): BallMatrix | null {
  const first = block(halves[0]), second = first && block(halves[1]);
  if (!second) return null;
  const [m, n] = halves.map(({ length }) => length);
  const grid = [[first, BallMatrix.zeros(m, n)], [BallMatrix.zeros(n, m), second]];
  return assembled(grid, halves, halves);
}

/** The matrix of a grid of blocks, whose rows and columns have the listed indices. */
export function assembled(
  grid: readonly (readonly BallMatrix[])[],
  rows: readonly (readonly number[])[],
  cols: readonly (readonly number[])[],
): BallMatrix {
  const places = (order: number[]): number[] =>
    indices(order.length).sort((p, q) => order[p] - order[q]);
  return select(fromBlocks(grid), places(rows.flat()), places(cols.flat()));
}
