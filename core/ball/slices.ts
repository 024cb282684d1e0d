/** Cuts an operand into slices whose products are exact (docs/proofs.md, "Split products"). */
import { allocate } from "../kernel/allocate.ts";
import { type Matrix, zeros } from "../linalg/matrix.ts";
import type { BallMatrix } from "./ball_matrix.ts";
import { exponentOf, pow2, sumError } from "./binary64.ts";
import { FLOOR, workingExponent } from "./nonnegative.ts";

/** A line of a slice has a 2-norm of at most 2^26.5 units; this leaves room for its rounding. */
const UNITS_IN_NORM = 94_800_000;

/** An operand with each line (row or column) scaled by a power of two, and cut up. */
export interface Sliced {
  readonly exponents: Float64Array;
  /** Null stands for zero. */
  readonly slices: readonly (Matrix | null)[];
  /** `rests[t]` is the nearest double to the midpoint less the first t slices. Null is zero. */
  readonly rests: readonly (Matrix | null)[];
  readonly rad: Float64Array;
  /** The most nonzero entries in any line. */
  readonly filled: number;
}

const PARTS = ["re", "im"] as const;

function lineExponents(x: BallMatrix, byRow: boolean): Float64Array {
  const { rows, cols } = x, largest = allocate(byRow ? rows : cols);
  for (const data of [x.mid.re, x.mid.im, x.low?.re, x.low?.im, x.rad]) {
    if (!data) continue;
    for (let i = 0, at = 0; i < rows; i++) {
      for (let j = 0; j < cols; j++, at++) {
        const size = Math.abs(data[at]), line = byRow ? i : j;
        if (size > largest[line]) largest[line] = size;
      }
    }
  }
  return largest.map(workingExponent);
}

/** Cuts x into `count` − 1 slices and a rest, by rows for a left operand, else by columns. */
export function slice(x: BallMatrix, count: number, byRow: boolean): Sliced {
  const { rows, cols, isComplex } = x;
  const exponents = lineExponents(x, byRow), factors = exponents.map(pow2);
  const rad = allocate(rows * cols), filled = allocate(factors.length);
  let rest = zeros(rows, cols, isComplex), squares = allocate(factors.length);
  const tail = zeros(rows, cols, isComplex);
  for (const part of PARTS) {
    const high = x.mid[part], low = x.low?.[part], out = rest[part]!, outLow = tail[part]!;
    if (!high) continue;
    const given = part === "re" ? x.rad : null;
    for (let i = 0, at = 0; i < rows; i++) {
      for (let j = 0; j < cols; j++, at++) {
        const line = byRow ? i : j, factor = factors[line];
        let a = high[at] * factor, b = low ? low[at] * factor : 0;
        let r = given && given[at] !== 0 ? Math.max(given[at] * factor, FLOOR) : rad[at];
        if (Math.abs(a) < FLOOR && high[at] !== 0) [a, r] = [0, r + FLOOR];
        if (low && Math.abs(b) < FLOOR && low[at] !== 0) [b, r] = [0, r + FLOOR];
        const sum = a + b;
        out[at] = sum;
        outLow[at] = sumError(a, b, sum);
        rad[at] = r;
        squares[line] += sum * sum;
        if (sum !== 0) filled[line]++;
      }
    }
  }
  const isZero = (): boolean => squares.every((sum) => sum === 0);
  const slices: (Matrix | null)[] = [], rests = [isZero() ? null : rest];
  while (rests.length < count) {
    if (isZero()) {
      slices.push(null);
      rests.push(null);
      continue;
    }
    // Adding and subtracting 1.5·2⁵² units rounds to a whole number of units.
    const shifts = squares.map((sum) =>
      6755399441055744 * Math.max(FLOOR, pow2(exponentOf(Math.sqrt(sum) / UNITS_IN_NORM) + 1))
    );
    const cut = zeros(rows, cols, isComplex), next = zeros(rows, cols, isComplex);
    squares = allocate(factors.length);
    for (const part of PARTS) {
      const source = rest[part], low = tail[part]!, top = cut[part]!, out = next[part]!;
      if (!source) continue;
      for (let i = 0, at = 0; i < rows; i++) {
        for (let j = 0; j < cols; j++, at++) {
          const line = byRow ? i : j, shift = shifts[line];
          const rounded = (source[at] + shift) - shift;
          const left = source[at] - rounded, sum = left + low[at];
          top[at] = rounded;
          out[at] = sum;
          low[at] = sumError(left, low[at], sum);
          squares[line] += sum * sum;
        }
      }
    }
    rest = next;
    slices.push(cut);
    rests.push(isZero() ? null : rest);
  }
  return { exponents, slices, rests, rad, filled: filled.reduce((a, b) => Math.max(a, b), 0) };
}
