/** Floating-point estimates that choose scalings and end iterations. They enter no bound. */
import { sizeExponent } from "../../core/ball/long/mod.ts";
import { type BallMatrix, scaleByPow2 } from "../../core/ball/matrix/mod.ts";
import { scoped } from "../../core/kernel/mod.ts";
import { flush, type Matrix, multiply, normInf, scale } from "../../core/linalg/dense/mod.ts";

/** The eighth root of ‖X⁸‖ discounts most of what a departure from normality adds to a norm. */
const SQUARINGS = 3;

/** About log₂ of the spectral radius, from above. NaN if X is not finite. */
export function logRadius(x: Matrix): number {
  return scoped(() => {
    let power = x, norm = normInf(x), log = Math.log2(norm);
    for (let k = 1; k <= SQUARINGS && 1 / norm < Infinity; k++) {
      const unit = flush(scale(power, 1 / norm));
      power = multiply(unit, unit);
      norm = normInf(power);
      log += Math.log2(norm) / 2 ** k;
    }
    return log;
  });
}

/** `logRadius` of the midpoint, whatever its range. */
export function logRadiusOf(x: BallMatrix): number {
  const size = sizeExponent(x);
  return Number.isFinite(size) ? size + logRadius(scaleByPow2(x, -size).mid) : size;
}

/** The integer nearest to x, or 0 if x is not finite. */
export function nearestExponent(x: number): number {
  return Number.isFinite(x) ? Math.round(x) + 0 : 0;
}
