/**
 * A product as a sum over blocks of the inner index. Only one block of each operand is cut at a time,
 * which takes little memory, and only its lines that are not zero, which spares a band its zeros.
 */

/** The inner index is divided into at most 32 chunks, of at least 2 to this power entries. */
const LEAST_SHIFT = 5, MOST_CHUNKS = 32;
/** Lines are skipped in bundles of this many. */
export const BUNDLE = 16;
/** Depths of blocks: the first runs at the kernel's full speed, and later ones fit a band better. */
const DEPTHS = [256, 96, 32];
/** In multiply-adds: reading an entry of the result, cutting one of an operand, and any one product. */
const RESULT_COST = 24, CUT_COST = 60, CALL_COST = 3e5;

/** Where an operand is not zero: bit c of `chunks[b]` is set if bundle b has anything in chunk c. */
export interface Occupancy {
  readonly lines: number;
  readonly chunks: Float64Array;
}

/** The indices from `first` on, `length` of them. */
export interface Run {
  readonly first: number;
  readonly length: number;
}

/** Within `inner`, the left operand is zero outside `rows`, and the right one outside `cols`. */
export interface Block {
  readonly inner: Run;
  readonly rows: readonly Run[];
  readonly cols: readonly Run[];
}

/** A chunk of an inner index of this length has 2 to this power entries. */
export function chunkShift(depth: number): number {
  let shift = LEAST_SHIFT;
  while (depth > MOST_CHUNKS * 2 ** shift) shift++;
  return shift;
}

/** The runs of lines that have anything in these chunks. A short gap does not end one. */
function runsOf({ lines, chunks }: Occupancy, wanted: number): Run[] {
  const runs: Run[] = [];
  for (let b = 0; b < chunks.length; b++) {
    if ((chunks[b] & wanted) === 0) continue;
    const last = runs.at(-1), start = b * BUNDLE;
    const first = last && start - (last.first + last.length) <= 2 * BUNDLE
      ? runs.pop()!.first
      : start;
    runs.push({ first, length: Math.min(lines, start + BUNDLE) - first });
  }
  return runs;
}

function blocksOfDepth([left, right]: readonly Occupancy[], k: number, depth: number): Block[] {
  const chunk = 2 ** chunkShift(k), count = Math.ceil(k / chunk), blocks: Block[] = [];
  const group = Math.ceil(count / Math.ceil(count / Math.max(1, Math.floor(depth / chunk))));
  for (let c = 0; c < count; c += group) {
    const wanted = (2 ** group - 1) << c, first = c * chunk;
    const rows = runsOf(left, wanted), cols = runsOf(right, wanted);
    const inner = { first, length: Math.min(k - first, group * chunk) };
    if (rows.length > 0 && cols.length > 0) blocks.push({ inner, rows, cols });
  }
  return blocks;
}

function costOf(blocks: readonly Block[]): number {
  const total = (runs: readonly Run[]): number => runs.reduce((sum, { length }) => sum + length, 0);
  return blocks.reduce((sum, { inner: { length }, rows, cols }) => {
    const m = total(rows), n = total(cols), calls = rows.length * cols.length;
    return sum + m * n * (length + RESULT_COST) + CUT_COST * length * (m + n) + CALL_COST * calls;
  }, 0);
}

/** The cheapest blocks that hold every nonzero term of a product with the inner order k. */
export function blocksOf(operands: readonly Occupancy[], k: number): Block[] {
  const isFull = operands.every(({ chunks }) => chunks.every((bits) => bits === chunks[0]));
  return (isFull ? DEPTHS.slice(0, 1) : DEPTHS).map((depth) => blocksOfDepth(operands, k, depth))
    .reduce((best, next) => costOf(next) < costOf(best) ? next : best);
}
