/** The radii of a split product, in its scaled units (docs/proofs.md, "Split products"). */
import { allocate, type Borrow } from "../kernel/allocate.ts";
import { multiplyInto } from "../linalg/arithmetic.ts";
import type { Matrix } from "../linalg/matrix.ts";
import { FLOOR } from "./nonnegative.ts";
import { gamma, hypotUp, longSumUp, mulUp, sqrtUp, sumUp } from "./rounding.ts";
import type { Sliced } from "./slices.ts";

/** A nonnegative factor of an error term: weight·max(|x|, |y|) + rad, with null for zero. */
interface Factor {
  readonly weight: number;
  readonly x: Matrix | null;
  readonly y: Matrix | null;
  readonly rad: Float64Array | null;
}

/** How the radii are formed. */
export interface RadiusOptions {
  readonly upper: boolean;
  readonly rankOne: boolean;
}

/** Writes an upper bound of a factor that is zero or above the floor, and tells if any is not zero. */
function evaluate({ weight, x, y, rad }: Factor, out: Float64Array): boolean {
  const xr = x && x.re, xi = x && x.im, yr = y && y.re, yi = y && y.im, floor = FLOOR;
  let total = 0;
  for (let at = 0; at < out.length; at++) {
    const first = xr ? xi ? hypotUp(xr[at], xi[at]) : Math.abs(xr[at]) : 0;
    const second = yr ? yi ? hypotUp(yr[at], yi[at]) : Math.abs(yr[at]) : 0;
    // Half the sum and half the gap is the maximum; a branch here would be mispredicted.
    const size = yr ? (first + second + Math.abs(first - second)) / 2 : first;
    const value = sumUp(weight * size + (rad ? rad[at] : 0));
    out[at] = value < floor && value !== 0 ? floor : value;
    total += value;
  }
  return total !== 0;
}

/** Upper bounds of the 1-, 2- and ∞-norms of each row or each column. */
function lineNorms({ rows, cols, re }: Matrix, byRow: boolean): Float64Array[] {
  const length = byRow ? rows : cols, terms = byRow ? cols : rows;
  const sums = allocate(length), squares = allocate(length), largest = allocate(length);
  for (let i = 0, at = 0; i < rows; i++) {
    if (byRow) {
      let sum = 0, square = 0, most = 0;
      for (let j = 0; j < cols; j++, at++) {
        sum += re[at];
        square += re[at] * re[at];
        if (re[at] > most) most = re[at];
      }
      [sums[i], squares[i], largest[i]] = [sum, square, most];
    } else {
      for (let j = 0; j < cols; j++, at++) {
        sums[j] += re[at];
        squares[j] += re[at] * re[at];
        if (re[at] > largest[j]) largest[j] = re[at];
      }
    }
  }
  return [
    sums.map((sum) => longSumUp(sum, terms)),
    squares.map((sum) => sqrtUp(longSumUp(sum, terms + 1))),
    largest,
  ];
}

/** Adds the best of Hölder's three bounds of each entry of PQ. A NaN reaches the 2-norms. */
function addHolderBound(radius: Matrix, [p, q]: readonly [Matrix, Matrix], upper: boolean): void {
  const [p1, p2, pMax] = lineNorms(p, true), [q1, q2, qMax] = lineNorms(q, false);
  const { rows, cols, re } = radius;
  for (let i = 0; i < rows; i++) {
    for (let j = upper ? i : 0; j < cols; j++) {
      const first = p1[i] * qMax[j], second = pMax[i] * q1[j];
      let bound = p2[i] * q2[j];
      if (first < bound) bound = first;
      if (second < bound) bound = second;
      re[i * cols + j] += bound;
    }
  }
}

/** The relative error of a product of pieces on the kernel, with the tails that they leave out. */
function errorFactor(left: Sliced, right: Sliced): number {
  const a = left.rests[0]!, b = right.rests[0]!, both = a.im && b.im;
  const terms = Math.min(left.filled, right.filled, both ? 2 * a.cols : a.cols);
  return mulUp(both ? 1.4143 : 1, gamma(terms + 3));
}

/**
 * The radii for the sum of the pieces' products, as a computed sum of `terms` nonnegative numbers:
 * what the operands' radii spread, and the rounding errors of the products that are not exact.
 */
export function splitRadius(
  [left, right]: readonly [Sliced, Sliced],
  { upper, rankOne }: RadiusOptions,
  borrow: Borrow,
): { values: Float64Array; terms: number } {
  const a = left.rests[0]!, b = right.rests[0]!, last = left.slices.length;
  const g = errorFactor(left, right);
  const factor = (weight: number, x: Matrix | null, rad: Float64Array | null = null): Factor => (
    { weight, x, y: null, rad }
  );
  const pairs: [Factor, Factor][] = [
    [
      { weight: 1, x: a, y: left.slices[0] ?? null, rad: null },
      factor(g, last > 0 ? right.rests[last] : null, right.rad),
    ],
    [factor(g, left.rests[last], left.rad), factor(1, b, right.rad)],
  ];
  for (let i = 1; i < last; i++) {
    pairs.push([factor(g, left.slices[i]), factor(1, right.rests[last - i])]);
  }
  const like = (rows: number, cols: number): Matrix => (
    { rows, cols, re: borrow(rows * cols), im: null }
  );
  const p = like(a.rows, a.cols), q = like(b.rows, b.cols), radius = like(a.rows, b.cols);
  radius.re.fill(0);
  for (const [first, second] of pairs) {
    if (!evaluate(second, q.re) || !evaluate(first, p.re)) continue;
    if (rankOne) addHolderBound(radius, [p, q], upper);
    else multiplyInto(radius, [p, q], { upper, accumulate: true });
  }
  return { values: radius.re, terms: pairs.length * a.cols + 1 };
}
