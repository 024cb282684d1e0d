/** Newton's method as `auto` runs it: it leaves a bad start, and goes on while it gains. */
import { SMALL } from "../proof/existence.ts";
import type { System } from "../system.ts";
import { descend, type Descent, NEWTON_STEPS, type Policy, unitOf } from "./damped_newton.ts";

/** Slow steps still shrink the residual e-fold, and this many cross the range of the doubles. */
const MOST_STEPS = 1500;
/** The relative sizes and directions of the moves away from a start that allows no step. */
const NUDGES = [1 / 4, -1 / 4];
const NUDGED = "Newton's method could take no step from the start, and began beside it.";

const PATIENT: Policy = {
  mayStep(history): boolean {
    const steps = history.length - 1;
    return steps < NEWTON_STEPS || (steps < MOST_STEPS && history[steps] < history[steps - 1]);
  },
};

/** Full steps cross the singular Jacobians that stop damped ones. Many would stray to any root. */
const BOLD: Policy = { mayStep: (history): boolean => history.length <= 16, isBold: true };

function dampedOrBold(system: System): Descent {
  const damped = descend(system, PATIENT), { status, iterations } = damped.outcome;
  if (status !== "failed" || !iterations || system.start.length > SMALL) return damped;
  const bold = descend(system, BOLD);
  return bold.outcome.status === "failed" ? damped : bold;
}

/** The start with each component moved by its own amount, since symmetry is the usual trouble. */
function nudged(start: Float64Array, size: number): Float64Array {
  const unit = unitOf(start);
  return start.map((t, i) => t + size * (1 + (i + 1) * Math.SQRT2 % 1) * (Math.abs(t) || unit));
}

/** The descent from the system's start or, if that allows no step, from a point beside it. */
export function searchRoot(system: System): Descent & { readonly notes?: readonly string[] } {
  const first = dampedOrBold(system);
  if (first.outcome.status !== "failed" || first.outcome.iterations) return first;
  for (const size of NUDGES) {
    const other = dampedOrBold({ ...system, start: nudged(system.start, size) });
    if (other.outcome.status !== "failed") return { ...other, notes: [NUDGED] };
  }
  return first;
}
