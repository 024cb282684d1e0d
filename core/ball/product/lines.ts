/** The scale and the units of each line of an operand (docs/proofs.md, "Split products"). */
import { allocate, runPass, UPDATE } from "../../kernel/mod.ts";
import type { BallMatrix } from "../matrix/ball_matrix.ts";
import { FLOOR, workingExponent } from "../matrix/nonnegative.ts";
import { slotsOf } from "../matrix/planes.ts";
import { exponentOf, pow2 } from "../scalar/binary64.ts";
import { BUNDLE, chunkShift, type Pattern } from "./blocks.ts";
import { LineTable } from "./line_table.ts";

/** A line of a slice has a 2-norm of at most 2^26.5 units; this leaves room for its rounding. */
const UNITS_IN_NORM = 94_800_000;
/** What the pass `surveyLines` finds of each line. */
const COUNT = 0, SQUARES = 1, LARGEST = 2, CHUNKS = 3;

/** An operand whose lines are its rows if it stands on the left, else its columns. */
export interface Operand {
  readonly x: BallMatrix;
  readonly slices: number;
  /** For each line: the power of two that scales it, and then the unit of each slice. */
  readonly plan: LineTable;
  /** The inverses of those powers. */
  readonly inverses: Float64Array;
  readonly pattern: Pattern;
  /** The most nonzero parts of the midpoint in any line. */
  readonly filled: number;
}

/** The least power of two, not below the floor, of which a line of this norm has few enough. */
function unitFor(norm: number): number {
  return Math.max(FLOOR, pow2(exponentOf(norm / UNITS_IN_NORM) + 1));
}

/** Plans how to scale x and cut it into `slices` − 1 slices and a rest. */
export function measure(x: BallMatrix, slices: number, byRow: boolean): Operand {
  const { rows, cols } = x, lines = byRow ? rows : cols, found = new LineTable(lines, 4, byRow);
  const slots = [...slotsOf(x), found.slot(0, UPDATE)];
  const scalars = [...found.layout, chunkShift(byRow ? cols : rows)];
  runPass("surveyLines", { rows, cols, slots, scalars, byColumns: !byRow });

  const plan = new LineTable(lines, slices, byRow), inverses = allocate(lines);
  const chunks = new Int32Array(Math.ceil(lines / BUNDLE));
  let filled = 0;
  for (let line = 0; line < lines; line++) {
    const largest = found.largest(line, LARGEST), squares = found.sum(line, SQUARES);
    const count = found.sum(line, COUNT), root = Math.sqrt(count);
    // The largest factor has a subnormal inverse, which is slow, so a line of zeros gets 1.
    const factor = largest === 0 ? 1 : pow2(workingExponent(largest));
    // Where the squares may have overflowed or underflowed, the largest entry bounds the norm.
    let norm = squares > 1e-280 && squares < 1e280
      ? Math.sqrt(squares) * factor
      : root * (largest * factor);
    for (let t = 1; t < slices; t++) {
      const unit = unitFor(norm);
      plan.set(line, t, unit);
      norm = root * unit / 2;
    }
    plan.set(line, 0, factor);
    inverses[line] = 1 / factor;
    chunks[line / BUNDLE | 0] |= found.bits(line, CHUNKS);
    filled = Math.max(filled, count);
  }
  return { x, slices, plan, inverses, pattern: { lines, chunks }, filled };
}
