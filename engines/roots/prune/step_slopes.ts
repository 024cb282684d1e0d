/** Linear enclosures of single steps (docs/proofs/roots.md, "The linear model"). */
import {
  binary,
  FUNCTIONS,
  INTERVALS,
  Op,
  pairSlopes,
  slopeRules,
  type Tape,
} from "../../../core/ball/autodiff/mod.ts";
import {
  type Interval,
  interval,
  intervalMagnitude,
  intervalMiddle,
  isBounded,
} from "../../../core/ball/scalar/mod.ts";
import { LINE, minus, plus, raised, times } from "./ranges.ts";

/** For a and b in their ranges, the step's result lies in value + byLeft·(a − ã) + byRight·(b − b̃). */
export interface Expansion {
  readonly value: Interval;
  readonly byLeft: Interval;
  readonly byRight: Interval;
}

const ZERO = interval(0), ONE = interval(1), RULES = slopeRules(INTERVALS);

/** Taylor's theorem, whose remainder has one sign wherever the power is convex or concave. */
function ofPower(a: Interval, middle: Interval, k: number): Expansion {
  const factor = times(interval(k), interval((k - 1) / 2));
  const curvature = k === 2 ? ONE : times(factor, raised(a, k - 2));
  const remainder = times(curvature, raised(minus(a, middle), 2));
  const byLeft = times(interval(k), raised(middle, k - 1));
  return { value: plus(raised(middle, k), remainder), byLeft, byRight: ZERO };
}

/** The mean value theorem, or the function's range where that is the narrower. */
function ofCall(index: number, a: Interval, middle: Interval): Expansion {
  const name = FUNCTIONS[index], image = INTERVALS.functions[name](a);
  const byLeft = isBounded(image) ? RULES[name](a, image) : LINE;
  const isWorthIt = (byLeft.hi - byLeft.lo) * intervalMagnitude(minus(a, middle)) <=
    2 * (image.hi - image.lo);
  if (!isWorthIt) return { value: image, byLeft: ZERO, byRight: ZERO };
  return { value: INTERVALS.functions[name](middle), byLeft, byRight: ZERO };
}

/**
 * The expansion of a step from `power` on, but no sum or difference, around the middles ã and b̃ of
 * its operands' ranges. Some part of it is unbounded or NaN if the step has none.
 */
export function expansionOf(
  { ops, left, right }: Tape,
  i: number,
  ranges: readonly Interval[],
): Expansion {
  const op = ops[i], a = ranges[left[i]], b = op >= Op.add ? ranges[right[i]] : ZERO;
  if (!isBounded(a) || !isBounded(b)) return { value: LINE, byLeft: ZERO, byRight: ZERO };
  const s = interval(intervalMiddle(a)), t = interval(intervalMiddle(b));
  if (op === Op.mul) return { value: times(s, t), byLeft: t, byRight: a };
  if (op === Op.power) return ofPower(a, s, right[i]);
  if (op === Op.call) return ofCall(right[i], a, s);
  if (op === Op.div) {
    const value = INTERVALS.div(s, t), byLeft = INTERVALS.div(ONE, b);
    return { value, byLeft, byRight: INTERVALS.neg(INTERVALS.mul(value, byLeft)) };
  }
  const [byLeft, byRight] = pairSlopes(INTERVALS, op, [a, b]);
  return { value: binary(INTERVALS, op)(s, t), byLeft, byRight };
}
