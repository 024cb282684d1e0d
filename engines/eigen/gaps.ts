/** Division of each entry by the gap between two centers (docs/proofs/eigen.md, "Gaps"). */
import { isLong, lengthen } from "../../core/ball/long/mod.ts";
import {
  BallMatrix,
  gather,
  hadamard,
  negate,
  outerSum,
  reciprocal,
} from "../../core/ball/matrix/mod.ts";
import type { Precision } from "../../core/ball/product/mod.ts";
import { UNIT } from "../../core/ball/scalar/mod.ts";
import { allocate } from "../../core/kernel/mod.ts";
import { type Matrix, zeros } from "../../core/linalg/dense/mod.ts";

/** Between these squares of a gap, neither it nor its reciprocal leaves the range. */
const LEAST_SQUARE = 1e-280, MOST_SQUARE = 1e280;
/** Covers the roundings of a quotient, and those of its radius. */
const ROUNDINGS = 16 * UNIT;
/** Covers all that underflow takes. */
const UNDERFLOW = 1e-305;

function divideInDoubles(x: BallMatrix, c: Matrix, labels: Int32Array): BallMatrix {
  const n = x.rows, { mid, low, rad } = x, radii = allocate(n * n);
  const result = zeros(n, n, Boolean(mid.im || c.im));
  for (let i = 0; i < n; i++) {
    for (let j = 0, at = i * n; j < n; j++, at++) {
      if (labels[i] === labels[j]) continue;
      const gapRe = c.re[j] - c.re[i], gapIm = c.im ? c.im[j] - c.im[i] : 0;
      const square = gapRe * gapRe + gapIm * gapIm, p = gapRe / square, q = gapIm / square;
      const re = mid.re[at], im = mid.im ? mid.im[at] : 0, size = Math.abs(re) + Math.abs(im);
      const tail = low ? Math.abs(low.re[at]) + (low.im ? Math.abs(low.im[at]) : 0) : 0;
      const reach = (rad ? rad[at] : 0) + tail;
      if (!(square > LEAST_SQUARE && square < MOST_SQUARE)) radii[at] = NaN;
      else if (size + reach !== 0) {
        result.re[at] = re * p + im * q;
        if (result.im) result.im[at] = im * p - re * q;
        const error = (reach + ROUNDINGS * size + UNDERFLOW) / Math.sqrt(square);
        radii[at] = error * (1 + ROUNDINGS) + UNDERFLOW;
      }
    }
  }
  return BallMatrix.fromParts(result, radii);
}

/**
 * The map from X to the matrix of xᵢⱼ/(cⱼ − cᵢ), with zeros where i and j have one label. An entry
 * is unknown where the gap is too small. Unless the precision is long, c must be plain doubles.
 */
export function gapDivider(
  c: BallMatrix,
  labels: Int32Array,
  precision: Precision,
): (x: BallMatrix) => BallMatrix {
  if (!isLong(precision)) return (x) => divideInDoubles(x, c.mid, labels);
  const n = labels.length, all = reciprocal(lengthen(outerSum(negate(c), c), precision));
  const factors = gather(all, all, (i, j) => labels[i] === labels[j] ? -1 : i * n + j);
  return (x) => hadamard(lengthen(x, precision), factors);
}
