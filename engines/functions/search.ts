/**
 * A function of a ball matrix to a goal: balanced, as it is and in a block diagonal basis, first in
 * two doubles and then at rising precision. All results are intersected.
 */
import {
  bitsOf,
  entryExponents,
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
  toComplex,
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
import { type Objection, objectionTo, singularity } from "./diagnosis.ts";
import type { Enclose, MatrixFunction } from "./function.ts";

/** Up to this order an attempt is cheap, and overestimates little without a change of basis. */
const SMALL_ORDER = 32;
/** Up to this order, narrower radii are worth an iteration after another way has succeeded. */
const MODEST_ORDER = 200;
/** An eigenvalue at the angle 2⁻ᵏ from the cut takes about k steps. A given budget allows more. */
const STEPS = 100;
/** Where an eigenvalue speaks against a value, a failure this many bits beyond the entries' range is the last. */
const DOUBTFUL_BITS = 500;
/** The bits that an attempt usually loses. */
const LOSS = 24;

/** The bits between the largest entry and the smallest that is not zero. */
function spread(a: BallMatrix): number {
  const sizes = entryExponents(a).filter(Number.isFinite).sort();
  return sizes.length > 0 ? sizes[sizes.length - 1] - sizes[0] : 0;
}

/** The intersection of all attempts so far. */
class Attempts {
  value: BallMatrix | null = null;
  readonly exponents: Int32Array;

  constructor(readonly f: MatrixFunction, readonly a: BallMatrix, readonly goal: Goal) {
    this.exponents = balance(a.mid);
  }

  get isDone(): boolean {
    return this.value !== null && shortfall(this.value, this.goal) === 0;
  }

  run(enclose: Enclose, precision: Precision, steps?: number): void {
    if (this.isDone) return;
    const { a, exponents, goal } = this, opposite = exponents.map((e) => -e);
    const effort = { precision, steps: steps ?? Math.max(STEPS, goal.maxBits ?? 0) };
    const given = isLong(precision) ? lengthen(a, precision) : shorten(a);
    const found = scoped(() => {
      const balanced = enclose(scaleByDiagonals(given, opposite, exponents), effort);
      if (!balanced) return null;
      const x = scaleByDiagonals(balanced, exponents, opposite);
      const kept = zeroKeeper(a)?.(x) ?? x;
      return a.isPoint() && isSelfAdjointSet(a) ? symmetrize(kept) : kept;
    });
    if (!found || !isBounded(found)) return;
    const known = this.f.identify?.(found);
    this.value = known
      ? (a.isComplex ? toComplex(known) : known)
      : this.value
      ? intersect(this.value, found)
      : found;
  }
}

/** The proof that the attempts give, after long ones in each form if digits are missing. */
function lengthenAll(
  attempts: Attempts,
  forms: readonly Enclose[],
  objection: Objection | null,
): Proof {
  const { f, a, goal } = attempts, exact = isExact(a);
  const cause = objection?.reason ??
    "no eigenvalue is to blame, but the function is very sensitive";
  const reason = exact ? cause : `${cause}; ${INPUT_RADII} may be too wide`;
  const result = (): Proof => attempts.value ? verified(attempts.value, f.claims) : failed(reason);
  let hopeless = false;
  const proof = climb(goal, {
    inputs: [a],
    first: result(),
    loss: LOSS,
    patient: exact,
    attempt(precision): Proof | null {
      if (hopeless) return null;
      for (const form of forms) attempts.run(form, precision);
      const spent = a.rows > SMALL_ORDER || bitsOf(precision) >= DOUBTFUL_BITS + spread(a);
      hopeless = !attempts.value && spent && !goal.maxBits && (objection !== null || !exact);
      return result();
    },
  });
  return hopeless && exact && !objection?.firm
    ? failed(`${reason}; a budget given by --max-bits is spent in full`)
    : proof;
}

/** An enclosure of f(A) for every member that meets the goal, or says in a note why not. */
export function evaluate(f: MatrixFunction, input: BallMatrix, goal: Goal): Proof {
  const a = inTwoDoubles(input), exact = isExact(a), small = a.rows <= SMALL_ORDER;
  const attempts = new Attempts(f, a, goal), beyond = exact && goal.digits > TWO_DOUBLE_DIGITS;
  const ascent = (forms: readonly Enclose[], objection: Objection | null = null): Proof =>
    lengthenAll(attempts, forms, objection);

  stage("evaluating in two doubles");
  attempts.run(f.enclose, { slices: small ? 4 : 2 }, small ? undefined : 0);
  const direct = attempts.value !== null;
  // At a large order a change of basis adds more to the radii of an input than a series does.
  if (attempts.isDone || (direct && !exact && !small)) return ascent([f.enclose]);

  stage("looking at the spectrum");
  const { spectrum, basis } = decompose(
    applyBalance(a.mid, attempts.exponents),
    exact ? "exact" : "inexact",
  );
  const objection = direct ? null : objectionTo(f, a, spectrum);
  const singular = direct || !(small || objection) ? null : singularity(f, exact ? a : input);
  if (singular) return failed(singular);
  if (objection?.firm && !small && !goal.maxBits) return failed(objection.reason);

  const changed = basis ? inBasis(f.enclose, basis) : f.enclose;
  const quick = basis && f.nearDiagonal ? [inBasis(f.nearDiagonal, basis)] : [];
  if (small) {
    if (exact) return ascent([f.enclose], objection);
    // Which form overestimates the radii least is not known beforehand.
    for (const form of [...quick, changed]) attempts.run(form, { slices: 4 });
    return ascent([changed, f.enclose], objection);
  }
  // A basis that is not unitary costs about a slice.
  const slices = exact && !isSelfAdjointSet(a) ? 3 : 2;
  for (const form of beyond ? [] : [...quick, changed]) {
    if (exact || !attempts.value) attempts.run(form, { slices });
    if (exact && (attempts.value || form === changed)) attempts.run(form, { slices: 4 });
  }
  if (!exact && (!attempts.value || a.rows <= MODEST_ORDER)) attempts.run(f.enclose, { slices: 2 });
  return ascent([changed], objection);
}
