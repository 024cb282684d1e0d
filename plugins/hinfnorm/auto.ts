/**
 * The norm of a stable system lies between its gain at one frequency and any higher level at which
 * the Hamiltonian has no imaginary eigenvalue. See docs/proofs/stability.md.
 */
import { isExact, longPrecision } from "../../core/ball/long/mod.ts";
import { type BallMatrix, scaleByPow2 } from "../../core/ball/matrix/mod.ts";
import {
  BITS_PER_DIGIT,
  budgetOf,
  defineMethod,
  explain,
  failed,
  type Failure,
  type Goal,
  INPUT_RADII,
  type Proof,
  shortfall,
  stage,
  verified,
} from "../../core/plugin/mod.ts";
import { levelOf, squareRoots } from "../../engines/eigen/mod.ts";
import { firstFinite } from "../../engines/equations/mod.ts";
import { amplified, type Model } from "../../engines/norms/mod.ts";
import { describeValue, encloseStability, hullOf, signOf } from "../../engines/stability/mod.ts";
import { bracketNorm } from "./machinery/bracket.ts";
import { equivalentOf } from "./machinery/continuous.ts";
import { gainAt } from "./machinery/gain.ts";
import { findPeak } from "./machinery/search.ts";
import problem from "./problem.ts";

/** The digits of the abscissa or radius that a refusal names. */
const NAMED_DIGITS = 3;
/** The bits of a frequency beyond the goal's. */
const SPARE_BITS = 44;

/** Why the model is not proved stable, if it is not. */
function instability(model: Model, { maxBits }: Goal): Failure | undefined {
  stage("proving stability");
  const proof = encloseStability(model, { digits: NAMED_DIGITS, maxBits });
  if (proof.status === "failed") return proof;
  if (proof.claims.includes("stable")) return;
  const hint = model.discrete ? "" : "; for a system in discrete time pass --discrete";
  return failed(
    `the system is unstable: ${describeValue(proof.value, model.discrete)}. Its H∞ norm is ` +
      `infinite, unless input or output miss every such mode${hint}`,
  );
}

function run(model: Model, goal: Goal): Proof {
  const refusal = instability(model, goal);
  if (refusal) return refusal;
  const { a, b, c, d, e } = model, exact = [a, b, c, d, e ?? a].every(isExact);
  const cause = exact
    ? "the system seems too ill-conditioned for the budget, which --max-bits raises"
    : `${INPUT_RADII} are too wide`;
  const equivalent = equivalentOf(model), peak = equivalent && findPeak(equivalent.system);
  if (!equivalent || !peak) return failed(`the system is stable, but has no gain bound: ${cause}`);
  const height = firstFinite(Math.log2(peak.gain)), { frequencyOf } = equivalent;
  const system = amplified(equivalent.system, -height), exponent = equivalent.exponent + height;
  const isStatic = [b, c].some((x) => levelOf(x) === -Infinity);
  const direct = isStatic ? gainAt(system, null, { ...goal, digits: goal.digits + 1 }) : null;
  const found = isStatic
    ? direct && { gain: direct, level: null }
    : bracketNorm(system, peak, goal);
  if (!found) return failed(`the system is stable, but no upper bound is proved: ${cause}`);

  const { gain: { square, omega }, level } = found;
  const value = scaleByPow2(squareRoots(level ? hullOf(square, level) : square), exponent);
  const frequency = frequencyOf(omega, longPrecision(goal.digits * BITS_PER_DIGIT + SPARE_BITS));
  const extras: Record<string, BallMatrix> = frequency ? { frequency } : {};
  const proof = verified(value, ["exists", "stable", ...frequency ? [] : ["at-infinity"]], {
    extras,
  });
  if (shortfall(value, goal) > 0 && signOf(square) === 0 && exact) {
    return { ...proof, notes: ["The norm may be zero, so its bound is an absolute one."] };
  }
  const limit = shortfall(value, goal) === 0 ? null : exact ? "budget" : "input";
  return explain({ proof, limit, ceiling: budgetOf(goal, 2 * a.rows) }, goal);
}

export default defineMethod({
  problem,
  name: "auto",
  kind: "enclosure",
  summary: "the proved gain at a peak, and a level just above that no frequency reaches",
  scoped: true,
  run: (model, _, goal) => run(model, goal),
});
