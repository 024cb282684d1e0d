/**
 * Linear systems limb by limb, with one inverse R in doubles and an exact residual (after Wan 2006;
 * docs/proofs/long.md, "Lifting"). From r₀ = B, with integers Dₖ ≈ Rrₖ and rₖ₊₁ = β(rₖ − ADₖ),
 * A⁻¹B = Σ_{k<K} Dₖβ⁻ᵏ + β⁻ᴷA⁻¹r_K, where ‖A⁻¹‖∞ ≤ ‖R‖∞/(1 − ‖I − RA‖∞).
 */
import { gemm } from "../../kernel/gemm.ts";
import { allocate, scoped } from "../../kernel/mod.ts";
import * as plain from "../../linalg/dense/arithmetic.ts";
import type { Matrix } from "../../linalg/dense/matrix.ts";
import { columnSizes } from "../../linalg/dense/norms.ts";
import { inverse } from "../../linalg/factor/lu.ts";
import { fromPlanes } from "../long/from_planes.ts";
import { carryPlane } from "../long/register.ts";
import { LIMB_BITS } from "../long/sizes.ts";
import { BallMatrix } from "../matrix/ball_matrix.ts";
import { distanceFromIdentity } from "../matrix/magnitude.ts";
import { normInfUp } from "../matrix/norms.ts";
import { scaleByDiagonals } from "../matrix/scaling.ts";
import { multiply, type Precision } from "../product/product.ts";
import { exponentOf } from "../scalar/binary64.ts";
import { divUp, mulUp, subDown } from "../scalar/rounding.ts";
import { equilibration } from "./solve.ts";

/** β again, as the compiler folds no imported constant. Adding `WHOLE` rounds to an integer. */
const RADIX = 4194304, WHOLE = 6755399441055744;
/** Up to this order, a plane of limbs times integers up to β is exact. */
const MOST_ORDER = 1000;
/** The integer part of a residual stays below this, and so exact. */
const MOST_RESIDUAL = 1e12;

/** The scaled matrix, if it is real and plain doubles hold it exactly. */
function scaledPoint(x: BallMatrix, rows: Int32Array, cols: Int32Array): Matrix | null {
  const scaled = scaleByDiagonals(x, rows, cols);
  return scaled.isPoint() && scaled.isFinite() && !scaled.low ? scaled.mid : null;
}

/** Planes P₀, P₁, … of integers with x = Σₛ Pₛβ⁻ˢ. All but P₀ are limbs. At most `most` are kept. */
function cut({ re }: Matrix, most: number): { planes: Float64Array[]; isExact: boolean } {
  const rest = re.slice(), planes: Float64Array[] = [];
  let isExact = false;
  while (!isExact && planes.length < most) {
    const plane = allocate(rest.length);
    isExact = takeIntegers(rest, plane);
    planes.push(plane);
  }
  return { planes, isExact };
}

/** Moves the nearest integers to `plane`, and leaves β times the rest. True if that is zero. */
function takeIntegers(rest: Float64Array, plane: Float64Array): boolean {
  let isZero = true;
  for (let at = 0; at < rest.length; at++) {
    const whole = plane[at] = (rest[at] + WHOLE) - WHOLE;
    if ((rest[at] = (rest[at] - whole) * RADIX) !== 0) isZero = false;
  }
  return isZero;
}

/** Rounds a stretch to integers. False if one of them exceeds β. */
function roundDigits(data: Float64Array, from: number, to: number): boolean {
  for (let at = from; at < to; at++) {
    if (!(Math.abs(data[at] = (data[at] + WHOLE) - WHOLE) <= RADIX)) return false;
  }
  return true;
}

/** Multiplies planes of sums by β, and makes limbs of all but the first. False if that is too large. */
function advance(r: Float64Array, size: number, near: Float64Array): boolean {
  for (let at = 0; at < size; at++) {
    let carry = 0, limb = 0, fraction = 0;
    for (let from = r.length - size + at; from >= size; from -= size) {
      const sum = r[from] + carry;
      r[from] = limb;
      fraction = (fraction + limb) / RADIX;
      carry = (sum / RADIX + WHOLE) - WHOLE;
      limb = sum - carry * RADIX;
    }
    const whole = r[at] = (r[at] + carry) * RADIX + limb;
    if (!(Math.abs(whole) < MOST_RESIDUAL)) return false;
    near[at] = whole + fraction;
  }
  return true;
}

