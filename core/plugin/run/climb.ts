/** Raises the precision of a proof until it meets the goal, and says truly why it did not. */
import { isBounded } from "../../ball/long/measures.ts";
import { bitsOf, isExact, lengthen, longPrecision } from "../../ball/long/precision.ts";
import { LIMB_BITS } from "../../ball/long/sizes.ts";
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import type { Precision } from "../../ball/product/product.ts";
import { stage } from "../../kernel/progress.ts";
import { type Enclosure, failed, type Failure } from "../define/outcome.ts";
import type { Goal } from "../define/types.ts";
import {
  BITS_PER_DIGIT,
  digitsNeeded,
  digitsOf,
  formatNotes,
  logParts,
  shortfall,
} from "./digits.ts";

/** A proof, or why there is none. */
export type Proof = Enclosure | Failure;

/** A proof to be tried at rising precision. */
export interface Climb {
  /** The operands. Their radii tell when precision cannot help, and their order sets the budget. */
  readonly inputs: readonly BallMatrix[];
  /** What two doubles gave, if they were tried. */
  readonly first?: Proof;
  /** The bits that an attempt is expected to lose. */
  readonly loss?: number;
  /** Whether a failure is none of the radii's doing, so that it is worth the whole budget. */
  readonly patient?: boolean;
  /** One attempt at a long precision, given the best proof so far. Null if no precision can help. */
  attempt(precision: Required<Precision>, best?: Enclosure): Proof | null;
}

/** How a climb ended. */
export interface Summit {
  readonly proof: Proof;
  /** Null if the goal is met. `method`: more precision gained nothing, though the input is exact. */
  readonly limit: "input" | "budget" | "method" | null;
  /** The budget, in bits. */
  readonly ceiling: number;
}

/** Bits for the roundings of an attempt, beyond its expected loss. */
const SPARE_BITS = 8;
/** The budget's bits beyond the goal's are WORK/n^1.5, for about equal time, within these limits. */
const WORK = 2 ** 20, LEAST_EXTRA = 160, MOST_EXTRA = 8192;
/** An entrywise goal adds the range of a double below 1. */
const RANGE_BITS = 1074;
/** Radii of an input with fewer digits than this outweigh the roundings of two doubles. */
const COARSE_DIGITS = 20;
/** Up to this order one attempt checks that, if a result has this many digits fewer than its input. */
const CHEAP_ORDER = 64, USUAL_LOSS = 6;
/** An attempt that narrows nothing by this many bits is the last. */
const LEAST_GAIN = 2;

/** The most bits of working precision for a goal and a matrix order. */
export function budgetOf({ digits, entrywise, maxBits }: Goal, order: number): number {
  const extra = Math.max(LEAST_EXTRA, Math.min(MOST_EXTRA, WORK / order ** 1.5));
  return maxBits || Math.ceil(digits * BITS_PER_DIGIT + extra + (entrywise ? RANGE_BITS : 0));
}

function outputsOf({ value, extras }: Enclosure): BallMatrix[] {
  return [value, ...Object.values(extras ?? {})];
}

/** The digits that the worst output lacks; ∞ without a bounded proof. */
export function lacking(proof: Proof | undefined, goal: Goal): number {
  if (proof?.status !== "verified") return Infinity;
  return Math.max(...outputsOf(proof).map((x) => isBounded(x) ? shortfall(x, goal) : Infinity));
}

/** Whether some radius that kept `before` from the goal has shrunk. */
function gains(before: Enclosure, after: Enclosure, goal: Goal): boolean {
  const later = outputsOf(after), needed = digitsNeeded(goal) * BITS_PER_DIGIT;
  return outputsOf(before).some((x, which) => {
    const { mid, rad } = logParts(x, goal.entrywise);
    const now = logParts(later[which] ?? x, goal.entrywise).rad;
    return Array.from(rad).some((r, i) => !(mid[i] - r >= needed) && now[i] < r - LEAST_GAIN);
  });
}

