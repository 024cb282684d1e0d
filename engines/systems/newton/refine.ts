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

/** Enough steps for 32 digits at a digit a step. */
const STEPS = 40;
/** A component that a step cancels to this share of the step is taken to have its root at 0. */
const CANCELLED = 1e-6;
/** The share of its size by which x may move. From a near miss, full steps stray to distant roots. */
const LEASH = 1 / 4;
/** A step that gains less than this factor shows that the Jacobian is out of date, */
const FRESH_GAIN = 1000;
/** unless it is below this share of x, where rounding errors slow any step. */
const NOISY = 2 ** -80;
/** A step below this share of every component is not worth another residual. */
const NEGLIGIBLE = 2 ** -100;

/** A point, and what is proved of it with each parameter at its middle. */
export interface Center {
  /** Balls without radius. */
  readonly point: readonly Ball[];
  /** An upper bound of |f| there. */
  readonly residual: Float64Array;
}

/** x − step. Newton's steps alone would approach a root at 0 without ever reaching it. */
function corrected(x: Ball, step: number): Ball {
  const { mid, low } = ballSub(x, ball(step));
  return Math.abs(mid) < CANCELLED * Math.abs(step) ? ball(0) : { mid, low, rad: 0 };
}

/** Improves x for as long as Newton's steps shrink. A string says why f has no value there. */
export function refine(system: System, x: Float64Array, precision: Precision): Center | string {
  const parameters = system.parameters.map((p) => ball(intervalMiddle(p)));
  const solverAt = (point: readonly Ball[]): Solver | null => {
    const a = precision.at(point);
    return typeof a === "string" ? null : sparseSolver(a);
  };
  let point = Array.from(x, (t) => ball(t)), solve = solverAt(point);
  const leash = LEASH * Math.max(1, maxAbs(asColumn(x)));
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
    if (point.some((t, i) => Math.abs(t.mid - x[i]) > leash)) return center;
    const isStale = size > previous / FRESH_GAIN && size > NOISY * maxAbs(asColumn(x));
    if (isStale) solve = solverAt(point);
    previous = isStale ? Infinity : size;
  }
}
