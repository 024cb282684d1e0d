/** Floating-point helpers of the approximation stages. Nothing here enters a bound. */
import type { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { pow2 } from "../../core/ball/scalar/mod.ts";
import {
  isHermitian,
  type Matrix,
  maxAbs,
  realPart,
  subtract,
} from "../../core/linalg/dense/mod.ts";

/** A product of four entries of this relative size is still a normal number. */
const FLUSH_BELOW = pow2(-250);
/** An imaginary part of this relative size may be rounding error, if half the digits were lost. */
const IMAGINARY_NOISE = 1e-7;

/** A function that computes its value at the first call only. */
export function once<T>(compute: () => T): () => T {
  let cache: { readonly value: T } | undefined;
  return () => (cache ??= { value: compute() }).value;
}

/** Zeroes, in place, entries so small that products of them would be subnormal, which is slow. */
export function flush(x: Matrix): Matrix {
  const floor = maxAbs(x) * FLUSH_BELOW;
  for (const plane of x.im ? [x.re, x.im] : [x.re]) {
    for (let i = 0; i < plane.length; i++) if (Math.abs(plane[i]) < floor) plane[i] = 0;
  }
  return x;
}

/** Whether two matrices of any shapes agree to a relative tolerance. */
export function agree(x: Matrix, y: Matrix, tolerance: number): boolean {
  return x.rows === y.rows && x.cols === y.cols && maxAbs(subtract(x, y)) <= tolerance * maxAbs(x);
}

/** The candidates that x stands for: its real part first, if the rest may be rounding error. */
export function realFirst(x: Matrix | null | undefined): Matrix[] {
  if (!x) return [];
  return x.im && agree(x, realPart(x), IMAGINARY_NOISE) ? [realPart(x), x] : [x];
}

/** Whether the midpoint, with its trailing part, is exactly Hermitian. */
export function hasHermitianMidpoint({ mid, low }: BallMatrix): boolean {
  return isHermitian(mid) && (!low || isHermitian(low));
}
