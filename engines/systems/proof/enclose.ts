/** From a rough start to a proved root with its box of uniqueness. */
import { type BallMatrix, fromBalls, toDouble } from "../../../core/ball/matrix/mod.ts";
import {
  type Ball,
  ball,
  distanceUp,
  intervalHull,
  intervalMiddle,
  intervalOfBall,
} from "../../../core/ball/scalar/mod.ts";
import { type Enclosure, failed, type Failure, verified } from "../../../core/plugin/mod.ts";
import { searchRoot } from "../newton/search.ts";
import type { System } from "../system.ts";
import { proveRoot, type Root, SMALL } from "./existence.ts";
import { proveInPieces } from "./subdivision.ts";
import { regionAround } from "./uniqueness.ts";

/** One row that holds the boxes of all pieces. */
function hullOf(roots: readonly Root[]): BallMatrix {
  const sides = roots[0].box.map((side, i): Ball => {
    if (roots.length === 1) return side;
    const hull = roots.map(({ box }) => intervalOfBall(box[i])).reduce(intervalHull);
    return ball(intervalMiddle(hull), distanceUp(hull, intervalMiddle(hull)));
  });
  return fromBalls(1, sides.length, sides);
}

/** The reason for a failed proof, given what stood in its way. */
export function unproved(system: System, obstacle: string): string {
  const wide = system.parameters.length > 0 ? ", or the parameters may be too wide" : "";
  return `near the approximate root, ${obstacle}: the root may be multiple, a near miss or at ` +
    `the edge of a domain${wide}`;
}

/** Encloses the root to which Newton's method leads from the system's start. */
export function encloseRoot(system: System): Enclosure | Failure {
  const { outcome, last, notes } = searchRoot(system);
  const course = { iterations: outcome.iterations, history: outcome.history };
  // Where doubles no longer resolve the residual, refinement may still find the root.
  if (outcome.status === "failed" && last.length > SMALL) return outcome;
  const first = proveRoot(system, last);
  if (outcome.status === "failed" && typeof first === "string") return outcome;
  const roots = proveInPieces({ ...system, start: last }, first);
  if (typeof roots === "string") return failed(unproved(system, roots), course);
  const value = hullOf(roots), region = regionAround(toDouble(value), roots);
  if (region) return verified(value, ["exists", "unique"], { ...course, region, notes });
  const caveat = "Uniqueness is not proved: the Jacobian varies too much over the enclosure.";
  return verified(value, ["exists"], { ...course, notes: [...notes ?? [], caveat] });
}
