/** The engine's entry: the best proof that some attempts give, and what limited it. */
import { type BallMatrix, toDouble } from "../../core/ball/matrix/mod.ts";
import { pow2 } from "../../core/ball/scalar/mod.ts";
import { maxAbs } from "../../core/linalg/dense/mod.ts";
import { type Enclosure, maxRadius, normwiseDigits, verified } from "../../core/plugin/mod.ts";
import { newBudget } from "./effort.ts";
import type { Attempt } from "./equation.ts";
import { type Proof, proofs } from "./proofs.ts";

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

function limitOf({ value, wide }: Proof, digits: number): string[] {
  const reached = normwiseDigits(toDouble(value));
  if (reached >= digits) return [];
  const cause = reached >= REACHABLE
    ? "the 53 bits of a binary64 midpoint"
    : maxRadius(toDouble(value)) < UNDERFLOW_RADIUS
    ? "underflow: the solution is at the lower end of binary64"
    : wide
    ? "the radii of the input (decimals as typed have some; --as-double has none)"
    : "the conditioning of the equation, at the highest working precision";
  return [`The digits are limited by ${cause}.`];
}

/** The tightest enclosure found before the digits or the attempts ran out; null without any. */
export function search(attempts: Iterable<Attempt>, quest: Quest): Enclosure | null {
  const exact = quest.coefficients.every((x) => x.isPoint());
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

/** The enclosure with one more note. */
export function noted(enclosure: Enclosure, note: string): Enclosure {
  return { ...enclosure, notes: [note, ...enclosure.notes ?? []] };
}
