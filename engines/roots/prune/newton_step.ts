/**
 * An interval Newton step with the best preconditioner for each end of each side (docs/proofs/roots.md,
 * "The Newton step"). At a root, for any multipliers y and any c,
 *
 *     cᵀξ ≥ −yᵀcenters − |y|ᵀerrors + (c − Aᵀy)ᵀξ.
 *
 * Unlike the step with the inverse of A, it also cuts where A is singular or the box is wide.
 */
import {
  interval,
  intervalMiddle,
  longSumUp,
  mulUp,
  subDown,
  UNIT,
} from "../../../core/ball/scalar/mod.ts";
import { type Box, radiusOf } from "../box.ts";
import { type LinearModel, UNDERFLOW } from "./linear_model.ts";
import { meet, plus, times } from "./ranges.ts";
import { Simplex } from "./simplex.ts";

/** An end that a feasible point approaches within this share of the radius is not worth a solve. */
const NEAR_END = 1 / 32;

/** A lower bound of sign·ξₖ at the roots, for |ξ| ≤ 1. With the sign 0, a positive one refutes them. */
export function lowerBound(model: LinearModel, y: Float64Array, k: number, sign: number): number {
  const { cols, slopes, centers, errors } = model, rows = y.length;
  let value = 0, slack = UNDERFLOW, size = Math.abs(sign);
  for (let i = 0; i < rows; i++) {
    if (y[i] === 0) continue;
    value -= y[i] * centers[i];
    size += Math.abs(y[i] * centers[i]);
    slack += Math.abs(y[i]) * errors[i];
  }
  for (let j = 0; j < cols; j++) {
    let rest = j === k ? sign : 0;
    for (let i = 0; i < rows; i++) {
      if (y[i] === 0) continue;
      rest -= y[i] * slopes[i * cols + j];
      size += Math.abs(y[i] * slopes[i * cols + j]);
    }
    slack += Math.abs(rest);
  }
  const rounding = mulUp((rows + 2) * UNIT, size);
  return size < Infinity ? subDown(value, longSumUp(slack + rounding, rows + cols + 3)) : NaN;
}

/** A part of the box that holds all its roots, given a model on it. Null if it has none. */
export function newtonStep(model: LinearModel, box: Box): Box | null {
  const simplex = new Simplex(model), n = box.length, sides = box.slice();
  // Entry 2k bounds ξₖ from below, and entry 2k + 1 bounds −ξₖ.
  const least = new Float64Array(2 * n).fill(-1), isReached = new Uint8Array(2 * n);
  for (let end = 0; end < 2 * n; end++) {
    if (isReached[end]) continue;
    const k = end >> 1, sign = end & 1 ? -1 : 1;
    const { multipliers, isRefutation } = simplex.minimize(k, sign);
    const bound = lowerBound(model, multipliers, k, isRefutation ? 0 : sign);
    if (isRefutation && bound > 0) return null;
    if (isRefutation) continue;
    if (bound > -1) least[end] = bound;
    for (let j = k; j < n; j++) {
      const t = simplex.point[j];
      if (Math.abs(t) > 1 - NEAR_END) isReached[2 * j + Number(t > 0)] = 1;
    }
  }
  for (let k = 0; k < n; k++) {
    if (least[2 * k] > -least[2 * k + 1]) return null;
    const offset = times(interval(radiusOf(box[k])), interval(least[2 * k], -least[2 * k + 1]));
    const side = meet(box[k], plus(interval(intervalMiddle(box[k])), offset));
    if (!side) return null;
    sides[k] = side;
  }
  return sides;
}
