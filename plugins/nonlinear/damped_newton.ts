/** Newton's method in floating point, damped by Deuflhard's natural monotonicity test. */
import { jacobian } from "../../core/ball/derivative.ts";
import { interval, intervalMiddle, intervalMignitude } from "../../core/ball/interval.ts";
import { asColumn } from "../../core/ball/inverse_bound.ts";
import { UNIT } from "../../core/ball/rounding.ts";
import { evaluate } from "../../core/ball/tape.ts";
import { maxAbs, normFrobenius } from "../../core/linalg/arithmetic.ts";
import { type Solver, sparseSolver } from "../../core/linalg/band.ts";
import {
  approximate,
  type Approximation,
  failed,
  type Failure,
} from "../../core/plugin/outcome.ts";
import { atPoint, onBox, type System } from "./system.ts";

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
function unitOf(x: Float64Array): number {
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
  const floor = Math.min(UNIT * unitOf(x), LOCAL * maxAbs(asColumn(step)));
  const parameters = system.parameters.map((p) => interval(intervalMiddle(p)));
  const blur = x.map((t) => 4 * UNIT * Math.abs(t) + floor);
  const box = onBox({ ...system, parameters }, (i) => interval(x[i] - blur[i], x[i] + blur[i]));
  const f = evaluate(system.tape, box);
  return typeof f !== "string" && f.every((y) => intervalMignitude(y) === 0);
}

/** The next iterate, null at a root as far as doubles can tell, or why there is neither. */
function advance(system: System, { x, f }: Iterate): Iterate | null | string {
  if (f.every((y) => y === 0)) return null;
  const solve = solverAt(system, x);
  if (typeof solve === "string") return solve;
  const step = solve(f), size = stepSize(step, x);
  for (let damping = 1; damping >= LEAST_DAMPING; damping /= 2) {
    const next = x.map((t, i) => t - damping * step[i]), g = residualAt(system, next);
    const shrinks = typeof g !== "string" && stepSize(solve(g), x) < (1 - damping / 4) * size;
    const isStill = next.every((t, i) => Math.abs(t - x[i]) <= 4 * UNIT * Math.abs(t));
    if (damping === 1 && (isStill || !shrinks) && isAtNoise(system, x, step)) return null;
    if (typeof g !== "string" && (shrinks || size < LOCAL)) return { x: next, f: g };
    if (isStill) break;
  }
  return "no damped step makes progress";
}

/** A root near the system's start, as one row, with each parameter at its middle. */
export function dampedNewton(system: System, limit = NEWTON_STEPS): Approximation | Failure {
  const f = residualAt(system, system.start), history: number[] = [];
  if (typeof f === "string") return failed(`at the start, ${f}`);
  for (let iterations = 0, at: Iterate = { x: system.start, f };; iterations++) {
    history.push(normFrobenius(asColumn(at.f)));
    const next = advance(system, at), course = { iterations, history };
    if (!next) return approximate({ rows: 1, cols: f.length, re: at.x.slice(), im: null }, course);
    if (typeof next === "string" || iterations === limit) {
      const cause = typeof next === "string" ? next : "it has not converged";
      const when = iterations === 0 ? "at the start" : `after step ${iterations}`;
      return failed(`Newton's method stops ${when}, because ${cause}: ${ADVICE}`, course);
    }
    at = next;
  }
}
