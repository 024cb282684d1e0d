/** The scale, the units and the norms of each line of an operand (docs/proofs.md, "Split products"). */
import { allocate, allocateUnfilled, allRows, runPass, UPDATE, WRITE } from "../../kernel/mod.ts";
import type { BallMatrix } from "../matrix/ball_matrix.ts";
import { FLOOR } from "../matrix/nonnegative.ts";
import { slotsOf } from "../matrix/planes.ts";
import { BUNDLE, chunkShift, type Occupancy } from "./blocks.ts";
import { LineTable } from "./line_table.ts";

/** How many numbers a survey finds of each line, and how many norms bound a factor. */
const SURVEYED = 8, NORMS = 3;

/** A line with this share of nonzero entries is dense. */
const DENSE_SHARE = 0.9;

/** An operand whose lines are its rows if it stands on the left, else its columns. */
export interface Operand {
  readonly x: BallMatrix;
  readonly slices: number;
  /** For each line: the power of two that scales it, and then the unit of each slice. */
  readonly plan: LineTable;
  /** The inverses of those powers. */
  readonly inverses: Float64Array;
  /** What `factorNorms` starts from: norms of the midpoint and the radii, and sums of the rests. */
  readonly sizes: Float64Array;
  readonly rests: LineTable;
  readonly occupancy: Occupancy;
  /** The most nonzero parts of the midpoint in any line. */
  readonly filled: number;
  /** Whether it has few zeros, entries of like size and narrow radii, so that rank-one radii lose little. */
  readonly isDense: boolean;
}

/** A modulus is at most this many times its larger part. */
function modulusFactor({ isComplex }: BallMatrix): number {
  return isComplex ? Math.SQRT2 : 1;
}

/** The number of error terms, each a product of two factors. */
export function errorTerms(slices: number): number {
  return Math.max(2, slices);
}

/** Plans how to scale x and cut it into `slices` − 1 slices and a rest. */
export function measure(x: BallMatrix, slices: number, byRow: boolean): Operand {
  const { rows, cols } = x,
    lines = byRow ? rows : cols,
    found = new LineTable(lines, SURVEYED, byRow);
  runPass(byRow ? "surveyRows" : "surveyColumns", {
    rows,
    cols,
    slots: [...slotsOf(x), found.slot(0, UPDATE)],
    scalars: [...found.layout, chunkShift(byRow ? cols : rows)],
    byColumns: !byRow,
  });
  const plan = new LineTable(lines, slices, byRow), inverses = allocateUnfilled(lines);
  const chunks = allocate(Math.ceil(lines / BUNDLE)), sizes = allocateUnfilled(lines * NORMS * 2);
  const sparse = allocate(1), length = byRow ? cols : rows;
  const slots = [
    allRows(found.data),
    allRows(plan.data, WRITE),
    allRows(inverses, WRITE),
    allRows(chunks, UPDATE),
    allRows(sizes, WRITE),
    allRows(sparse, UPDATE),
  ];
  const scalars = [
    ...found.layout,
    FLOOR,
    lines,
    slices,
    BUNDLE,
    modulusFactor(x),
    DENSE_SHARE * length,
  ];
  const filled = runPass("planLines", { rows: 1, cols: 1, slots, scalars });
  const rests = new LineTable(lines, 2 * slices, byRow);
  return {
    x,
    slices,
    plan,
    inverses,
    sizes,
    rests,
    occupancy: { lines, chunks },
    filled,
    isDense: sparse[0] === 0,
  };
}

/**
 * For rank-one radii: upper bounds of the 1-, 2- and ∞-norms of each line's error factors, given the
 * kernel's relative error g. It must have been cut.
 */
export function factorNorms({ x, slices, plan, sizes, rests }: Operand, g: number): LineTable {
  const { lines, byRow } = plan, norms = new LineTable(lines, NORMS * errorTerms(slices), byRow);
  // Each of an entry's four parts may have been dropped below the floor, and its radius may underflow.
  const dropped = 5 * FLOOR * (byRow ? x.cols : x.rows);
  const scalars = [...plan.layout, FLOOR, lines, slices, g, modulusFactor(x), dropped];
  runPass("boundFactors", {
    rows: 1,
    cols: 1,
    slots: [allRows(sizes), allRows(norms.data, WRITE), allRows(rests.data), allRows(plan.data)],
    scalars,
  });
  return norms;
}
