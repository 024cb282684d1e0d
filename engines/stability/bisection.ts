/** Bounds of the abscissa or radius without eigenvectors: it is below t if M − tI, or M/t, is stable. */
import { addIdentity, type BallMatrix, scale } from "../../core/ball/matrix/mod.ts";
import { ball, ballDiv, type Interval, intervalMiddle } from "../../core/ball/scalar/mod.ts";
import { scoped } from "../../core/kernel/mod.ts";
import { isStableByComparison, type Side, sideByInertia } from "./inertia.ts";

/** The halvings for each end: few where each costs a large sign iteration. */
const HALVINGS = { small: 12, large: 2, largeFrom: 65 };

/** The side of the level t on which the value of every member lies. The views are similar matrices. */
export function sideAt(views: readonly BallMatrix[], discrete: boolean, t: number): Side | null {
  if (discrete && !(t > 0)) return null;
  for (const view of views) {
    const side = scoped(() => {
      const m = discrete ? scale(view, ballDiv(ball(1), ball(t))) : addIdentity(view, -t);
      return isStableByComparison(m, discrete) ? "stable" : sideByInertia(m, discrete);
    });
    if (side) return side;
  }
  return null;
}

/** Moves each of the proved ends inward, as far as the tests allow. */
export function bisect(views: readonly BallMatrix[], discrete: boolean, ends: Interval): Interval {
  const steps = views[0].rows < HALVINGS.largeFrom ? HALVINGS.small : HALVINGS.large;
  const moved = (proved: number, open: number, side: Side): number => {
    for (let step = 0; step < steps; step++) {
      const t = intervalMiddle({ lo: Math.min(proved, open), hi: Math.max(proved, open) });
      if (sideAt(views, discrete, t) === side) proved = t;
      else open = t;
    }
    return proved;
  };
  const hi = moved(ends.hi, ends.lo, "stable");
  return { lo: moved(ends.lo, hi, "unstable"), hi };
}
