/**
 * The exponential to a goal: passes in two doubles, then other ways around wrapping, then long
 * passes, for as long as digits are missing. All are intersected. See docs/proofs/expm-auto.md.
 */
import {
  inTwoDoubles,
  isExact,
  lengthen,
  logSizes,
  radiusExponent,
  shorten,
  sizeExponent,
} from "../../core/ball/long/mod.ts";
import {
  type BallMatrix,
  intersect,
  isSelfAdjointSet,
  normInfUp,
  symmetrize,
} from "../../core/ball/matrix/mod.ts";
import type { Precision } from "../../core/ball/product/mod.ts";
import { scoped } from "../../core/kernel/mod.ts";
import { maxAbs, modulusAt } from "../../core/linalg/dense/mod.ts";
import {
  ascend,
  digitsOf,
  type Enclosure,
  explain,
  failed,
  type Goal,
  INPUT_RADII,
  maxRadius,
  type Proof,
  shortfall,
  type Summit,
  TWO_DOUBLE_DIGITS,
  verified,
} from "../../core/plugin/mod.ts";
import { fixedExponential, longExponential } from "./long.ts";
import { Passes, runPasses } from "./passes.ts";
import { balanced, meanOfDiagonal, shifted, unreduced } from "./reduction.ts";
import { zeroKeeper } from "./structure.ts";
import { isSuspect, type OtherMethods, sampledRange, unwrap } from "./wide.ts";

export type { OtherMethods };

/** Up to this order, entries below this share of the largest get these digits unasked. */
const SMALL_ORDER = 64, SMALL_SHARE = 1e-5, SMALL_DIGITS = 13;
/** Up to this order a long pass checks an overflow, which may be one on the way alone. */
const OVERFLOW_ORDER = 64;
/** Above the logarithm of the largest double. */
const LOG_LARGEST = 711;
/** Above this order an exact, irreducible matrix is first tried in fixed point. */
const FIXED_FROM = 16;
/** An enclosure this many times wider than the sampled range is the method's doing. */
const OVERESTIMATE = 1000;
/** Bits that the squarings lose: for each doubling of the norm, and less what their guard holds. */
const LOSS_RATE = 1.5, LEAST_LOSS = -6;

const OVERFLOW = failed(
  "the result overflows binary64; try a smaller time, or subtract a multiple of I",
);
const UNBOUNDED = "the enclosure grew without bound";

function longPass(a: BallMatrix, precision: Precision, best?: Enclosure): Proof {
  const long = lengthen(a, precision);
  const { matrix, restore } = shifted(long, precision) ?? balanced(long) ?? unreduced(long);
  let x = longExponential(matrix, precision);
  // A shift can put a bounded exponential beyond even this range.
  x = x === "overflow" ? longExponential(long, precision) : x && restore(x);
  if (x === "overflow" || (x && !x.isFinite() && radiusExponent(x) < sizeExponent(x) - 2)) {
    return OVERFLOW;
  }
  if (!x?.isFinite()) return failed(`${UNBOUNDED}: this exponential is very sensitive to rounding`);
  return verified(best ? intersect(best.value, x) : x, ["exists"]);
}

/** The bits between the largest and the smallest midpoint, as far as doubles show them. */
function spread(x: BallMatrix): number {
  const logs = logSizes(shorten(x)).mid.filter(Number.isFinite);
  return logs.reduce((a, b) => Math.max(a, b), logs[0] ?? 0) -
    logs.reduce((a, b) => Math.min(a, b), logs[0] ?? 0);
}

/** Long passes, from what is known. */
function lengthenFrom(a: BallMatrix, goal: Goal, known: BallMatrix | null): Summit {
  const norm = normInfUp(balanced(shorten(a))?.matrix ?? a);
  const loss = LEAST_LOSS + LOSS_RATE * Math.min(1024, Math.log2(1 + norm)) +
    (goal.entrywise && known ? spread(known) : 0);
  let overflows = false;
  let fixed = a.rows > FIXED_FROM && !goal.entrywise && isExact(a) && !zeroKeeper(a);
  const summit = ascend(goal, {
    inputs: [a],
    first: known ? verified(known, ["exists"]) : undefined,
    loss,
    attempt(precision, best): Proof | null {
      const x = fixed && scoped(() => fixedExponential(a, precision));
      fixed = Boolean(x && x.isFinite() && shortfall(x, goal) < goal.digits / 2);
      if (x && fixed) return verified(best ? intersect(best.value, x) : x, ["exists"]);
      const proof = longPass(a, precision, best);
      overflows = proof === OVERFLOW;
      return overflows ? null : proof;
    },
  });
  return overflows ? { ...summit, proof: OVERFLOW } : summit;
}

