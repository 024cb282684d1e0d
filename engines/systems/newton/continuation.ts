/**
 * Follows the curve f(x) = λf(x₀) from λ = 1, by arc length. Damped Newton steps follow it too, but
 * stop where the Jacobian is singular; there λ only turns, and the curve may still lead to λ = 0.
 */
import type { System } from "../system.ts";
import { dot, lengthOf, moved, residualAt, solverAt, unitOf } from "./floating.ts";

/** Steps as shares of ‖x‖: the first, the longest, and the one at which the curve counts as lost. */
const STEP = { first: 1 / 32, longest: 1 / 4, shortest: 1e-9 };
/** Corrections as shares of the step: one that may be a jump to another curve, and a final one. */
const CORRECTION = { largest: 1 / 4, final: 1e-4 };
const MOST_CORRECTIONS = 5;
/** The least cosine between successive tangents. After a sharper turn, forward is in doubt. */
const LEAST_COSINE = 0.8;
/** A step may be this multiple of Newton's. A longer one could pass two roots and notice none. */
const OVERSHOOT = 1.5;
/** A curve that has gone this many times ‖x₀‖ away is taken to run to infinity. */
const HORIZON = 1e6;

/** A point of the curve, with the unit tangent and the rate of λ along it. */
interface Station {
  readonly x: Float64Array;
  readonly level: number;
  readonly tangent: Float64Array;
  readonly rate: number;
}

/** The station one step along the tangent, by Newton's method across it. Null if that fails. */
function advance(system: System, load: Float64Array, from: Station, step: number): Station | null {
  let x = moved(from.x, step, from.tangent), level = from.level + step * from.rate;
  for (let count = 0; count < MOST_CORRECTIONS; count++) {
    const f = residualAt(system, x), solve = solverAt(system, x);
    if (typeof f === "string" || typeof solve === "string") return null;
    const error = solve(moved(f, -level, load)), velocity = solve(load);
    const forward = dot(from.tangent, velocity), rise = dot(from.tangent, error) / forward;
    const correction = moved(error, -rise, velocity), size = lengthOf(correction) / step;
    if (!(size < CORRECTION.largest)) return null;
    x = moved(x, -1, correction);
    level += rise;
    if (size > CORRECTION.final) continue;
    const rate = Math.sign(forward) / lengthOf(velocity), tangent = velocity.map((v) => v * rate);
    return forward * rate >= LEAST_COSINE ? { x, level, tangent, rate } : null;
  }
  return null;
}

/**
 * The points at which λ changes sign on the curve through the system's start, within `limit`
 * steps. λ falls at first if `direction` is −1, and rises if it is 1.
 */
function* follow(
  system: System,
  direction: 1 | -1,
  limit: number,
): Generator<Float64Array> {
  const { start } = system, load = residualAt(system, start), solve = solverAt(system, start);
  if (typeof load === "string" || typeof solve === "string") return;
  const velocity = solve(load), rate = direction / lengthOf(velocity), unit = unitOf(start);
  const scaleAt = (x: Float64Array): number => Math.max(unit, lengthOf(x));
  let at: Station = { x: start, level: 1, tangent: velocity.map((v) => v * rate), rate };
  for (let count = 0, share = STEP.first; count < limit && share > STEP.shortest; count++) {
    const toRoot = -at.level / at.rate, scale = scaleAt(at.x);
    if (scale > HORIZON * scaleAt(start)) return;
    const step = Math.min(share * scale, toRoot > 0 ? OVERSHOOT * toRoot : Infinity);
    const next = advance(system, load, at, step);
    share = next ? Math.min(2 * share, STEP.longest) : step / scale / 4;
    if (!next) continue;
    if (next.level > 0 !== at.level > 0) {
      yield moved(at.x, at.level / (at.level - next.level), moved(next.x, -1, at.x));
    }
    at = next;
  }
}

/** The same in both directions. */
export function* crossings(system: System, limit: number): Generator<Float64Array> {
  yield* follow(system, -1, limit);
  yield* follow(system, 1, limit);
}
