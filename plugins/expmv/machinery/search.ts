/** Tries the routes to exp(tA)V, the likeliest first, until their intersection meets the goal. */
import { nearestDouble, type Ratio } from "../../../core/ball/decimal/mod.ts";
import { bitsOf, isExact } from "../../../core/ball/long/mod.ts";
import type { BallMatrix } from "../../../core/ball/matrix/mod.ts";
import {
  ascend,
  digitsOf,
  DOUBLE_DIGITS,
  type Goal,
  INPUT_RADII,
  verified,
} from "../../../core/plugin/mod.ts";
import { byTime, type ExpmvInput } from "../problem.ts";
import { Best } from "./best.ts";
import { DENSE_ORDER, denseAction, denseWork } from "./dense.ts";
import { type LogNorm, logNormOf } from "./log_norm.ts";
import { marchLong } from "./long.ts";
import { march } from "./march.ts";
import { type RealForm, realForm } from "./real_form.ts";
import { type Leg, LONGEST_REACH, productCount, scaledRatio, schedule } from "./schedule.ts";
import { type Shifted, shifted } from "./shifted.ts";

/** The bits of two doubles. */
const BITS = 100;
/** Cancellation may cost the factor e to this power: in one step, or in all if the radii allow it. */
const CANCELLATION = 16;
/** An operation on long numbers takes as long as this many of the kernel, for each of its bits. */
const LONG_COST = 3;
/** The share of the budget for factorizations, and for long numbers that no goal asked for. */
const SIDE_SHARE = 0.05;
/** A result may lack this many digits of its input's, beyond those of ‖tA‖, and still be sharp. */
const USUAL_LOSS = 1.5;

/** The search for the times of one sign, none of them zero. */
export class Search {
  readonly best: Best;
  products = 0;
  /** What kept the last route that could have helped from the goal. */
  limit = "";
  private readonly real: RealForm;
  private readonly matrix: Shifted;
  /** The moduli of the times, and the largest as a factor of B. */
  private readonly lengths: Ratio[];
  private readonly longest: number;
  private readonly followsSmall: boolean;

  constructor(
    private readonly input: ExpmvInput,
    private readonly goal: Goal,
    private readonly work: number,
  ) {
    const sign = input.times[0][0] < 0n ? -1 : 1;
    this.best = new Best(goal);
    this.real = realForm(input.a, input.v);
    this.matrix = shifted(this.real.a, sign);
    this.lengths = input.times.map(([above, below]) => [BigInt(sign) * above, below]);
    this.longest = Math.max(
      ...this.lengths.map((t) => nearestDouble(scaledRatio(t, this.matrix.exponent))),
    );
    this.followsSmall = Boolean(goal.entrywise) || this.isPositive();
  }

  /** Whether nothing cancels, so that radii in each entry are sharp. */
  private isPositive(): boolean {
    return this.matrix.isNonnegative && this.real.v.mid.re.every((x) => x >= 0);
  }

  /** About ‖tA‖, after the shift. */
  private get norm(): number {
    return this.longest * this.matrix.growth.rate;
  }

  /** The normwise digits that the radii of the input leave at best. */
  private inputDigits(): number {
    const digits = (x: BallMatrix): number => isExact(x) ? Infinity : digitsOf(x);
    const { a, v } = this.input,
      shift = Math.abs(this.matrix.shift) * Math.max(...this.lengths.map(nearestDouble));
    return Math.min(digits(a.values) - Math.log10(1 + this.norm + shift), digits(v));
  }

  /** Whether the goal is met, or the input's radii are what keeps the result from it. */
  private isSettled(): boolean {
    const { best } = this;
    if (best.lacking() === 0) return !(this.limit = "");
    if (!(best.digits() >= this.inputDigits() - USUAL_LOSS)) return false;
    if (this.goal.entrywise && !this.hasFollowed) return false;
    this.limit = INPUT_RADII;
    return true;
  }
  private hasFollowed = false;

  private cost(legs: readonly Leg[], bits = BITS): number {
    const { b } = this.matrix;
    return productCount(this.matrix, legs, bits) * (b.values.rows + 2 * b.rows + 500) *
      this.real.v.cols;
  }

  private overBudget(cost: number, allowed: number): boolean {
    if (cost <= allowed) return false;
    const needed = (cost * this.work / allowed).toPrecision(2);
    this.limit = cost < Infinity
      ? `the budget of work: ‖TA‖ is about ${
        this.norm.toPrecision(2)
      }, and the next attempt needs --param work=${needed}`
      : "the size of TA, which overflows";
    return true;
  }

