/**
 * The first-order motion of the root with the parameters (docs/proofs/nonlinear.md, "Parameters").
 * For p = p̃ + δ the root is near x̃ + Sδ, where the residual is of second order in δ.
 */
import { type Arguments, jacobian } from "../../../core/ball/autodiff/mod.ts";
import {
  addUp,
  distanceUp,
  type Interval,
  interval,
  intervalAdd,
  intervalMagnitude,
  intervalMiddle,
  intervalMul,
  mulUp,
} from "../../../core/ball/scalar/mod.ts";
import { forEachEntry, type Sparse } from "../../../core/linalg/sparse/mod.ts";
import { solverAt } from "../newton/floating.ts";
import { atPoint, type System } from "../system.ts";

/** The most interval operations for the product JS: a fraction of a second. */
const MAX_WORK = 2 ** 22;

/** The line x̃ + Sδ. */
export interface Predictor {
  /** An upper bound of |Sδ|. */
  readonly reach: Float64Array;
  /**
   * An upper bound of |f(x̃ + Sδ, p̃ + δ) − f(x̃, p̃)|, given a box that holds the line and the
   * Jacobian on it. Null if f is not proved differentiable in the parameters there.
   */
  drift(box: Arguments<Interval>, byUnknowns: Sparse<Interval>): Float64Array | null;
}

/** The predictor at an approximate root; null if there is none, or it would be too large. */
export function predictorAt(system: System, x: Float64Array): Predictor | null {
  const n = x.length, radii = system.parameters.map((p) => distanceUp(p, intervalMiddle(p)));
  if (system.byUnknowns.pattern.columns.length * radii.length > MAX_WORK) return null;
  const solve = solverAt(system, x), forces = jacobian(system.byParameters, atPoint(system, x));
  if (typeof solve === "string" || typeof forces === "string") return null;
  const columns = radii.map(() => new Float64Array(n));
  forEachEntry(forces, (force, i, k): void => void (columns[k][i] = -force));
  const slopes = columns.map(solve);
  const overRanges = (size: (k: number, i: number) => number): Float64Array =>
    x.map((_, i) => radii.reduce((sum, radius, k) => addUp(sum, mulUp(size(k, i), radius)), 0));
  return {
    reach: overRanges((k, i): number => Math.abs(slopes[k][i])),
    drift(box, byUnknowns): Float64Array | null {
      const byParameters = jacobian(system.byParameters, box);
      if (typeof byParameters === "string") return null;
      const along = radii.map(() => new Array<Interval>(n).fill(interval(0)));
      forEachEntry(byParameters, (force, i, k): void => void (along[k][i] = force));
      forEachEntry(byUnknowns, (entry, i, j): void => {
        along.forEach((column, k): void => {
          column[i] = intervalAdd(column[i], intervalMul(entry, interval(slopes[k][j])));
        });
      });
      return overRanges((k, i): number => intervalMagnitude(along[k][i]));
    },
  };
}
