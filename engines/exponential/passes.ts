/** Passes in two doubles, at rising precision and on several reductions, and their intersection. */
import { longPrecision, shorten } from "../../core/ball/long/mod.ts";
import { type BallMatrix, intersect } from "../../core/ball/matrix/mod.ts";
import { type Goal, shortfall } from "../../core/plugin/mod.ts";
import { type Aim, attempt, type Pass } from "./attempt.ts";
import { balanced, type Reduction, shifted, unreduced } from "./reduction.ts";
import { smallExponential } from "./small.ts";

/** The most passes on one reduction, and the most digits that the first of them aims at. */
const ROUNDS = 4, FIRST_DIGITS = 29;

/** The best enclosure so far of the exponentials of one input. */
export class Passes {
  value: BallMatrix | null = null;
  /** Whether an enclosure with some digits overflowed. */
  tooLarge = false;
  /** What kept the last pass from doing better. */
  limit: Pass["limit"] = null;
  count = 0;
  /** The digits still missing. */
  missing = Infinity;

  constructor(readonly a: BallMatrix, readonly goal: Goal) {}

  /** Takes in another enclosure. */
  offer(x: BallMatrix | null): void {
    this.count++;
    if (!x?.isFinite()) return;
    this.value = this.value ? intersect(this.value, x) : x;
    this.missing = shortfall(this.value, this.goal);
  }

  /** One pass. */
  pass({ matrix, restore }: Reduction, aim: Aim): void {
    const result = attempt(matrix, aim), x = result.value && shorten(restore(result.value));
    this.tooLarge = result.tooLarge || Boolean(x && !x.isFinite());
    this.limit = result.limit;
    this.offer(x);
  }

  /** Passes at rising precision, for as long as that can help. */
  refine(reduction: Reduction): void {
    let error = 10 ** -(Math.min(this.goal.digits, FIRST_DIGITS) + 1);
    for (let round = 0; round < ROUNDS && this.missing > 0; round++) {
      this.pass(reduction, { error, careful: round > 0 });
      if (this.tooLarge || this.limit === "input" || (this.limit && round > 0)) return;
      error *= 10 ** -(Math.min(this.missing, 16) + 2 + 4 * round);
    }
  }
}

/** Balanced first; while digits are missing, as it is; and shifted where range is what fails. */
export function runPasses(a: BallMatrix, goal: Goal): Passes {
  const quick = new Passes(a, goal);
  quick.offer(smallExponential(a));
  if (quick.missing === 0) return quick;
  const found = new Passes(a, goal), first = balanced(a);
  if (first) found.refine(first);
  if (found.missing > 0) found.refine(unreduced(a));
  const { tooLarge, limit, missing } = found;
  const last = missing > (limit === "input" ? goal.digits / 2 : 0) && shifted(a, longPrecision(0));
  if (!last) return found;
  found.refine(last);
  // A shift can make a bounded exponential overflow.
  found.tooLarge = tooLarge && !found.value;
  return found;
}
