/** Newton's method in floating point, damped by Deuflhard's natural monotonicity test. */
import { evaluate } from "../../../core/ball/autodiff/mod.ts";
import { interval, intervalMignitude, UNIT } from "../../../core/ball/scalar/mod.ts";
import { asColumn } from "../../../core/ball/sparse/mod.ts";
import { maxAbs } from "../../../core/linalg/dense/mod.ts";
import { approximate, type Approximation, failed, type Failure } from "../../../core/plugin/mod.ts";
import { atMiddle, onBox, type System } from "../system.ts";
import { lengthOf, moved, residualAt, solverAt, unitOf } from "./floating.ts";

/** The default limit on steps. */
export const NEWTON_STEPS = 200;
/** Steps of this relative size are taken in full: about √u, after which the next is rounding noise. */
const LOCAL = 1e-8;
/** A step damped by more than this moves no component that it does not dwarf. */
const LEAST_DAMPING = 2 ** -60;
/** A change in x of this relative size, a few units in the last place, counts as none. */
const BLUR = 4 * UNIT;
/** Where the residual is too large to show any move, one of this relative size counts as progress. */
const PLATEAU_STEP = 1 / 1024;

/** What follows the reason why no root was found. */
export const ADVICE = "there may be no root near the start, or a multiple one; try another start";

/** An iterate and its residual. */
interface Iterate {
  readonly x: Float64Array;
  readonly f: Float64Array;
  /** Whether f still has its value from the start, being so large that no move has shown in it. */
  readonly isRemote: boolean;
}

/** The size of a step from x: relative in large components, absolute in the others. */
function stepSize(step: Float64Array, x: Float64Array): number {
  const unit = unitOf(x);
  return lengthOf(step.map((d, i) => d / Math.max(unit, Math.abs(x[i]))));
}

/** Whether rounding errors alone can account for the residual at x. */
function isAtNoise(system: System, x: Float64Array, step: Float64Array): boolean {
  // A component whose root is 0 needs an absolute blur. Far from a root that would hide tiny
  // components, so it is given only near one.
  const isNear = stepSize(step, x) < 1;
  const floor = isNear ? Math.min(UNIT * unitOf(x), LOCAL * maxAbs(asColumn(step))) : 0;
  const blur = x.map((t) => BLUR * Math.abs(t) + floor);
  const box = onBox(atMiddle(system), (i) => interval(x[i] - blur[i], x[i] + blur[i]));
  const f = evaluate(system.tape, box);
  return typeof f !== "string" && f.every((y) => intervalMignitude(y) === 0);
}

/** The next iterate, null at a root as far as doubles can tell, or why there is neither. */
function advance(
  system: System,
  { x, f, isRemote }: Iterate,
): Iterate | null | string {
  if (f.every((y) => y === 0)) return null;
  const solve = solverAt(system, x);
  if (typeof solve === "string") return solve;
  const step = solve(f), size = stepSize(step, x);
  const least = LEAST_DAMPING / (isRemote && size > 1 && size < Infinity ? size : 1);
  for (let damping = 1; damping > least; damping /= 2) {
    const next = moved(x, -damping, step), g = residualAt(system, next);
    const rest = typeof g === "string" ? NaN : stepSize(solve(g), x);
    const isPlateau = isRemote && rest === size && damping < UNIT && damping * size > PLATEAU_STEP;
    const shrinks = rest < (1 - damping / 4) * size || isPlateau;
    const isStill = next.every((t, i) => Math.abs(t - x[i]) <= BLUR * Math.abs(t));
    if (damping === 1 && (isStill || !shrinks) && isAtNoise(system, x, step)) return null;
    if (typeof g !== "string" && (shrinks || size < LOCAL)) {
      return { x: next, f: g, isRemote: isPlateau };
    }
    if (isStill) break;
  }
  return "no damped step makes progress";
}

/** How Newton's method ended, and where. */
export interface Descent {
  readonly outcome: Approximation | Failure;
  readonly last: Float64Array;
}

/** Newton's method from the system's start, while the residual norms so far allow another step. */
export function descend(system: System, mayStep: (history: readonly number[]) => boolean): Descent {
  const { start } = system, f = residualAt(system, start), history: number[] = [];
  if (typeof f === "string") return { outcome: failed(`at the start, ${f}`), last: start };
  for (let iterations = 0, at: Iterate = { x: start, f, isRemote: true };; iterations++) {
    history.push(lengthOf(at.f));
    const next = advance(system, at), course = { iterations, history }, last = at.x;
    if (!next) {
      const row = { rows: 1, cols: f.length, re: last.slice(), im: null };
      return { outcome: approximate(row, course), last };
    }
    if (typeof next === "string" || !mayStep(history)) {
      const cause = typeof next === "string" ? next : "it has not converged";
      const when = iterations === 0 ? "at the start" : `after step ${iterations}`;
      const reason = `Newton's method stops ${when}, because ${cause}`;
      return { outcome: failed(reason, course), last };
    }
    at = next;
  }
}

/** A root near the system's start, as one row, with each parameter at its middle. */
export function dampedNewton(system: System, limit = NEWTON_STEPS): Approximation | Failure {
  const { outcome } = descend(system, (history): boolean => history.length <= limit);
  return outcome.status === "failed"
    ? { ...outcome, reason: `${outcome.reason}: ${ADVICE}` }
    : outcome;
}
