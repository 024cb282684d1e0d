/** Refinement of an approximate root to a double-double, with residuals in extended precision. */
import { BALLS, evaluate } from "../../../core/ball/autodiff/mod.ts";
import {
  type Ball,
  ball,
  ballSub,
  intervalMiddle,
  magnitudeOf,
} from "../../../core/ball/scalar/mod.ts";
import { asColumn } from "../../../core/ball/sparse/mod.ts";
import { maxAbs } from "../../../core/linalg/dense/mod.ts";
import { type Solver, sparseSolver } from "../../../core/linalg/sparse/mod.ts";
import type { Precision } from "../proof/precision.ts";
import type { System } from "../system.ts";

const STEPS = 40;
/** A step below this share of every component is not worth another residual. */
const NEGLIGIBLE = 2 ** -100;

/** A point, and what is proved of it with each parameter at its middle. */
export interface Center {
  /** Balls without radius. */
  readonly point: readonly Ball[];
  /** An upper bound of |f| there. */
  readonly residual: Float64Array;
}

/** x − step. What cancels almost wholly becomes 0, so that a root at 0 is hit exactly. */
function corrected(x: Ball, step: number): Ball {
  const { mid, low } = ballSub(x, ball(step));
  return Math.abs(mid) < 1e-6 * Math.abs(step) ? ball(0) : { mid, low, rad: 0 };
}

/** Improves x for as long as Newton's steps shrink. A string says why f has no value there. */
export function refine(system: System, x: Float64Array, precision: Precision): Center | string {
  const parameters = system.parameters.map((p) => ball(intervalMiddle(p)));
  const solverAt = (point: readonly Ball[]): Solver | null => {
    const a = precision.at(point);
    return typeof a === "string" ? null : sparseSolver(a);
  };
  let point = Array.from(x, (t) => ball(t)), solve = solverAt(point);
  const leash = Math.max(1, maxAbs(asColumn(x))) / 4;
  for (let count = 0, previous = Infinity;; count++) {
    const f = evaluate(system.tape, { arithmetic: BALLS, unknown: (i) => point[i], parameters });
    if (typeof f === "string") return f;
    const center = { point, residual: Float64Array.from(f, magnitudeOf) };
    if (!solve || count === STEPS) return center;
    const step = solve(Float64Array.from(f, (y) => y.mid)), size = maxAbs(asColumn(step));
    const isSettled = (t: Ball, i: number): boolean =>
      Math.abs(step[i]) <= NEGLIGIBLE * Math.abs(t.mid);
    const isNoise = f.every((y, i) => Math.abs(y.mid) <= 2 * y.rad && Number.isFinite(step[i]));
    if (!(size < previous) || isNoise || point.every(isSettled)) return center;
    point = point.map((t, i) => corrected(t, step[i]));
    // From a near miss, full steps would stray to some distant root.
    if (point.some((t, i) => Math.abs(t.mid - x[i]) > leash)) return center;
    // Slow progress well above the noise means that the Jacobian is out of date.
    const isStale = size > previous / 1000 && size > 2 ** -80 * maxAbs(asColumn(x));
    if (isStale) solve = solverAt(point);
    previous = isStale ? Infinity : size;
  }
}
