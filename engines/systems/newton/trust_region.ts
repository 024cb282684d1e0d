/**
 * Powell's dogleg method, which lowers ‖f‖ also where the Jacobian is nearly singular and Newton's
 * direction is useless. Each step minimizes the linear model of ‖f‖ along the path from x through
 * the minimum of steepest descent to Newton's point, within a radius that follows the model's success.
 */
import { jacobian } from "../../../core/ball/autodiff/mod.ts";
import { forEachEntry, type Sparse, sparseSolver } from "../../../core/linalg/sparse/mod.ts";
import { atPoint, type System } from "../system.ts";
import { dot, lengthOf, moved, residualAt } from "./floating.ts";

/** Shares of the predicted gain: for a step to be taken, for the radius to stay, and to grow. */
const GAIN = { taken: 1e-4, fair: 0.25, good: 0.75 };
/** A radius below this share of ‖x‖ means a root or a local minimum of ‖f‖. */
const LEAST_RADIUS = 1e-10;

function times(a: Sparse, x: Float64Array, { transposed = false } = {}): Float64Array {
  const y = new Float64Array(x.length);
  forEachEntry(a, (value, i, j): void => {
    if (transposed) y[j] += value * x[i];
    else y[i] += value * x[j];
  });
  return y;
}

/** The point of the dogleg path at a given distance, or its end. It is to be subtracted from x. */
function doglegPath(a: Sparse, f: Float64Array): (radius: number) => Float64Array {
  const size = lengthOf(f), gradient = times(a, f.map((y) => y / size), { transposed: true });
  const slope = lengthOf(gradient), downhill = gradient.map((g) => g / slope);
  const curvature = lengthOf(times(a, downhill)), toMinimum = size / curvature * slope / curvature;
  const newton = sparseSolver(a)?.(f), toNewton = newton ? lengthOf(newton) : NaN;
  return (radius): Float64Array => {
    if (newton && toNewton <= radius) return newton;
    const first = downhill.map((d) => d * Math.min(radius, toMinimum));
    if (!newton || !(toNewton < Infinity) || toMinimum >= radius) return first;
    const leg = moved(newton, -1, first), span = lengthOf(leg), along = dot(first, leg) / span;
    const rest = Math.sqrt(along * along + (radius - toMinimum) * (radius + toMinimum)) - along;
    return moved(first, rest / span, leg);
  };
}

/** Where the method ends from the system's start, after at most `limit` Jacobians. */
export function trustRegion(system: System, limit: number): Float64Array {
  let x = system.start, f = residualAt(system, x), radius = lengthOf(x) || 1;
  for (let count = 0; count < limit && typeof f !== "string"; count++) {
    const a = jacobian(system.byUnknowns, atPoint(system, x));
    if (typeof a === "string") break;
    const path = doglegPath(a, f), size = lengthOf(f);
    for (const here = f; f === here;) {
      // Rounding can make a step longer than the radius, which must shrink all the same.
      const step = path(radius), length = Math.min(radius, lengthOf(step));
      if (!(length > LEAST_RADIUS * (lengthOf(x) || 1) && length < Infinity)) return x;
      const next = moved(x, -1, step), g = residualAt(system, next);
      const predicted = size - lengthOf(moved(here, -1, times(a, step)));
      const gain = typeof g === "string" || !(predicted > 0) ? 0 : (size - lengthOf(g)) / predicted;
      if (!(gain >= GAIN.fair)) radius = length / 2;
      else if (gain >= GAIN.good) radius = Math.max(radius, 2 * length);
      if (gain >= GAIN.taken) [x, f] = [next, g];
    }
  }
  return x;
}
