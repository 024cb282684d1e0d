/** Cuts an operand into slices whose products are exact (docs/proofs.md, "Split products"). */
import { allocate, type Borrow } from "../kernel/allocate.ts";
import type { Matrix } from "../linalg/matrix.ts";
import type { BallMatrix } from "./ball_matrix.ts";
import { exponentOf, pow2, sumError } from "./binary64.ts";
import { FLOOR, workingExponent } from "./nonnegative.ts";

/** A line of a slice has a 2-norm of at most 2^26.5 units; this leaves room for its rounding. */
const UNITS_IN_NORM = 94_800_000;
/** Adding and subtracting 1.5·2⁵² units rounds to a whole number of units. */
const ROUNDER = 6755399441055744;

/** An operand with each line (row or column) scaled by a power of two, and cut up. */
export interface Sliced {
  readonly byRow: boolean;
  readonly exponents: Int32Array;
  /** Null stands for zero. */
  readonly slices: readonly (Matrix | null)[];
  /** `rests[t]` is the nearest double to the midpoint less the first t slices. Null is zero. */
  readonly rests: readonly (Matrix | null)[];
  /** The scaled radii, but for up to four roundings of sums. */
  readonly rad: Float64Array;
  /** The most nonzero parts of the midpoint in any line. */
  readonly filled: number;
}

/** For each line: the largest part or radius, the midpoint's sum of squares and its nonzeros. */
interface Lines {
  readonly largest: Float64Array;
  readonly squares: Float64Array;
  readonly filled: Float64Array;
}

/** The real or imaginary part of an operand. The radii go with the real part. */
interface Plane {
  readonly high: Float64Array;
  readonly low: Float64Array | null;
  readonly rad: Float64Array | null;
}

/** How entries map to lines: entry (i, j) lies in line i·down + j·across. */
interface Layout {
  readonly rows: number;
  readonly cols: number;
  readonly down: number;
  readonly across: number;
}

function measure({ high, low, rad }: Plane, layout: Layout, lines: Lines): void {
  const { rows, cols, down, across } = layout, { largest, squares, filled } = lines;
  for (let i = 0, at = 0; i < rows; i++) {
    let most = 0, sum = 0, count = 0;
    for (let j = 0; j < cols; j++, at++) {
      const size = Math.abs(high[at]) + (low ? Math.abs(low[at]) : 0);
      const reach = rad && rad[at] > size ? rad[at] : size;
      if (across) {
        if (reach > largest[j]) largest[j] = reach;
        squares[j] += size * size;
        if (size !== 0) filled[j]++;
      } else {
        if (reach > most) most = reach;
        sum += size * size;
        if (size !== 0) count++;
      }
    }
    if (down) {
      if (most > largest[i]) largest[i] = most;
      squares[i] += sum;
      filled[i] += count;
    }
  }
}

/** Scales a plane into `out`. What falls below the floor moves into the radii, which are added to. */
function scalePlane(
  { high, low, rad }: Plane,
  out: Plane,
  by: Layout & { factors: Float64Array; first: boolean },
): void {
  const { rows, cols, down, across, factors, first } = by;
  const outHigh = out.high, outLow = out.low!, outRad = out.rad!, floor = FLOOR;
  for (let i = 0, at = 0; i < rows; i++) {
    for (let j = 0, line = i * down; j < cols; j++, at++, line += across) {
      const factor = factors[line];
      let a = high[at] * factor, b = 0, r = first ? 0 : outRad[at];
      if (rad && rad[at] !== 0) {
        r = rad[at] * factor;
        if (r < floor) r = floor;
      }
      if (Math.abs(a) < floor && high[at] !== 0) {
        a = 0;
        r += floor;
      }
      if (low) {
        b = low[at] * factor;
        if (Math.abs(b) < floor && low[at] !== 0) {
          b = 0;
          r += floor;
        }
      }
      const sum = a + b;
      outHigh[at] = sum;
      outLow[at] = sumError(a, b, sum);
      outRad[at] = r;
    }
  }
}

