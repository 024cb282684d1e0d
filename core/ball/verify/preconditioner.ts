/**
 * Approximate inverses at any condition (Rump 2009). If R is a floating-point inverse of A, however
 * poor, RA is better conditioned than A by about 1e16, provided that it is computed accurately.
 * Nothing here enters a bound.
 */
import { modulusAt } from "../../linalg/dense/arithmetic.ts";
import { allFinite, type Matrix, tabulate, transpose } from "../../linalg/dense/matrix.ts";
import { inverse } from "../../linalg/factor/lu.ts";
import { lineMaxima } from "../long/line_scales.ts";
import { entryExponents, sizeExponent } from "../long/measures.ts";
import { bitsOf, lengthen, longPrecision } from "../long/precision.ts";
import { BallMatrix } from "../matrix/ball_matrix.ts";
import { addIdentity, subtract } from "../matrix/linear.ts";
import { scaleByDiagonals } from "../matrix/scaling.ts";
import { midpoint } from "../matrix/sets.ts";
import { multiply, type Precision } from "../product/product.ts";
import { UNIT } from "../scalar/rounding.ts";

/** From this many bits of RA = I on, Newton's method takes over. */
const NEWTON_BITS = 30;
/** What an inverse in doubles can add to the size of R, with room for the next product. */
const STEP_BITS = 120;
/** A step gains at least this many bits, or it is not worth another. */
const LEAST_GAIN = 20;

/** Entries within 2 to ± this power are scaled in doubles, where they cannot underflow. */
const SAFE_EXPONENT = 300;

/** A scaled by the powers of two that bring the largest of each row, then column, near 1. */
export function equilibrate(
  a: BallMatrix,
  precision: Precision,
): { scaled: BallMatrix; rows: Float64Array; cols: Float64Array } {
  const values = entryExponents(a), exponents = { rows: a.rows, cols: a.cols, values };
  const rows = lineMaxima(exponents, true).map((e) => 0 - e);
  const cols = lineMaxima(exponents, false, rows).map((e) => 0 - e);
  const far = values.some((e) => Math.abs(e) > SAFE_EXPONENT && e > -Infinity);
  return { scaled: scaleByDiagonals(far ? lengthen(a, precision) : a, rows, cols), rows, cols };
}

/** R with a small RA − I. A pivot that is exactly zero goes away when the last bits move. */
function leftInverse(a: Matrix): BallMatrix | null {
  const n = a.rows,
    attempt = (x: Matrix): BallMatrix | null => {
      const result = inverse(transpose(x));
      return result && allFinite(result) ? BallMatrix.exact(transpose(result)) : null;
    };
  const nudged = (): Matrix => {
    const sizes = new Float64Array(n);
    for (let at = 0; at < n * n; at++) sizes[Math.floor(at / n)] += modulusAt(a, at);
    const moved = (i: number, j: number): number =>
      a.re[i * n + j] + 4 * UNIT * sizes[i] * Math.sin((i * n + j + 1) ** 2);
    return { ...tabulate(n, n, moved), im: a.im };
  };
  return attempt(a) ?? attempt(nudged());
}

/** A point R, and RA for all members of A. */
export interface Preconditioner {
  readonly inverse: BallMatrix;
  readonly product: BallMatrix;
  /** About −log₂‖I − RA‖ at the midpoint. */
  readonly bits: number;
}

/**
 * An R that makes RA the identity to `wanted` bits, or as nearly as the precision allows, for an
 * equilibrated A. Null if the condition is beyond the precision.
 */
export function precondition(
  a: BallMatrix,
  precision: Precision,
  wanted: number,
): Preconditioner | null {
  const most = bitsOf(precision), order = Math.log2(a.rows);
  let r = leftInverse(a.mid), before = -Infinity;
  for (let step = 0; r && step < most / LEAST_GAIN; step++) {
    const size = sizeExponent(r) + order, aim = Math.max(STEP_BITS, Math.min(wanted, 4 * before));
    if (!(size < most)) return null;
    const working = longPrecision(Math.min(most, size + aim + LEAST_GAIN));
    const product = multiply(r, a, working), defect = addIdentity(midpoint(product), -1);
    const bits = 0 - sizeExponent(defect) - order;
    if (bits >= wanted || (before > 0 && bits < before + LEAST_GAIN)) {
      return { inverse: r, product, bits };
    }
    before = bits;
    if (bits >= NEWTON_BITS) r = midpoint(subtract(r, multiply(defect, r, working)));
    else {
      const factor = leftInverse(product.mid);
      r = factor && midpoint(multiply(factor, r, working));
    }
  }
  return null;
}

/** A point near A⁻¹, good to `wanted` bits if the precision allows. Null if A seems singular. */
export function approximateInverse(
  a: BallMatrix,
  precision: Precision,
  wanted: number = NEWTON_BITS,
): BallMatrix | null {
  const long = longPrecision(bitsOf(precision)),
    { scaled, rows, cols } = equilibrate(a, long);
  const found = precondition(scaled, long, wanted);
  return found && midpoint(scaleByDiagonals(lengthen(found.inverse, long), cols, rows));
}
