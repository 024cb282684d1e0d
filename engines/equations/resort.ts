/**
 * The last resort for a small equation whose derivative is too ill-conditioned for doubles: a direct
 * formula, wholly in long ball arithmetic (docs/proofs/equations.md, "Long formulas").
 */
import { entryExponents, isBounded, lengthen } from "../../core/ball/long/mod.ts";
import { add, BallMatrix, gather } from "../../core/ball/matrix/mod.ts";
import type { Precision } from "../../core/ball/product/mod.ts";
import { sandwichMatrix, solve } from "../../core/ball/verify/mod.ts";
import { ascend, digitsOf, type Enclosure, verified } from "../../core/plugin/mod.ts";
import { claimsOf } from "./proofs.ts";
import { explained, type Quest } from "./search.ts";

/** Encloses the solution that has the equation's claim, and so proves that there is one. */
type Formula = (precision: Precision) => BallMatrix | null;

/** The precision of an iteration, and its most steps. */
export interface LongEffort {
  readonly precision: Precision;
  readonly steps: number;
}

/** The largest order of a long matrix that is inverted once, and at every step of an iteration. */
const LARGEST = { once: 100, iterated: 24 };
/** An eigenvalue at an angle of 2⁻ᵏ to the forbidden line takes about k steps. */
const STEPS = 100;
/** A formula is allowed to lose so many bits for each bit of the entries' range, and so many more. */
const LOSS = { perRange: 4, more: 400 };
/** Within a range of fewer bits, a failure in doubles is taken to show an ill-posed problem. */
const LEAST_RANGE = 40;
/** Radii that leave fewer digits are more than rounding, and outweigh what precision gains. */
const ROUNDED_DIGITS = 15;

/** log₂ of the ratio of the largest entry to the least that is not zero. */
function rangeOf(matrices: readonly BallMatrix[]): number {
  const exponents = matrices.flatMap((x) => [...entryExponents(x)]).filter(Number.isFinite);
  return Math.max(0, Math.max(...exponents) - Math.min(...exponents));
}

/** The proof by a formula. A failure at the first, generous precision is final. */
function byFormula(formula: Formula, claim: string, quest: Quest): Enclosure | null {
  const { coefficients: inputs, extrasOf } = quest, unique = claim === "unique";
  if (inputs.some((x) => digitsOf(x) < ROUNDED_DIGITS)) return null;
  const summit = ascend(quest, {
    inputs,
    loss: LOSS.perRange * rangeOf(inputs) + LOSS.more,
    attempt(precision): Enclosure | null {
      const x = formula(precision);
      if (!x || !isBounded(x)) return null;
      const claims = [...claimsOf(x, unique), ...unique ? [] : [claim]];
      return verified(x, claims, { extras: extrasOf?.(x), notes: [] });
    },
  });
  const { proof } = summit;
  return proof.status === "verified" ? explained({ ...summit, proof }, quest) : null;
}

/** The only solution of L(X) = C, from the full matrix of L. C is the quest's last coefficient. */
export function longLinear(
  matrixAt: (precision: Precision) => BallMatrix,
  quest: Quest,
): Enclosure | null {
  const c = quest.coefficients.at(-1)!, size = c.rows * c.cols;
  const formula: Formula = (precision) => {
    const x = solve(matrixAt(precision), gather(c, { rows: size, cols: 1 }, (i) => i), precision);
    return x && gather(x, c, (i, j) => i * c.cols + j);
  };
  return size <= LARGEST.once ? byFormula(formula, "unique", quest) : null;
}

/** The only solution of AX + XB = C. The quest has A, B and C. */
export function longSylvester(quest: Quest): Enclosure | null {
  const [a, b] = quest.coefficients;
  return longLinear((precision) =>
    add(
      sandwichMatrix(lengthen(a, precision), BallMatrix.identity(b.rows)),
      sandwichMatrix(BallMatrix.identity(a.rows), lengthen(b, precision)),
    ), quest);
}

/** The proof by a formula that iterates on a matrix of this order, where that is worth trying. */
export function longIteration(
  { order, enclose }: { readonly order: number; enclose(effort: LongEffort): BallMatrix | null },
  claim: string,
  quest: Quest,
): Enclosure | null {
  if (order > LARGEST.iterated || rangeOf(quest.coefficients) < LEAST_RANGE) return null;
  return byFormula((precision) => enclose({ precision, steps: STEPS }), claim, quest);
}
