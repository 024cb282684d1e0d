/** Where the rows of banded and triangular operands, and of their product, are not zero. */
import type { ProductBlock } from "../../linalg/dense/arithmetic.ts";

/** Row i is zero before the column `from[i]`, and from `to[i]` on. */
export interface Spans {
  readonly from: Int32Array;
  readonly to: Int32Array;
}

const STRIP = 48;
/** Blocks pay only if they leave out most of a large product. */
const SMALLEST_VOLUME = 2e6, LARGEST_SHARE = 0.15;

/** The spans of AB, from those of A and of B, which has `cols` columns. */
export function productSpans(a: Spans, b: Spans, cols: number): Spans {
  const depth = b.from.length, first = new Int32Array(depth + 1), end = new Int32Array(depth + 1);
  // The first column in any row of B from k on, and the last in any row before k.
  first[depth] = cols;
  for (let k = depth - 1; k >= 0; k--) first[k] = Math.min(first[k + 1], b.from[k]);
  for (let k = 0; k < depth; k++) end[k + 1] = Math.max(end[k], b.to[k]);
  return { from: a.from.map((k) => first[k]), to: a.to.map((k) => end[k]) };
}

function hull({ from, to }: Spans, row: number): [start: number, length: number] {
  const start = Math.min(...from.subarray(row, row + STRIP));
  return [start, Math.max(start, ...to.subarray(row, row + STRIP)) - start];
}

/** Blocks that hold all the spans of a product, or undefined if the whole product is as quick. */
export function blocksOf(left: Spans, product: Spans, volume: number): ProductBlock[] | undefined {
  if (volume < SMALLEST_VOLUME) return undefined;
  const blocks: ProductBlock[] = [], { length } = left.from;
  for (let row = 0; row < length; row += STRIP) {
    const [inner, depth] = hull(left, row), [col, cols] = hull(product, row);
    blocks.push({ row, rows: Math.min(STRIP, length - row), col, cols, inner, depth });
  }
  const covered = blocks.reduce((sum, { rows, cols, depth }) => sum + rows * cols * depth, 0);
  return covered < LARGEST_SHARE * volume ? blocks.filter(({ cols }) => cols > 0) : undefined;
}
