/** The ways from a start to an approximate root, those that stay nearest to it first. */
import { factoringCost, type System } from "../system.ts";
import { crossings } from "./continuation.ts";
import { descend, type Descent, NEWTON_STEPS } from "./damped_newton.ts";
import { residualAt, solverAt, unitOf } from "./floating.ts";
import { trustRegion } from "./trust_region.ts";

/** Slow steps still shrink the residual e-fold, and this many cross the range of the doubles. */
const MOST_NEWTON_STEPS = 1500;
/** The steps of one detour: all that small systems were seen to need, fewer for costly ones. */
const DETOUR = { most: 400, least: 10, operations: 1e7 };
/** The changes of sign on one curve that are followed up. More are poles, or rounding noise. */
const MOST_CROSSINGS = 4;
/** A change of sign lies within a step of its root, from where Newton's method needs few. */
const POLISHING_STEPS = 20;
/** The relative sizes and directions of the moves away from a start that allows no step. */
const NUDGES = [1 / 4, -1 / 4];

const NUDGED = "Newton's method could take no step from the start, and began beside it.";
const STALLED = "Newton's method stalled, so this root may not be the nearest: it was reached by";

/** A descent, with what the user should know about its route. */
export interface Candidate extends Descent {
  readonly notes?: readonly string[];
}

/** Newton's method from x, which goes past its usual limit while the residual falls. */
function patientNewton(system: System, start: Float64Array): Descent {
  return descend({ ...system, start }, (history): boolean => {
    const steps = history.length - 1;
    return steps < NEWTON_STEPS ||
      (steps < MOST_NEWTON_STEPS && history[steps] < history[steps - 1]);
  });
}

/** The start with each component moved by its own amount, since symmetry is the usual trouble. */
function nudged(start: Float64Array, size: number): Float64Array {
  const unit = unitOf(start);
  return start.map((t, i) => t + size * (1 + (i + 1) * Math.SQRT2 % 1) * (Math.abs(t) || unit));
}

/** Newton's method from the system's start or, if that allows no step, from a point beside it. */
export function searchNear(system: System): Candidate {
  const first = patientNewton(system, system.start);
  if (first.outcome.status !== "failed" || first.outcome.iterations) return first;
  for (const size of NUDGES) {
    const other = patientNewton(system, nudged(system.start, size));
    if (other.outcome.status !== "failed") return { ...other, notes: [NUDGED] };
  }
  return first;
}

/** Whether f has a value at x and a Jacobian that can be factored. */
function isRegular(system: System, x: Float64Array): boolean {
  return typeof residualAt(system, x) !== "string" && typeof solverAt(system, x) !== "string";
}

/**
 * Newton's method from where a trust region ends, and from where continuation meets a root. The
 * starts beside the given one come last: which local minimum of ‖f‖ traps a descent is a matter of chance.
 */
export function* searchFar(system: System): Generator<Candidate> {
  const affordable = DETOUR.operations / factoringCost(system);
  const limit = Math.max(DETOUR.least, Math.min(DETOUR.most, affordable));
  const starts = [system.start, ...NUDGES.map((size) => nudged(system.start, size))];
  for (const [index, start] of starts.filter((x) => isRegular(system, x)).entries()) {
    const lowest = trustRegion({ ...system, start }, limit);
    yield { ...patientNewton(system, lowest), notes: [`${STALLED} a trust region.`] };
    for (const from of index === 0 ? [start, lowest] : [lowest]) {
      let count = 0;
      for (const x of crossings({ ...system, start: from }, limit)) {
        const descent = descend({ ...system, start: x }, ({ length }) => length <= POLISHING_STEPS);
        yield { ...descent, notes: [`${STALLED} continuation.`] };
        if (++count === MOST_CROSSINGS) break;
      }
    }
  }
}