/** The arrays of one cut: `source + tail` becomes `top + rest + tail`, exactly. */
interface Cut {
  readonly source: Float64Array;
  readonly tail: Float64Array;
  readonly top: Float64Array;
  readonly rest: Float64Array;
}

/** Rounds to whole units, and tells whether anything is left. */
function cutPlane({ source, tail, top, rest }: Cut, layout: Layout, units: Float64Array): boolean {
  const { rows, cols, down, across } = layout;
  let total = 0;
  for (let i = 0, at = 0; i < rows; i++) {
    for (let j = 0, line = i * down; j < cols; j++, at++, line += across) {
      const shift = ROUNDER * units[line], rounded = (source[at] + shift) - shift;
      const left = source[at] - rounded, sum = left + tail[at];
      top[at] = rounded;
      rest[at] = sum;
      tail[at] = sumError(left, tail[at], sum);
      total += Math.abs(sum);
    }
  }
  return total !== 0;
}

/** The least power of two, not below the floor, of which a line of this norm has few enough. */
function unitFor(norm: number): number {
  return Math.max(FLOOR, pow2(exponentOf(norm / UNITS_IN_NORM) + 1));
}

/** Cuts x into `count` − 1 slices and a rest, by rows for a left operand, else by columns. */
export function slice(
  x: BallMatrix,
  { count, byRow }: { count: number; byRow: boolean },
  borrow: Borrow,
): Sliced {
  const { rows, cols, mid, low } = x, size = rows * cols, length = byRow ? rows : cols;
  const layout = { rows, cols, down: byRow ? 1 : 0, across: byRow ? 0 : 1 };
  const planes: Plane[] = [{ high: mid.re, low: low && low.re, rad: x.rad }];
  if (mid.im) planes.push({ high: mid.im, low: low && low.im, rad: null });
  const lines = { largest: allocate(length), squares: allocate(length), filled: allocate(length) };
  for (const plane of planes) measure(plane, layout, lines);

  const exponents = new Int32Array(length), factors = allocate(length), units = allocate(length);
  let filled = 0;
  for (let line = 0; line < length; line++) {
    const largest = lines.largest[line], squares = lines.squares[line];
    exponents[line] = workingExponent(largest);
    factors[line] = pow2(exponents[line]);
    // Where the squares may have overflowed or underflowed, the largest entry bounds the norm.
    const norm = squares > 1e-280 && squares < 1e280
      ? Math.sqrt(squares) * factors[line]
      : Math.sqrt(lines.filled[line]) * (largest * factors[line]);
    units[line] = unitFor(norm);
    filled = Math.max(filled, lines.filled[line]);
  }

  const matrix = (): Matrix => ({ rows, cols, re: borrow(size), im: mid.im && borrow(size) });
  const parts = (a: Matrix): Float64Array[] => a.im ? [a.re, a.im] : [a.re];
  const rad = borrow(size), tails = parts(matrix());
  const slices: (Matrix | null)[] = [], rests: (Matrix | null)[] = [matrix()];
  parts(rests[0]!).forEach((high, p) =>
    scalePlane(planes[p], { high, low: tails[p], rad }, { ...layout, factors, first: p === 0 })
  );
  for (let t = 1; t < count; t++) {
    const previous = rests[t - 1], top = previous && matrix(), rest = previous && matrix();
    const left = previous &&
      parts(previous).map((source, p) =>
        cutPlane(
          { source, tail: tails[p], top: parts(top!)[p], rest: parts(rest!)[p] },
          layout,
          units,
        )
      );
    slices.push(top);
    rests.push(left?.includes(true) ? rest : null);
    for (let line = 0; line < length; line++) {
      units[line] = unitFor(Math.sqrt(lines.filled[line]) * units[line] / 2);
    }
  }
  return { byRow, exponents, slices, rests, rad, filled };
}
