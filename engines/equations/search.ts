/** The engine's entry: the best proof that some attempts give, and what limited it. */
import { isExact } from "../../core/ball/long/mod.ts";
import { type BallMatrix, toDouble } from "../../core/ball/matrix/mod.ts";
import { pow2 } from "../../core/ball/scalar/mod.ts";
import { maxAbs } from "../../core/linalg/dense/mod.ts";
import { type Enclosure, maxRadius, normwiseDigits, verified } from "../../core/plugin/mod.ts";
import { newBudget } from "./effort.ts";
import type { Attempt } from "./equation.ts";
import { claimsOf, type Proof, proofs } from "./proofs.ts";

/** What to look for. */
export interface Quest {
  /** The normwise digits at which to stop. */
  readonly digits: number;
  /** The coefficients as the user gave them. */
  readonly coefficients: readonly BallMatrix[];
  /** Accept only a solution for which the equation's claim is proved. */
  readonly insist?: boolean;
}

/** A double midpoint is sure to allow this many digits. */
const REACHABLE = 15.9;
/** A radius below this is a few thousand of the smallest subnormal numbers. */
const UNDERFLOW_RADIUS = pow2(-1060);

/** The note for digits that the input's radii cost, truly or by overestimation. */
export const BY_RADII = "The digits are limited by the radii of the input " +
  "(decimals as typed have some; --as-double has none).";

function limitOf({ value, wide }: Pick<Proof, "value" | "wide">, digits: number): string[] {
  const reached = normwiseDigits(toDouble(value));
  if (reached >= digits) return [];
  const cause = reached >= REACHABLE
    ? "the 53 bits of a binary64 midpoint"
    : maxRadius(toDouble(value)) < UNDERFLOW_RADIUS
    ? "underflow: the solution is at the lower end of binary64"
    : wide
    ? null
    : "the conditioning of the equation, at the highest working precision";
  return [cause ? `The digits are limited by ${cause}.` : BY_RADII];
}

/** The tightest enclosure found before the digits or the attempts ran out; null without any. */
export function search(attempts: Iterable<Attempt>, quest: Quest): Enclosure | null {
  const exact = quest.coefficients.every(isExact);
  const terms = { insist: quest.insist, exact, budget: newBudget() };
  let best: Proof | null = null, least = Infinity;
  trying: for (const attempt of attempts) {
    for (const proof of proofs(attempt, terms)) {
      const rounded = toDouble(proof.value);
      const radius = rounded.isFinite() ? maxRadius(rounded) : Infinity;
      if (!best || radius < least) [best, least] = [proof, radius];
      if (least <= 10 ** -Math.min(quest.digits, REACHABLE) * maxAbs(best.value.mid)) break trying;
    }
    if (best?.wide) break;
  }
  if (!best) return null;
  return verified(best.value, best.claims, {
    region: best.region,
    extras: best.extras,
    notes: limitOf(best, quest.digits),
  });
}

/** The proof of a solution that was put together from proved blocks, and has the given claim. */
export function joined(value: BallMatrix, claim: string, quest: Quest): Enclosure {
  const wide = !quest.coefficients.every(isExact), unique = claim === "unique";
  const claims = [...claimsOf(value, unique), ...unique ? [] : [claim]];
  return verified(value, claims, { notes: limitOf({ value, wide }, quest.digits) });
}

/** The enclosure with one more note. */
export function noted(enclosure: Enclosure, note: string): Enclosure {
  return { ...enclosure, notes: [note, ...enclosure.notes ?? []] };
}