/** Whether some entry far below the largest has few digits of its own. */
function hasVagueEntry(x: BallMatrix, digits: number): boolean {
  const limit = SMALL_SHARE * maxAbs(x.mid), share = 10 ** -digits, { rad } = x;
  for (let at = 0; rad && at < rad.length; at++) {
    if (!(rad[at] > share * Math.abs(x.mid.re[at]))) continue;
    const size = modulusAt(x.mid, at);
    if (size < limit && rad[at] > share * size) return true;
  }
  return false;
}

/** The best enclosure in two doubles, with the zeros and the symmetry that it inherits. */
function inDoubles(a: BallMatrix, goal: Goal, others: OtherMethods): Passes {
  const short = shorten(a), exact = isExact(a);
  if (exact && goal.digits > TWO_DOUBLE_DIGITS) return new Passes(short, goal);
  const found = runPasses(short, { digits: goal.digits });
  if (found.missing > 0 && !exact && !found.tooLarge) unwrap(found, others);
  const small = a.rows <= SMALL_ORDER || goal.entrywise,
    digits = Math.min(goal.digits, SMALL_DIGITS);
  // One finer pass resolves most small entries, at a fraction of the cost of a long one.
  if (small && found.value && found.missing === 0 && hasVagueEntry(found.value, digits)) {
    found.pass(balanced(short) ?? unreduced(short), { error: 1e-32, careful: true });
  }
  if (found.value && found.count > 1) {
    if (isSelfAdjointSet(short)) found.value = symmetrize(found.value);
    found.value = zeroKeeper(short)?.(found.value) ?? found.value;
  }
  return found;
}

/** Names the method, not the input, where a sample shows that the true range is far smaller. */
function blame(a: BallMatrix, summit: Summit, goal: Goal): Proof {
  const { proof, limit } = summit;
  if (limit !== "input" || proof === OVERFLOW) return explain(summit, goal);
  const value = proof.status === "verified" ? proof.value : null;
  const range = isSuspect({ a, value }) ? sampledRange(a) : Infinity;
  const cause = `the method, which overestimates the effect of ${INPUT_RADII}: ` +
    `sampled members differ by ${range.toExponential(0)}`;
  if (proof.status === "failed") {
    return failed(`${UNBOUNDED}, from ${range < Infinity ? cause : INPUT_RADII}`);
  }
  const overestimates = range > 0 && maxRadius(proof.value) > OVERESTIMATE * range;
  return overestimates
    ? { ...proof, notes: [`The digits are limited by ${cause}.`] }
    : explain(summit, goal);
}

/**
 * An enclosure of exp(A) for every member that meets the goal, or says in a note why not. It is
 * long if two doubles did not suffice. `others` are tried where radii or the budget limit it.
 */
export function exponential(input: BallMatrix, goal: Goal, others: OtherMethods = () => []): Proof {
  // exp(A) has an eigenvalue of at least e to the mean of the diagonal.
  if (meanOfDiagonal(input.mid.re, input.rows) > LOG_LARGEST + Math.log(input.rows)) {
    return OVERFLOW;
  }
  const a = inTwoDoubles(input), found = inDoubles(a, goal, others);
  if (!found.value && found.tooLarge && a.rows > OVERFLOW_ORDER) return OVERFLOW;
  let summit: Summit = found.missing === 0 && !goal.entrywise
    ? { proof: verified(found.value!, ["exists"]), limit: null, ceiling: 0 }
    : lengthenFrom(a, goal, found.value);
  if (summit.limit === "budget" && isExact(a) && !goal.entrywise) {
    if (summit.proof.status === "verified") found.offer(summit.proof.value);
    if (!found.value || digitsOf(found.value) < SMALL_DIGITS) {
      for (const x of others(shorten(a))) found.offer(x);
    }
    if (found.value) summit = { ...summit, proof: verified(found.value, ["exists"]) };
  }
  const { proof } = summit;
  if (proof.status === "verified" && !goal.entrywise && a.rows <= SMALL_ORDER) {
    const digits = Math.min(goal.digits, SMALL_DIGITS, digitsOf(proof.value) - 1);
    if (digits > 0 && hasVagueEntry(proof.value, digits)) {
      summit = {
        ...summit,
        proof: lengthenFrom(a, { ...goal, digits, entrywise: true }, proof.value).proof,
      };
    }
  }
  return blame(a, summit, goal);
}