/**
 * A zero plane and the Dₖ, and for each column a bound of r_K: all that `steps` steps give, for
 * |A| ≤ 1/2. Null if R is too poor to gain a limb a step.
 */
export function lift(
  { a, b, r }: { readonly a: Matrix; readonly b: Matrix; readonly r: Matrix },
  steps: number,
): { digits: Float64Array; residuals: Float64Array } | null {
  const n = a.rows, { cols } = b, size = n * cols;
  if (!b.re.every((x) => Math.abs(x) < MOST_RESIDUAL)) return null;
  const left = cut(a, steps + 3), right = cut(b, steps + 3), near = b.re.slice();
  const residual = allocate(Math.max(2, left.planes.length, right.planes.length) * size);
  right.planes.forEach((plane, s) => residual.set(plane, s * size));
  const digits = allocate((steps + 1) * size), shape = { m: n, n: cols, k: n };
  const square = (data: Float64Array) => ({ data, offset: 0, stride: n });
  const plane = (data: Float64Array, s: number) => ({ data, offset: s * size, stride: cols });
  for (let k = 1; k <= steps; k++) {
    const d = plane(digits, k);
    gemm({ ...shape, a: square(r.re), b: plane(near, 0), c: d });
    if (!roundDigits(digits, k * size, (k + 1) * size)) return null;
    for (let s = 1; s < left.planes.length; s++) {
      const c = plane(residual, s);
      gemm({ ...shape, a: square(left.planes[s]), b: d, c, accumulate: true, negate: true });
    }
    if (!advance(residual, size, near)) return null;
  }
  const residuals = new Float64Array(cols).fill(left.isExact && right.isExact ? 0 : 1);
  const isLeft = new Uint8Array(cols);
  for (let at = 0; at < residual.length; at++) if (residual[at] !== 0) isLeft[at % cols] = 1;
  const { maxima } = columnSizes({ ...b, re: residual.subarray(0, size) });
  return { digits, residuals: residuals.map((cuts, j) => cuts + maxima[j] + isLeft[j]) };
}

/** An upper bound of ‖A⁻¹‖∞, or NaN if R does not prove A nonsingular. */
export function inverseNormUp(a: Matrix, r: Matrix): number {
  const point = BallMatrix.exact(r), product = multiply(point, BallMatrix.exact(a), { slices: 1 });
  const gap = subDown(1, normInfUp(BallMatrix.exact(distanceFromIdentity(product))));
  return gap > 0 ? divUp(normInfUp(point), gap) : NaN;
}

/**
 * A⁻¹B at a long precision: several times faster than `solve`, but with one radius for each column
 * of the equilibrated system. Null unless A and B are real doubles and A's condition is moderate.
 */
export function liftedSolve(
  a: BallMatrix,
  b: BallMatrix,
  { slices }: Required<Precision>,
): BallMatrix | null {
  if (a.rows > MOST_ORDER || [a, b].some((x) => x.isComplex || x.beyond || !x.isPoint())) {
    return null;
  }
  return scoped(() => {
    const { rows, cols } = equilibration(a), down = rows.map((e) => e - 2);
    const matrix = scaledPoint(a, down, cols), right = scaledPoint(b, down, new Int32Array(b.cols));
    const r = matrix && right && matrix.re.every((x) => Math.abs(x) <= 0.5) && inverse(matrix);
    if (!r) return null;
    const norm = scoped(() => inverseNormUp(matrix, r));
    if (!(norm < Infinity)) return null;
    // The first digits fill half a limb's range.
    const { maxima } = columnSizes(plain.multiply(r, right));
    const units = Int32Array.from(maxima, (x) => x > 0 ? LIMB_BITS - 2 - exponentOf(x) : 0);
    const level = scaledPoint(b, down, units);
    const lost = Math.log2(norm * normInfUp(BallMatrix.exact(matrix)));
    const last = slices + Math.ceil(lost / LIMB_BITS);
    const found = level && lift({ a: matrix, b: level, r }, last);
    if (!found) return null;
    const { digits: planes, residuals } = found, size = a.rows * b.cols;
    for (let s = last; s > 0; s--) carryPlane(planes, s * size, size);
    const errors = residuals.map((x) => x === 0 ? 0 : mulUp(norm, x / RADIX));
    const across = units.map((e) => LIMB_BITS - e);
    return fromPlanes({ planes, last, errors, down: cols, across }, slices);
  });
}
