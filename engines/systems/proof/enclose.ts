/** From a rough start to a proved root with its box of uniqueness. */
import { fromBalls, toDouble } from "../../../core/ball/matrix/mod.ts";
import { type Enclosure, failed, type Failure, stage, verified } from "../../../core/plugin/mod.ts";
import { ADVICE } from "../newton/damped_newton.ts";
import { type Candidate, searchFar, searchNear } from "../newton/search.ts";
import { atMiddle, type System } from "../system.ts";
import { proveRoot, SMALL } from "./existence.ts";
import { hullOfPieces, proveInPieces } from "./subdivision.ts";
import { injectiveAround, regionAround } from "./uniqueness.ts";

/** The reason for a failed proof, given what stood in its way. */
export function unproved(obstacle: string): string {
  return `near the approximate root, ${obstacle}: the root may be multiple, a near miss, or at ` +
    "a kink or the edge of a domain";
}

/** The same for `auto`, which blames the parameters only if their middle has a proof. */
function diagnose(system: System, x: Float64Array, obstacle: string): string {
  if (system.parameters.length === 0) return unproved(obstacle);
  const middle = proveRoot(atMiddle(system), x);
  return typeof middle === "string" ? unproved(middle) : "a root is proved for the middle of the " +
    `parameters, but they are too wide: elsewhere in their ranges, ${obstacle}`;
}

function encloseCandidate(system: System, candidate: Candidate): Enclosure | Failure {
  const { outcome, last, notes } = candidate;
  const course = { iterations: outcome.iterations, history: outcome.history };
  // Where doubles no longer resolve the residual, refinement may still find the root.
  if (outcome.status === "failed" && last.length > SMALL) return outcome;
  stage("proving the root");
  const first = proveRoot(system, last);
  if (outcome.status === "failed" && typeof first === "string") return outcome;
  const roots = proveInPieces({ ...system, start: last }, first);
  if (typeof roots === "string") return failed(diagnose(system, last, roots), course);
  const value = fromBalls(1, last.length, hullOfPieces(roots)),
    short = toDouble(value);
  const region = regionAround(short, injectiveAround(short.mid.re, roots));
  if (region) return verified(value, ["exists", "unique"], { ...course, region, notes });
  const caveat = "Uniqueness is not proved: the Jacobian varies too much over the enclosure.";
  return verified(value, ["exists"], { ...course, notes: [...notes ?? [], caveat] });
}

/** Encloses the root to which Newton's method leads from the system's start. */
export function encloseNear(system: System): Enclosure | Failure {
  return encloseCandidate(system, searchNear(system));
}

/**
 * Encloses that root or, if Newton's method stalls, the first that another route reaches. A root
 * that was reached but not proved is not traded for a distant one.
 */
export function encloseRoot(system: System): Enclosure | Failure {
  stage("approximating a root");
  const near = searchNear(system), first = encloseCandidate(system, near);
  if (first.status !== "failed" || near.outcome.status !== "failed") return first;
  let unprovable: Failure | undefined;
  for (const candidate of searchFar(system)) {
    const proof = encloseCandidate(system, candidate);
    if (proof.status !== "failed") return proof;
    if (candidate.outcome.status !== "failed") unprovable ??= proof;
  }
  const reason =
    `${first.reason}, and neither a trust region nor continuation finds a root: ${ADVICE}`;
  return unprovable ?? { ...first, reason };
}
