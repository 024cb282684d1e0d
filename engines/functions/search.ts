/**
 * A function of a ball matrix to a goal: balanced, as it is and in a block diagonal basis, first in
 * two doubles and then at rising precision. All results are intersected.
 */
import {
  bitsOf,
  inTwoDoubles,
  isBounded,
  isExact,
  isLong,
  lengthen,
  shorten,
} from "../../core/ball/long/mod.ts";
import {
  type BallMatrix,
  intersect,
  isSelfAdjointSet,
  scaleByDiagonals,
  symmetrize,
} from "../../core/ball/matrix/mod.ts";
import type { Precision } from "../../core/ball/product/mod.ts";
import { scoped } from "../../core/kernel/mod.ts";
import { applyBalance, balance } from "../../core/linalg/dense/mod.ts";
import {
  climb,
  failed,
  type Goal,
  INPUT_RADII,
  type Proof,
  shortfall,
  stage,
  TWO_DOUBLE_DIGITS,
  verified,
} from "../../core/plugin/mod.ts";
import { zeroKeeper } from "../exponential/mod.ts";
import { decompose, inBasis } from "./basis.ts";
import { objectionTo, singularity } from "./diagnosis.ts";
import type { MatrixFunction } from "./function.ts";

/** Up to this order an attempt is cheap, and overestimates little without a change of basis. */
const SMALL_ORDER = 32;
/** An eigenvalue at the angle 2⁻ᵏ from the cut takes about k steps. A given budget allows more. */
const STEPS = 100;
/** Where an eigenvalue speaks against a value, a failure at this many bits is the last. */
const DOUBTFUL_BITS = 500;
/** The bits that an attempt usually loses. */
const LOSS = 24;

/** The intersection of all attempts so far. */
class Attempts {
  value: BallMatrix | null = null;
  readonly exponents: Int32Array;

  constructor(readonly a: BallMatrix, readonly goal: Goal) {
    this.exponents = balance(a.mid);
  }

  get isDone(): boolean {
    return this.value !== null && shortfall(this.value, this.goal) === 0;
  }

  run(f: MatrixFunction, precision: Precision, steps?: number): void {
    const { a, exponents, goal } = this, opposite = exponents.map((e) => -e);
    const effort = { precision, steps: steps ?? Math.max(STEPS, goal.maxBits ?? 0) };
    const given = isLong(precision) ? lengthen(a, precision) : shorten(a);
    const found = scoped(() => {
      const balanced = f.enclose(scaleByDiagonals(given, opposite, exponents), effort);
      if (!balanced) return null;
      const x = scaleByDiagonals(balanced, exponents, opposite);
      const kept = zeroKeeper(a)?.(x) ?? x;
      return a.isPoint() && isSelfAdjointSet(a) ? symmetrize(kept) : kept;
    });
    if (found && isBounded(found)) this.value = this.value ? intersect(this.value, found) : found;
  }
}

/** An enclosure of f(A) for every member that meets the goal, or says in a note why not. */
export function evaluate(f: MatrixFunction, input: BallMatrix, goal: Goal): Proof {
  const a = inTwoDoubles(input), exact = isExact(a), small = a.rows <= SMALL_ORDER;
  const attempts = new Attempts(a, goal), beyond = exact && goal.digits > TWO_DOUBLE_DIGITS;
  const result = (reason: string): Proof =>
    attempts.value ? verified(attempts.value, f.claims) : failed(reason);

  stage("evaluating in two doubles");
  attempts.run(f, { slices: small ? 4 : 2 }, small ? undefined : 0);
  const direct = attempts.value !== null;
  if (attempts.isDone) return climb(goal, { inputs: [a], first: result(""), attempt: () => null });

  stage("looking at the spectrum");
  const { spectrum, basis } = decompose(applyBalance(a.mid, attempts.exponents));
  const objection = direct ? null : objectionTo(f, a, spectrum);
  const singular = direct || !(small || objection) ? null : singularity(f, exact ? a : input);
  if (singular) return failed(singular);
  if (objection?.firm && !small && !goal.maxBits) return failed(objection.reason);

  // Which form overestimates the radii of an input less is not known beforehand.
  const changed = basis ? [inBasis(f, basis)] : [];
  const forms = !exact ? [...changed, f] : small || !basis ? [f] : changed;
  for (const slices of beyond || small ? [] : exact ? [2, 4] : [2]) {
    for (const form of forms) {
      if (!attempts.isDone && (form !== f || !direct || slices > 2)) attempts.run(form, { slices });
    }
  }
  for (const form of small && !exact ? changed : []) attempts.run(form, { slices: 4 });

  const cause = objection?.reason ??
    "no eigenvalue is to blame, but the function is very sensitive";
  const reason = exact ? cause : `${cause}; ${INPUT_RADII} may be too wide`;
  let hopeless = false;
  const proof = climb(goal, {
    inputs: [a],
    first: result(reason),
    loss: LOSS,
    patient: exact,
    attempt(precision): Proof | null {
      if (hopeless) return null;
      for (const form of forms) attempts.run(form, precision);
      const spent = !small || bitsOf(precision) >= DOUBTFUL_BITS;
      hopeless = !attempts.value && spent && !goal.maxBits && (objection !== null || !exact);
      return result(reason);
    },
  });
  return hopeless && exact
    ? failed(`${reason}; if it is only near, --max-bits tries harder`)
    : proof;
}