/** The normwise digits of the least accurate input, as far as they matter at this precision. */
function inputDigits(inputs: readonly BallMatrix[], bits: number): number {
  const digits = (x: BallMatrix): number =>
    digitsOf(x.recipe ? lengthen(x, longPrecision(bits)) : x);
  return Math.min(...inputs.map((x) => isExact(x) ? Infinity : digits(x)));
}

/** The best proof within the budget, and what limited it. `climb` puts that into words. */
export function ascend(goal: Goal, { inputs, first, loss = 0, patient, attempt }: Climb): Summit {
  const order = Math.max(1, ...inputs.flatMap((x) => [x.rows, x.cols])),
    ceiling = budgetOf(goal, order);
  let proof = first, missing = lacking(first, goal);
  const end = (limit: Summit["limit"]): Summit => (
    { proof: proof ?? failed("the budget allows no attempt"), limit, ceiling }
  );
  if (missing === 0) return end(null);
  const known = inputDigits(inputs, ceiling), stalled = known < Infinity ? "input" : "method";
  const needed = digitsNeeded(goal),
    doubtful = order <= CHEAP_ORDER && needed - missing < known - USUAL_LOSS;
  if (missing < Infinity && known < COARSE_DIGITS && !goal.entrywise && !doubtful) {
    return end("input");
  }
  const highest = Math.floor(ceiling / LIMB_BITS);
  if (ceiling < bitsOf(longPrecision(0))) return end("budget");
  for (let bits = needed * BITS_PER_DIGIT + loss + SPARE_BITS;;) {
    const precision = { slices: Math.min(highest, longPrecision(bits).slices) };
    stage(`computing with ${bitsOf(precision)} bits`);
    const best = missing < Infinity ? proof as Enclosure : undefined,
      next = attempt(precision, best);
    if (!next) return end(stalled);
    const lack = lacking(next, goal), used = bitsOf(precision), wasLong = Boolean(best?.value.long);
    const gained = lack < Infinity && (!best || gains(best, next as Enclosure, goal));
    if (lack <= missing) [proof, missing] = [next, lack];
    if (missing === 0) return end(null);
    // Roundings far below the input's radii are not what makes a proof fail or wide.
    const swamped = !(patient && missing === Infinity) &&
      used > 2 * known * BITS_PER_DIGIT + loss + LEAST_EXTRA;
    if (lack < Infinity ? !gained && (wasLong || known < Infinity) : swamped) return end(stalled);
    if (precision.slices === highest) return end(swamped ? "input" : "budget");
    bits = lack < needed - 1 ? used + lack * BITS_PER_DIGIT + 2 * SPARE_BITS : 2 * used;
    // These many resolve every entry that a double can hold.
    const enough = needed * BITS_PER_DIGIT + RANGE_BITS;
    if (goal.entrywise && used < enough && bits > enough / 1.5) bits = enough;
  }
}

/** The words for an input's radii, with the flags that remove those of typed decimals. */
export const INPUT_RADII =
  "the radii of the input (decimals have some, unless read with --as-typed or --as-double)";

/** The proof of a climb, with what limited it in its notes or its reason. */
export function explain({ proof, limit, ceiling }: Summit, goal: Goal): Proof {
  const budget = `the budget of ${ceiling} bits, which --max-bits raises`;
  if (proof.status === "failed") {
    return limit === "budget"
      ? { ...proof, reason: `${proof.reason}; tried up to ${budget}` }
      : proof;
  }
  const causes = {
    input: `${INPUT_RADII}, as this method carries them: more precision would not help`,
    method: "the method, not by the input: more precision did not help",
    budget,
  };
  const more = limit
    ? [`The digits are limited by ${causes[limit]}.`]
    : formatNotes(proof.value, goal);
  return more.length > 0 ? { ...proof, notes: [...proof.notes ?? [], ...more] } : proof;
}

/**
 * Tries a proof at rising precision until all its outputs meet the goal. It stops at once where the
 * input's radii outweigh the roundings, and else when nothing is gained or the budget is spent.
 */
export function climb(goal: Goal, plan: Climb): Proof {
  return explain(ascend(goal, plan), goal);
}
