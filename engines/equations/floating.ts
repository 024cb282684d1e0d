/** Floating-point helpers of the approximation stages. Only the tests of sets, at the end, enter a bound. */
import { shorten } from "../../core/ball/long/mod.ts";
import { adjoint, type BallMatrix } from "../../core/ball/matrix/mod.ts";
import { once, scoped } from "../../core/kernel/mod.ts";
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
  return x.rows === y.rows && x.cols === y.cols &&
    scoped(() => maxAbs(subtract(x, y))) <= tolerance * maxAbs(x);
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

/** Whether the doubles of two sets are the same. This and the next are exact tests. */
export function isSameSet(x: BallMatrix, y: BallMatrix): boolean {
  const parts = (
    z: BallMatrix,
  ): (Matrix | null)[] => [z.mid, z.low, z.rad && { ...realPart(z.mid), re: z.rad }];
  const others = parts(y);
  return x.isComplex === y.isComplex &&
    parts(x).every((part, i) => part && others[i] ? agree(part, others[i], 0) : part === others[i]);
}

/** Whether the doubles of y describe the conjugate transposes of what those of x describe. */
export function isAdjointOf(x: BallMatrix, y: BallMatrix): boolean {
  return scoped(() => isSameSet(x, adjoint(shorten(y))));
}
