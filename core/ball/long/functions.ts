/**
 * Elementary functions of each entry, real or complex, at any precision and range
 * (docs/proofs/long.md, "Functions"). An entry outside a function's domain comes out unknown.
 */
import { tabulate, zeros } from "../../linalg/dense/matrix.ts";
import { BallMatrix } from "../matrix/ball_matrix.ts";
import { hadamard, reciprocal } from "../matrix/entrywise.ts";
import { add, negate, subtract } from "../matrix/linear.ts";
import { magnitude } from "../matrix/magnitude.ts";
import { filled } from "../matrix/radii.ts";
import { scaleByPow2 } from "../matrix/scaling.ts";
import { midpoint, widen } from "../matrix/sets.ts";
import { imagPart, realPart } from "../matrix/shape.ts";
import type { Precision } from "../product/product.ts";
import { entryExponents, logSizes, sizeExponent, widenBy } from "./measures.ts";
import { bitsOf, fromRatio, lengthen, longPrecision } from "./precision.ts";

/** Arguments of exp, sin and cos from 2 to this power on are refused: each bit costs a squaring. */
const LARGEST_EXPONENT = 4096;
/** The bits that the roundings of one evaluation may cost. */
const GUARD_BITS = 16;
const I = BallMatrix.exact({ rows: 1, cols: 1, re: Float64Array.of(0), im: Float64Array.of(1) });

function ones(x: BallMatrix): BallMatrix {
  return BallMatrix.exact(filled(x, 1));
}

function unknownUnless(x: BallMatrix, valid: (at: number) => boolean): BallMatrix {
  return widen(x, tabulate(x.rows, x.cols, (i, j) => valid(i * x.cols + j) ? 0 : NaN));
}

/** eˣ. For |y| ≤ 2⁻ᵗ ≤ 1/2 the terms of eʸ beyond degree d ≥ 1 sum to at most |y|·2^(−td). */
export function entryExp(x: BallMatrix, precision: Precision): BallMatrix {
  const bits = bitsOf(precision) + GUARD_BITS, t = Math.ceil(Math.sqrt(bits));
  const exponents = entryExponents(x), degree = Math.ceil(bits / t) + 1;
  const largest = exponents.reduce(
    (most, e) => e < LARGEST_EXPONENT ? Math.max(most, e) : most,
    -t,
  );
  const squarings = largest + t, working = longPrecision(bits + squarings), one = ones(x);
  const y = scaleByPow2(lengthen(x, working), -squarings);
  let sum = one;
  for (let k = degree; k >= 1; k--) {
    sum = add(one, hadamard(hadamard(y, sum), fromRatio([1n, BigInt(k)])));
  }
  sum = widenBy(sum, scaleByPow2(y, -t * degree));
  for (let step = 0; step < squarings; step++) sum = hadamard(sum, sum);
  return lengthen(unknownUnless(sum, (at) => exponents[at] < LARGEST_EXPONENT), precision);
}

/** Near the logarithm of each midpoint, or of its modulus if x is real. */
function approximateLog(x: BallMatrix, bits: number): BallMatrix {
  const re = logSizes(x).mid.map((log) => log > -Infinity ? log * Math.LN2 : 0);
  const size = { rows: x.rows, cols: x.cols, re, im: null }, center = midpoint(x);
  const { mid } = hadamard(center, entryExp(negate(BallMatrix.exact(size)), longPrecision(0)));
  const im = mid.im && mid.im.map((y, i) => Math.atan2(y, mid.re[i]));
  const signs = BallMatrix.exact({ ...size, re: mid.re.map(Math.sign) });
  const target = im ? center : hadamard(center, signs);
  let y = BallMatrix.exact({ ...size, im });
  // The last step of Newton's method is the caller's.
  for (let right = 30; right < bits / 2; right *= 2) {
    const working = longPrecision(2 * right);
    const ratio = hadamard(lengthen(target, working), entryExp(negate(y), working));
    y = midpoint(add(y, subtract(ratio, ones(x))));
  }
  return y;
}

/** The principal logarithm. With d = xe⁻ʸ − 1, it is within |d|²/(1 − |d|) of y + d. */
export function entryLog(x: BallMatrix, precision: Precision): BallMatrix {
  const working = longPrecision(bitsOf(precision) + GUARD_BITS), long = lengthen(x, working);
  const y = approximateLog(long, bitsOf(working));
  const d = subtract(hadamard(long, entryExp(negate(y), working)), ones(x));
  const disc = widenBy(BallMatrix.exact(zeros(x.rows, x.cols)), d);
  const log = widenBy(add(y, d), hadamard(hadamard(disc, disc), reciprocal(add(ones(x), disc))));
  const angles = magnitude(imagPart(log)).re;
  return lengthen(unknownUnless(log, (at) => angles[at] < Math.PI), precision);
}

/** The principal square root, away from zero and the negative axis. */
export function entrySqrt(x: BallMatrix, precision: Precision): BallMatrix {
  const working = longPrecision(bitsOf(precision) + 3 * GUARD_BITS);
  return lengthen(entryExp(scaleByPow2(entryLog(x, working), -1), working), precision);
}

/** The cosine and the sine. For real x their errors are absolute. */
export function entryCosSin(x: BallMatrix, precision: Precision): [BallMatrix, BallMatrix] {
  const whole = Math.min(LARGEST_EXPONENT, Math.max(0, sizeExponent(x) || 0));
  const angle = hadamard(lengthen(x, longPrecision(bitsOf(precision) + whole + GUARD_BITS)), I);
  const turn = entryExp(angle, precision);
  if (!x.isComplex) return [realPart(turn), imagPart(turn)];
  const back = entryExp(negate(angle), precision);
  return [scaleByPow2(add(turn, back), -1), scaleByPow2(hadamard(subtract(back, turn), I), -1)];
}

/** π as a 1×1 matrix: twice the argument of i. */
export function pi(precision: Precision): BallMatrix {
  return scaleByPow2(imagPart(entryLog(I, precision)), 1);
}
