/**
 * The determinant: exact arithmetic for integers, and wherever a reduction to nearly diagonal form
 * in two doubles leaves an exact input short of digits (docs/proofs/functions.md, "Determinant").
 */
import {
  exactRatios,
  fromRatios,
  inTwoDoubles,
  isBounded,
  isExact,
  lengthen,
  logSizes,
  longPrecision,
  type Ratios,
  shorten,
} from "../../core/ball/long/mod.ts";
import { type BallMatrix, intersect } from "../../core/ball/matrix/mod.ts";
import { Carried, scoped } from "../../core/kernel/mod.ts";
import {
  BITS_PER_DIGIT,
  defineMethod,
  failed,
  formatNotes,
  type Goal,
  INPUT_RADII,
  param,
  type Proof,
  shortfall,
  stage,
  verified,
} from "../../core/plugin/mod.ts";
import { exactDeterminant, planExact } from "./machinery/exact.ts";
import { determinantOf, reduce, type Reduced } from "./machinery/reduction.ts";
import problem from "./problem.ts";

const BILLION = 1e9;
/** Up to this order exact arithmetic is as quick as any other. */
const SMALL_ORDER = 12;
/** The slices of successive reductions: a cheap start, then one whose rounding a second can use. */
const PASSES = [[2], [4, 4]];
/** Below 2 to this power a double has fewer than its full digits. */
const LEAST_EXPONENT = -1022;
/** Bits for rounding an exact value. */
const SPARE_BITS = 32;

function inDoubles(a: BallMatrix, goal: Goal): BallMatrix | null {
  let best: BallMatrix | null = null;
  stage("reducing to diagonal form");
  for (const passes of PASSES) {
    const state = new Carried<Reduced>(() => ({ matrix: a, exponent: 0, negative: false }));
    for (const slices of passes) {
      const value = determinantOf(state.update((old) => reduce(old, { slices })));
      if (isBounded(value)) best = best ? intersect(best, value) : value;
      if (best && shortfall(best, goal) === 0) return best;
    }
  }
  return best;
}

function isIntegral({ re, im }: Ratios): boolean {
  return [re, im ?? []].every((part) => part.every(([p, q]) => p % q === 0n));
}

/** An integer, or a Gaussian one, in decimal. */
function integerText({ re, im }: Ratios): string {
  const [x, y] = [re[0], im?.[0] ?? [0n, 1n]].map(([p, q]) => p / q);
  return y === 0n ? `${x}` : `${x}${y > 0n ? "+" : ""}${y}i`;
}

/** A value beyond binary64 is a failure, but is still told. */
function proofOf(value: BallMatrix, notes: readonly string[], exact?: string): Proof {
  const { mid, rad } = logSizes(value), digits = Math.max(mid[0], rad[0]) / BITS_PER_DIGIT;
  if (value.isFinite()) {
    const isTiny = mid[0] > rad[0] && mid[0] < LEAST_EXPONENT;
    const tiny = isTiny
      ? [`The determinant is about 10^${digits.toFixed(2)} in size, and underflows.`]
      : [];
    return verified(value, ["exists"], {
      notes: [...notes, ...tiny],
      exact: exact ? [[exact]] : undefined,
    });
  }
  const size = `${mid[0] > rad[0] ? "the determinant" : "the radius"}, about 10^${
    digits.toFixed(2)
  }`;
  return failed(`${size} in size, overflows binary64; use det(cA) = cⁿ·det A`, {
    notes: exact ? [`The determinant is exactly ${exact}.`] : notes,
  });
}

function run(input: BallMatrix, budget: number, goal: Goal): Proof {
  const a = inTwoDoubles(input),
    enclose = (): BallMatrix | null => scoped(() => inDoubles(shorten(a), goal));
  const whole = [a.mid.re, a.mid.im].every((part) => !part || part.every(Number.isInteger));
  const early = isExact(a) && (whole || a.rows <= SMALL_ORDER), first = early ? null : enclose();
  if (first && shortfall(first, goal) === 0) return proofOf(first, formatNotes(first, goal));

  const ratios = exactRatios(a), plan = ratios && planExact(ratios);
  const found = plan && plan.work <= budget * BILLION ? exactDeterminant(plan) : null;
  if (found) {
    const precision = longPrecision(goal.digits * BITS_PER_DIGIT + SPARE_BITS);
    const value = lengthen(fromRatios(found), precision);
    const text = isIntegral(ratios!) ? integerText(found) : undefined;
    return proofOf(value, formatNotes(value, goal), text);
  }
  const cause = plan
    ? `the budget: exact arithmetic needs --param budget=${Math.ceil(plan.work / BILLION)}`
    : `${
      isExact(a) ? "the rounding of the formulas" : INPUT_RADII
    }, as this method carries them in two doubles`;
  const value = early ? enclose() : first;
  if (!value) return failed(`the reduction to diagonal form overflows, and is limited by ${cause}`);
  const isShort = shortfall(value, goal) > 0 || (ratios && isIntegral(ratios));
  return proofOf(value, isShort ? [`The digits are limited by ${cause}.`] : []);
}

export default defineMethod({
  problem,
  name: "auto",
  kind: "enclosure",
  summary: "a reduction to nearly diagonal form, or exact arithmetic modulo primes",
  params: {
    budget: param.number(50, "billions of multiplications that exact arithmetic may take", {
      min: 0,
    }),
  },
  run: ({ a }, { budget }, goal) => run(a, budget, goal),
});
