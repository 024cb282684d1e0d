/** The engine's entry: the best proof that some attempts give, and what limited it. */
import { isExact } from "../../core/ball/long/mod.ts";
import type { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { pow2 } from "../../core/ball/scalar/mod.ts";
import {
  ascend,
  BITS_PER_DIGIT,
  digitsOf,
  DOUBLE_DIGITS,
  type Enclosure,
  explain,
  formatNotes,
  type Goal,
  INPUT_RADII,
  lacking,
  logParts,
  type Summit,
  TWO_DOUBLE_DIGITS,
  verified,
} from "../../core/plugin/mod.ts";
import { newBudget } from "./effort.ts";
import type { Attempt } from "./equation.ts";
import { claimsOf, type Proof, proofs, type Terms } from "./proofs.ts";

/** What to look for. */
export interface Quest extends Goal, Pick<Terms, "insist" | "extrasOf"> {
  /** The coefficients as the user gave them. */
  readonly coefficients: readonly BallMatrix[];
}

/** A proof, and what kept it from the goal. */
export interface Reached extends Summit {
  readonly proof: Enclosure;
}

/** A scaled error below this shows a derivative that is known well enough for long steps. */
const PROMISING = pow2(-60);
/** The digits that a block gets beyond the goal, since later blocks are computed from it. */
const SPARE_DIGITS = 5;

/** The note for digits that the input's radii cost, truly or by overestimation. */
export const BY_RADII = `The digits are limited by ${INPUT_RADII}.`;

function enclosureOf({ value, claims, region, extras }: Proof): Enclosure {
  return verified(value, claims, { region, extras, notes: [] });
}

/** Whether x lacks fewer digits than y, or as many with a smaller radius. */
function isBetter(x: Enclosure, y: Enclosure, goal: Goal): boolean {
  const [p, q] = [x, y].map((proof) => lacking(proof, goal));
  return p === q ? logParts(x.value).rad[0] < logParts(y.value).rad[0] : p < q;
}

/** The proof, at as high a precision as the goal needs and the budget allows. */
function raised(proof: Proof, quest: Quest): Reached {
  const first = enclosureOf(proof);
  if (proof.wide && !quest.entrywise && lacking(first, quest) > 0) {
    return { proof: first, limit: "input", ceiling: 0 };
  }
  return ascend(quest, {
    inputs: quest.coefficients,
    first,
    loss: Math.max(0, TWO_DOUBLE_DIGITS - digitsOf(proof.value)) * BITS_PER_DIGIT,
    attempt(precision): Enclosure | null {
      const longer = proof.at(precision);
      return longer && enclosureOf(longer);
    },
  }) as Reached;
}

/** The best that one attempt gives: in two doubles if they will do, and else at a long precision. */
function pursue(attempt: Attempt, terms: Terms, quest: Quest): Reached | null {
  let best: Proof | null = null, early = quest.digits > TWO_DOUBLE_DIGITS || quest.entrywise;
  for (const proof of proofs(attempt, terms)) {
    if (!best || isBetter(enclosureOf(proof), enclosureOf(best), quest)) best = proof;
    if (lacking(enclosureOf(best), quest) === 0) break;
    if (!early || proof.wide || proof.error > PROMISING) continue;
    const reached = raised(proof, quest);
    if (reached.limit !== "method") return reached;
    early = false;
  }
  return best && raised(best, quest);
}

/** The tightest enclosure found before the digits or the attempts ran out; null without any. */
export function search(attempts: Iterable<Attempt>, quest: Quest): Enclosure | null {
  const { insist, extrasOf, coefficients } = quest;
  const terms = { insist, extrasOf, exact: coefficients.every(isExact), budget: newBudget() };
  let best: Reached | null = null;
  for (const attempt of attempts) {
    const next = pursue(attempt, terms, quest);
    if (next && (!best || isBetter(next.proof, best.proof, quest))) best = next;
    if (!best || best.limit === "method") continue;
    // Within a small budget, another form of the equation may still do better.
    if (best.limit !== "budget" || digitsOf(best.proof.value) > DOUBLE_DIGITS) break;
  }
  return best && explained(best, quest);
}

/** The proof, with a note on what limited it. */
export function explained(reached: Reached, goal: Goal): Enclosure {
  if (reached.limit === "input") return noted(reached.proof, BY_RADII);
  return explain(reached, goal) as Enclosure;
}

/** The goal for a block of a solution. */
export function forBlock(goal: Goal): Goal {
  return { ...goal, digits: goal.digits + SPARE_DIGITS };
}

/** The proof of a solution that was put together from proved blocks, with the given claim, if any. */
export function joined(value: BallMatrix, claim: string | null, quest: Quest): Enclosure {
  const unique = claim === "unique", claims = claimsOf(value, unique);
  const extras = quest.extrasOf?.(value);
  const proof = verified(value, unique || !claim ? claims : [...claims, claim], { extras });
  if (lacking(proof, quest) === 0) return { ...proof, notes: formatNotes(value, quest) };
  const byBlocks = "The digits are limited by those of the blocks that were solved one by one.";
  return noted(proof, quest.coefficients.every(isExact) ? byBlocks : BY_RADII);
}

/** The enclosure with one more note. */
export function noted(enclosure: Enclosure, note: string): Enclosure {
  return { ...enclosure, notes: [note, ...enclosure.notes ?? []] };
}
