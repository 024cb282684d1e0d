/** The two questions put to a nonlinear equation: the wanted solution, and the nearby one. */
import { type Matrix, realPart } from "../../core/linalg/dense/mod.ts";
import { type Enclosure, failed, type Failure, type Goal } from "../../core/plugin/mod.ts";
import type { Attempt } from "./equation.ts";
import { realFirst } from "./floating.ts";
import { type Approximations, attempts, type Model } from "./model.ts";
import { noted, type Quest, search } from "./search.ts";

/** Where to look for a solution, and how sharply to enclose it. */
export interface Plan<I> extends Pick<Quest, "extrasOf"> {
  readonly approximations: Approximations<I>;
  /** Attempts at a transformed equation, for when those give too few digits or no proof. */
  readonly otherForm?: (input: I) => Iterable<Attempt>;
  /** Whether the first attempt shows that the other form had better come first. */
  readonly needsOtherForm?: (first: Attempt) => boolean;
  readonly goal: Goal;
}

/** The digits to which the solution near a start is enclosed: all that a double is sure to hold. */
const NEAR_DIGITS = 15.9;

function givenStart({ start }: { readonly start?: Matrix }): Matrix[] {
  return realFirst(start);
}

function* planned<I extends { readonly start?: Matrix }>(
  model: Model<I>,
  input: I,
  { approximations, otherForm, needsOtherForm }: Plan<I>,
): Iterable<Attempt> {
  let early: boolean | undefined;
  for (const attempt of attempts(model, input, approximations)) {
    if (early === undefined && (early = needsOtherForm?.(attempt) ?? false)) {
      yield* otherForm?.(input) ?? [];
    }
    yield attempt;
  }
  if (!early) yield* otherForm?.(input) ?? [];
}

/**
 * Encloses the one solution for which the equation's claim holds. A start is tried first, and set
 * aside if it leads elsewhere.
 */
export function encloseWanted<I extends { readonly start?: Matrix }>(
  model: Model<I>,
  input: I,
  plan: Plan<I>,
): Enclosure | null {
  const coefficients = model.coefficients(input);
  const quest = { ...plan.goal, coefficients, extrasOf: plan.extrasOf, insist: true };
  // The conjugate of the one solution is a solution too if the coefficients are real: so it is real.
  const real = !coefficients.some((x) => x.isComplex);
  const start = input.start && real ? realPart(input.start) : input.start;
  const near = start && search(attempts(model, { ...input, start }, givenStart), quest);
  if (near && !near.notes?.length) return near;
  const own = search(planned(model, input, plan), quest);
  if (!own || !input.start || near) return own ?? near ?? null;
  return noted(own, "The start did not lead to this solution and was set aside.");
}

/** Encloses the solution that Newton's method reaches from the input's start, whichever it is. */
export function encloseFromStart<I extends { readonly start?: Matrix }>(
  model: Model<I>,
  input: I,
): Enclosure | Failure {
  const tries = attempts(model, input, givenStart);
  return search(tries, { digits: NEAR_DIGITS, coefficients: model.coefficients(input) }) ??
    failed("no isolated solution could be proved near the given matrix");
}
