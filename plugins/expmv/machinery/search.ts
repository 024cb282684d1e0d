/** Tries the ways to exp(tA)V, the likeliest first, until their intersection meets the goal. */
import type { BallMatrix } from "../../../core/ball/matrix/mod.ts";
import {
  ascend,
  DOUBLE_DIGITS,
  type Goal,
  INPUT_RADII,
  verified,
} from "../../../core/plugin/mod.ts";
import { byTime, type ExpmvInput } from "../problem.ts";
import { type Attempt, Attempts, CANCELLATION } from "./attempts.ts";
import { Best } from "./best.ts";
import { DENSE_ORDER, denseAction, denseWork } from "./dense.ts";
import { type LogNorm, logNormOf } from "./log_norm.ts";

/** The share of the budget for factorizations, and for long numbers that no goal asked for. */
const SIDE_SHARE = 0.05;
/** A result that lacks so many of the digits that its input leaves is sharp; one that lacks so many is poor. */
const USUAL_LOSS = 1.5, POOR_LOSS = 4;
/** Work that nobody notices. */
const SLIGHT_WORK = 1e8;
/** Growth by e to this power leaves nothing of two doubles. */
const HOPELESS_GAP = 70;

/** The search for times of one sign, none of them zero. Each `try` returns whether it is over. */
export class Search {
  readonly best: Best;
  readonly attempts: Attempts;
  /** What kept the result from the goal; empty if nothing did. */
  limit = "";
  private readonly inputDigits: number;
  /** Whether small entries have had an attempt at their own digits. */
  private hasFollowed = false;
  /** The least bound so far of log ‖exp(tB)‖. NaN after the dense exponential, which needs none. */
  private growth: number;

  constructor(input: ExpmvInput, private readonly goal: Goal, private readonly budget: number) {
    this.best = new Best(goal);
    this.attempts = new Attempts(input);
    this.inputDigits = this.attempts.inputDigits();
    this.growth = this.attempts.norm;
  }

  /** Whether the goal is met, or the input's radii are what keeps the result from it. */
  private isSettled(): boolean {
    const { best, goal } = this, isMet = best.lacking() === 0;
    const isSharp = best.digits() >= Math.max(1, this.inputDigits - USUAL_LOSS);
    if (!isMet && !(isSharp && (this.hasFollowed || !goal.entrywise))) return false;
    this.limit = isMet ? "" : INPUT_RADII;
    return true;
  }

  /** Runs an attempt if this share of the budget allows it. */
  private spend({ work, run }: Attempt, share = 1): BallMatrix[] | null {
    if (work <= share * this.budget) return this.best.offer(run());
    const size = this.attempts.norm.toPrecision(2), needed = (1.1 * work / share).toExponential(1);
    this.limit = work < Infinity
      ? `the budget of work: at ‖TA‖ ≈ ${size}, the next attempt needs --param work=${needed}`
      : "the size of TA, which overflows";
    return null;
  }

  private trySeries(logNorm?: LogNorm): boolean {
    const { attempts, goal } = this;
    const followsSmall = !logNorm && (goal.entrywise || attempts.isPositive());
    if (!this.spend(attempts.short({ followsSmall, logNorm }))) return false;
    if (logNorm) this.growth = Math.min(this.growth, attempts.longest * logNorm.bound);
    this.hasFollowed ||= followsSmall;
    return this.isSettled();
  }

  private tryTwoDoubles(): boolean {
    const { matrix: { b, isNonnegative }, longest, norm } = this.attempts;
    if (isNonnegative) return this.trySeries();
    // Radii in each entry grow faster than a ball, by about e to the power of the gap. But a ball
    // loses up to √n against the largest entry, and exact input has bits to spare.
    const logNorm = logNormOf(b, longest), gap = norm - longest * logNorm.bound;
    const entriesFirst =
      gap <= (this.inputDigits === Infinity ? CANCELLATION : Math.log(b.rows) / 2);
    if (entriesFirst && this.trySeries()) return true;
    if (gap > 0 && this.trySeries(logNorm)) return true;
    if (!entriesFirst && gap < HOPELESS_GAP && this.trySeries()) return true;
    const sharper = !this.limit && logNorm.sharpen(SIDE_SHARE * this.budget);
    return sharper && longest * (logNorm.bound - sharper.bound) > 1 &&
        longest * sharper.bound < norm
      ? this.trySeries(sharper)
      : false;
  }

  private tryDense(): boolean {
    const { attempts: { input, norm }, goal, best, inputDigits } = this, n = input.a.rows;
    const isFair = best.digits() > Math.max(0, inputDigits - POOR_LOSS) && !goal.entrywise;
    if (n > DENSE_ORDER || (isFair && denseWork(n, norm) > SLIGHT_WORK)) return false;
    // The product with V may cancel, or use small entries alone: then the exponential needs more.
    const higher = { ...goal, digits: Math.min(1000, 2 * goal.digits + 10), entrywise: true };
    for (const aim of inputDigits < Infinity ? [goal] : [goal, higher]) {
      const results = input.times.map((time) => denseAction(input, time, aim));
      best.reason = results.find((x) => typeof x === "string");
      if (best.reason) return false;
      if (best.offer(results as BallMatrix[])) this.growth = NaN;
      this.hasFollowed ||= Boolean(aim.entrywise);
      if (this.isSettled()) return true;
    }
    return false;
  }

  private tryLong(): void {
    const { attempts, goal } = this, { real, matrix, norm } = attempts;
    const share = goal.digits > DOUBLE_DIGITS || goal.entrywise || goal.maxBits ? 1 : SIDE_SHARE;
    this.limit = "";
    const { limit, ceiling } = ascend(goal, {
      inputs: [real.a.values, real.v],
      first: this.best.proof(),
      loss: matrix.isNonnegative ? Math.log2(1 + norm) : norm / Math.LN2,
      attempt: (precision) => {
        const followsSmall = Boolean(goal.entrywise);
        const results = this.spend(attempts.long({ followsSmall, precision }), share);
        if (!results) return null;
        const [value, extras] = byTime(results);
        return verified(value, [], extras);
      },
    });
    const causes = {
      budget: `the budget of ${ceiling} bits, which --max-bits raises`,
      input: INPUT_RADII,
      method: "the method: more precision did not help",
    };
    this.limit = limit && this.best.lacking() > 0 ? this.limit || causes[limit] : "";
  }

  /** How much exp(TA) may enlarge an error, where that is worth saying. */
  private enlargement(): string {
    const digits = Math.round((this.growth - this.attempts.decay) / Math.LN10);
    const isTelling = !this.attempts.isPositive() && Math.abs(digits) < 1e6 && this.best.results &&
      this.best.digits() < DOUBLE_DIGITS - 1;
    return isTelling ? `. Errors are carried with a bound of about 1e${digits} on ‖exp(TA)‖` : "";
  }

  /** Fills `best` and `limit`. */
  run(): this {
    const { attempts } = this, { a, times } = attempts.input;
    const { work } = attempts.short({ followsSmall: false });
    // Only the series is sure to keep small probabilities.
    const seriesFirst = work <= Math.max(
      times.length * denseWork(a.rows, attempts.norm),
      attempts.isPositive() ? SIDE_SHARE * this.budget : 0,
    );
    const isOver = seriesFirst && work < Infinity
      ? this.tryTwoDoubles() || this.tryDense()
      : this.tryDense() || this.tryTwoDoubles();
    if (isOver) return this;
    if (this.inputDigits > this.goal.digits) this.tryLong();
    else this.limit ||= INPUT_RADII;
    this.limit &&= this.limit + this.enlargement();
    return this;
  }
}
