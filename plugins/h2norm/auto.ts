/**
 * The squared norm of a stable system is trace(CWCᴴ) for its controllability Gramian W, and in
 * discrete time ‖D‖_F² more. The dual system has the same norm. See docs/proofs/stability.md.
 */
import { bitsOf, inTwoDoubles, isExact } from "../../core/ball/long/mod.ts";
import {
  add,
  adjoint,
  BallMatrix,
  diagonalOf,
  filled,
  intersect,
  realPart,
  scaleByPow2,
} from "../../core/ball/matrix/mod.ts";
import { multiply, type Precision } from "../../core/ball/product/mod.ts";
import {
  BITS_PER_DIGIT,
  climb,
  defineMethod,
  digitsNeeded,
  digitsOf,
  failed,
  type Goal,
  type Proof,
  verified,
} from "../../core/plugin/mod.ts";
import { dualOf, encloseGramian } from "../../engines/control/mod.ts";
import { atPrecision, levelOf, squareRoots } from "../../engines/eigen/mod.ts";
import { type Model, withUnitGains } from "../../engines/norms/mod.ts";
import problem, { DIRECT_TERM } from "./problem.ts";

/** The Gramian first has this many digits beyond the goal, for cancellation in the trace. */
const GUARD_DIGITS = 3;
/** All that two doubles hold. */
const SHORT = { slices: 5 };
/** Below this many digits, the radii of the input are worth a second enclosure from the dual. */
const FEW_DIGITS = 8;

function normOf(model: Model, goal: Goal, precision: Precision): Proof {
  const gramian = encloseGramian(model, goal);
  if (gramian.status === "failed") return gramian;
  const [w, c, d] = [gramian.value, model.c, model.d].map((x) => atPrecision(x, precision));
  const times = (x: BallMatrix, y: BallMatrix): BallMatrix => multiply(x, y, precision);
  const powers = diagonalOf(add(times(times(c, w), adjoint(c)), times(d, adjoint(d))));
  const trace = times(BallMatrix.exact(filled({ rows: 1, cols: c.rows }, 1)), realPart(powers));
  return verified(squareRoots(trace), ["exists", "stable"]);
}

function run(given: Model, goal: Goal): Proof {
  if (!given.discrete && levelOf(given.d) !== -Infinity) return failed(DIRECT_TERM);
  const [b, c, d] = [given.b, given.c, given.d].map(inTwoDoubles);
  const { scaled: model, exponent } = withUnitGains({ ...given, b, c, d });
  const inputs = [given.a, b, c, d, given.e ?? given.a];
  const attempt = (digits: number, precision: Precision): Proof => {
    const inner = { digits, maxBits: goal.maxBits }, proof = normOf(model, inner, precision);
    if (proof.status === "failed") return proof;
    let { value } = proof;
    if (digitsOf(value) < FEW_DIGITS && !inputs.every(isExact)) {
      const dual = { ...dualOf(model, model.c), c: adjoint(model.b), d: adjoint(model.d) };
      const other = normOf(dual, inner, precision);
      if (other.status === "verified") value = intersect(value, other.value);
    }
    return { ...proof, value: scaleByPow2(value, exponent) };
  };
  const first = attempt(
    Math.min(digitsNeeded(goal), bitsOf({}) / BITS_PER_DIGIT) + GUARD_DIGITS,
    SHORT,
  );
  if (first.status === "failed") return first;
  return climb(goal, {
    inputs,
    first,
    loss: GUARD_DIGITS * BITS_PER_DIGIT,
    attempt: (precision) => attempt(bitsOf(precision) / BITS_PER_DIGIT, precision),
  });
}

export default defineMethod({
  problem,
  name: "auto",
  kind: "enclosure",
  summary: "the trace of the proved Gramian, with BBᴴ formed inside the proof",
  scoped: true,
  run: (model, _, goal) => run(model, goal),
});
