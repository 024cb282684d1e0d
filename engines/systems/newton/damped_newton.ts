/** Newton's method in floating point, damped by Deuflhard's natural monotonicity test. */
import { evaluate, jacobian } from "../../../core/ball/autodiff/mod.ts";
import {
  interval,
  intervalMiddle,
  intervalMignitude,
  UNIT,
} from "../../../core/ball/scalar/mod.ts";
import { asColumn } from "../../../core/ball/sparse/mod.ts";
import { maxAbs, normFrobenius } from "../../../core/linalg/dense/mod.ts";
import { type Solver, sparseSolver } from "../../../core/linalg/sparse/mod.ts";
import { approximate, type Approximation, failed, type Failure } from "../../../core/plugin/mod.ts";
import { atPoint, onBox, type System } from "../system.ts";

/** The default limit on steps. */
export const NEWTON_STEPS = 200;
/** Steps of this relative size are taken in full. */
const LOCAL = 1e-8;
const LEAST_DAMPING = 2 ** -60;
const ADVICE = "there may be no root near the start, or a multiple one; try another start";

/** An iterate and its residual. */
interface Iterate {
  readonly x: Float64Array;
  readonly f: Float64Array;
  /** Whether f is still that of the start, as where it dwarfs the effect of any move so far. */
  readonly isRemote: boolean;
}

/** f(x) in floating point, or why it has no value. */
export function residualAt(system: System, x: Float64Array): Float64Array | string {
  const f = evaluate(system.tape, atPoint(system, x));
  return typeof f === "string" ? f : Float64Array.from(f);
}

/** The solver with the Jacobian at x, or why there is none. */
export function solverAt(system: System, x: Float64Array): Solver | string {
  const a = jacobian(system.byUnknowns, atPoint(system, x));
  return typeof a === "string" ? a : sparseSolver(a) ?? "the Jacobian is singular";
}

/** The size below which a component of x counts as small. */
export function unitOf(x: Float64Array): number {
  const largest = maxAbs(asColumn(x));
  return largest > 1e-100 ? Math.min(1, largest) : 1;
}

/** The size of a step from x: relative in large components, absolute in the others. */
function stepSize(step: Float64Array, x: Float64Array): number {
  const unit = unitOf(x);
  return normFrobenius(asColumn(step.map((d, i) => d / Math.max(unit, Math.abs(x[i])))));
}

/** Whether rounding errors alone can account for the residual at x. */
function isAtNoise(system: System, x: Float64Array, step: Float64Array): boolean {
  // The floor serves components whose root is 0. Far from a root it would hide tiny ones.
  const isNear = stepSize(step, x) < 1;
  const floor = isNear ? Math.min(UNIT * unitOf(x), LOCAL * maxAbs(asColumn(step))) : 0;
  const parameters = system.parameters.map((p) => interval(intervalMiddle(p)));
  const blur = x.map((t) => 4 * UNIT * Math.abs(t) + floor);
  const box = onBox({ ...system, parameters }, (i) => interval(x[i] - blur[i], x[i] + blur[i]));
  const f = evaluate(system.tape, box);
  return typeof f !== "string" && f.every((y) => intervalMignitude(y) === 0);
}

/** The next iterate, null at a root as far as doubles can tell, or why there is neither. */
function advance(
  system: System,
  { x, f, isRemote }: Iterate,
  isBold: boolean,
): Iterate | null | string {
  if (f.every((y) => y === 0)) return null;
  const solve = solverAt(system, x);
  if (typeof solve === "string") return solve;
  const step = solve(f), size = stepSize(step, x);
  const least = LEAST_DAMPING / (isRemote && size > 1 && size < Infinity ? size : 1);
  for (let damping = 1; damping > least; damping /= 2) {
    const next = x.map((t, i) => t - damping * step[i]), g = residualAt(system, next);
    const rest = typeof g === "string" ? NaN : stepSize(solve(g), x);
    const isPlateau = isRemote && rest === size && damping < UNIT && damping * size > 1 / 1024;
    const shrinks = rest < (1 - damping / 4) * size || isPlateau;
    const isStill = next.every((t, i) => Math.abs(t - x[i]) <= 4 * UNIT * Math.abs(t));
    if (damping === 1 && (isStill || !shrinks) && isAtNoise(system, x, step)) return null;
    if (typeof g !== "string" && (shrinks || size < LOCAL || isBold)) {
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

/** How to iterate. */
export interface Policy {
  /** Whether the residual norms so far allow another step. */
  mayStep(history: readonly number[]): boolean;
  /** Whether to damp only where a step leaves the domain. */
  readonly isBold?: boolean;
}

/** Newton's method from the system's start. */
export function descend(system: System, { mayStep, isBold = false }: Policy): Descent {
  const { start } = system, f = residualAt(system, start), history: number[] = [];
  if (typeof f === "string") return { outcome: failed(`at the start, ${f}`), last: start };
  for (let iterations = 0, at: Iterate = { x: start, f, isRemote: true };; iterations++) {
    history.push(normFrobenius(asColumn(at.f)));
    const next = advance(system, at, isBold), course = { iterations, history }, last = at.x;
    if (!next) {
      const row = { rows: 1, cols: f.length, re: last.slice(), im: null };
      return { outcome: approximate(row, course), last };
    }
    if (typeof next === "string" || !mayStep(history)) {
      const cause = typeof next === "string" ? next : "it has not converged";
      const when = iterations === 0 ? "at the start" : `after step ${iterations}`;
      const reason = `Newton's method stops ${when}, because ${cause}: ${ADVICE}`;
      return { outcome: failed(reason, course), last };
    }
    at = next;
  }
}

/** A root near the system's start, as one row, with each parameter at its middle. */
export function dampedNewton(system: System, limit = NEWTON_STEPS): Approximation | Failure {
  return descend(system, { mayStep: (history): boolean => history.length <= limit }).outcome;
}
