/** Floating-point helpers of the approximation stages. Nothing here enters a bound. */
import type { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { once } from "../../core/kernel/mod.ts";
import {
  flush,
  isHermitian,
  type Matrix,
  maxAbs,
  realPart,
  subtract,
} from "../../core/linalg/dense/mod.ts";

/** An imaginary part of this relative size may be rounding error, if half the digits were lost. */
const IMAGINARY_NOISE = 1e-7;

export { flush, once };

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