  private trySeries(logNorm?: LogNorm): boolean {
    const { rate } = this.matrix.growth;
    const cancels = logNorm ? CANCELLATION * rate / Math.max(0, rate - logNorm.bound) : Infinity;
    const legs = schedule(this.matrix, this.lengths, Math.min(LONGEST_REACH, cancels));
    if (this.overBudget(this.cost(legs), this.work)) return false;
    const followsSmall = this.followsSmall && !logNorm;
    const { results, products } = march(this.matrix, this.real.v, { legs, followsSmall, logNorm });
    this.products += products;
    this.hasFollowed ||= followsSmall;
    if (results) this.best.offer(results.map(this.real.restore));
    return this.isSettled();
  }

  private tryTwoDoubles(): boolean {
    const { b, growth, isNonnegative } = this.matrix;
    if (isNonnegative) return this.trySeries();
    const logNorm = logNormOf(b, this.longest), gap = this.longest * (growth.rate - logNorm.bound);
    // A ball loses up to √n against the largest entry. Exact input has bits to spare.
    const harmless = this.inputDigits() === Infinity ? CANCELLATION : Math.log(b.rows) / 2;
    const routes = gap <= 0
      ? [undefined]
      : gap <= harmless
      ? [undefined, logNorm]
      : [logNorm, undefined];
    if (routes.some((route) => this.trySeries(route))) return true;
    const sharper = !this.limit && logNorm.sharpen(SIDE_SHARE * this.work);
    return sharper && sharper.bound < growth.rate ? this.trySeries(sharper) : false;
  }

  private tryDense(): boolean {
    const { input, goal, best } = this;
    if (input.a.rows > DENSE_ORDER) return false;
    // The product with V may cancel, or use small entries alone: then the exponential needs more.
    for (
      const aim of [goal, {
        ...goal,
        digits: Math.min(1000, 2 * goal.digits + 10),
        entrywise: true,
      }]
    ) {
      const results = input.times.map((time) => denseAction(input, time, aim));
      const reason = results.find((x) => typeof x === "string");
      if (reason) return !(best.reason = reason);
      best.offer(results as BallMatrix[]);
      this.hasFollowed ||= Boolean(aim.entrywise);
      if (this.isSettled()) return true;
      if (this.inputDigits() < Infinity) break;
    }
    return false;
  }

  private tryLong(): void {
    const { real, matrix, goal, best } = this, legs = schedule(matrix, this.lengths, LONGEST_REACH);
    const isAsked = goal.digits > DOUBLE_DIGITS || goal.entrywise || goal.maxBits;
    this.limit = "";
    const { limit, ceiling } = ascend(goal, {
      inputs: [real.a.values, real.v],
      first: best.proof(),
      loss: matrix.isNonnegative ? Math.log2(1 + this.norm) : this.norm / Math.LN2,
      attempt: (precision) => {
        const bits = bitsOf(precision), cost = LONG_COST * bits * this.cost(legs, bits);
        if (this.overBudget(cost, isAsked ? this.work : SIDE_SHARE * this.work)) return null;
        const route = { legs, followsSmall: Boolean(goal.entrywise), precision };
        const results = marchLong(real, matrix, route).map(real.restore);
        best.offer(results);
        const [value, extras] = byTime(results);
        return verified(value, [], extras);
      },
    });
    if (!limit) return;
    this.limit ||= limit === "budget"
      ? `the budget of ${ceiling} bits, which --max-bits raises`
      : limit === "input"
      ? INPUT_RADII
      : "the method: more precision did not help";
  }

  /** Fills `best`, and `limit` if the goal is not met. */
  run(): this {
    const { input: { a, times }, matrix } = this;
    const sparseWork = this.cost(schedule(matrix, this.lengths, LONGEST_REACH));
    const denseFirst = !(sparseWork <= times.length * denseWork(a.rows, this.norm)) &&
      !(this.isPositive() && sparseWork <= SIDE_SHARE * this.work);
    const routes = [this.tryTwoDoubles, this.tryDense];
    if ((denseFirst ? routes.reverse() : routes).some((route) => route.call(this))) return this;
    if (this.inputDigits() > this.goal.digits) this.tryLong();
    else {
      this.limit ||= `${INPUT_RADII}, which grow with the best bound of exp(TA) that was proved, ` +
        "however much smaller the result is";
    }
    return this;
  }
}
