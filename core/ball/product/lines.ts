/** The scale and the units of each line of an operand (docs/proofs.md, "Split products"). */
import { allocate } from "../../kernel/allocate.ts";
import type { BallMatrix } from "../matrix/ball_matrix.ts";
import { FLOOR, workingExponent } from "../matrix/nonnegative.ts";
import { exponentOf, pow2 } from "../scalar/binary64.ts";
import { Lanes } from "./lanes.ts";
import { type Plane, planesOf } from "./planes.ts";
import type { Spans } from "./spans.ts";
import { Tally, type Totals } from "./tally.ts";

/** A line of a slice has a 2-norm of at most 2^26.5 units; this leaves room for its rounding. */
const UNITS_IN_NORM = 94_800_000;

/** An operand whose lines are its rows if it stands on the left, else its columns. */
export interface Operand {
  readonly rows: number;
  readonly cols: number;
  readonly byRow: boolean;
  readonly planes: readonly Plane[];
  /** Each starts at an even column, unless it is empty. */
  readonly spans: Spans;
  /** The power of two that scales each line. */
  readonly factors: Float64Array;
  /** For each slice, the unit of each scaled line. */
  readonly units: readonly Float64Array[];
  /** The most nonzero parts of the midpoint in any line. */
  readonly filled: number;
}

/**
 * The spans of the rows, and for each line: the midpoint's nonzero parts, its sum of squares, and the
 * largest part or radius.
 */
function survey(x: BallMatrix, byRow: boolean): { spans: Spans; sizes: Totals } {
  const { rows, cols } = x, lanes = new Lanes(cols), { passes } = lanes;
  const tally = new Tally(lanes, byRow ? rows : cols, byRow);
  const spans = { from: new Int32Array(rows).fill(cols), to: new Int32Array(rows) };
  const registers = [lanes.register(), lanes.register(), lanes.register()] as const;
  const [high, low, rad] = registers;
  for (const plane of planesOf(x)) {
    for (let i = 0; i < rows; i++) {
      lanes.span();
      lanes.load(high, plane.high, i * cols);
      lanes.load(low, plane.low, i * cols);
      lanes.load(rad, plane.rad, i * cols);
      const from = passes.firstPair(high, low, rad);
      if (from >= cols) continue;
      const to = Math.min(cols, passes.endOfPairs(high, low, rad));
      spans.from[i] = Math.min(spans.from[i], from);
      spans.to[i] = Math.max(spans.to[i], to);
      lanes.span(from, to);
      passes.sizes(high, low, rad);
      tally.add(i, registers);
    }
  }
  return { spans, sizes: tally.finish() };
}

/** The least power of two, not below the floor, of which a line of this norm has few enough. */
function unitFor(norm: number): number {
  return Math.max(FLOOR, pow2(exponentOf(norm / UNITS_IN_NORM) + 1));
}

/** Plans how to scale x and cut it into `count` − 1 slices and a rest. */
export function measure(
  x: BallMatrix,
  { count, byRow }: { count: number; byRow: boolean },
): Operand {
  const { spans, sizes } = survey(x, byRow), { length } = sizes.sums, factors = allocate(length);
  const units = Array.from({ length: count - 1 }, () => allocate(length));
  let filled = 0;
  for (let line = 0; line < length; line++) {
    const largest = sizes.largest[line], squares = sizes.squares[line];
    const root = Math.sqrt(sizes.sums[line]);
    // The largest factor has a subnormal inverse, which is slow, so a line of zeros gets 1.
    factors[line] = largest === 0 ? 1 : pow2(workingExponent(largest));
    // Where the squares may have overflowed or underflowed, the largest entry bounds the norm.
    const norm = squares > 1e-280 && squares < 1e280
      ? Math.sqrt(squares) * factors[line]
      : root * (largest * factors[line]);
    for (let t = 0; t < units.length; t++) {
      units[t][line] = t === 0 ? unitFor(norm) : unitFor(root * units[t - 1][line] / 2);
    }
    filled = Math.max(filled, sizes.sums[line]);
  }
  return { rows: x.rows, cols: x.cols, byRow, planes: planesOf(x), spans, factors, units, filled };
}
