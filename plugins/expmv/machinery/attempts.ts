/** Each way to exp(tA)V, for times of one sign that are not zero, with what it is expected to cost. */
import { nearestDouble, type Ratio } from "../../../core/ball/decimal/mod.ts";
import { bitsOf, isExact } from "../../../core/ball/long/mod.ts";
import type { BallMatrix } from "../../../core/ball/matrix/mod.ts";
import type { Precision } from "../../../core/ball/product/mod.ts";
import { digitsOf } from "../../../core/plugin/mod.ts";
import type { ExpmvInput } from "../problem.ts";
import type { LogNorm } from "./log_norm.ts";
import { marchLong } from "./long.ts";
import { march } from "./march.ts";
import { type RealForm, realForm } from "./real_form.ts";
import { type Leg, LONGEST_REACH, productCount, scaledRatio, schedule } from "./schedule.ts";
import { type Shifted, shifted } from "./shifted.ts";

/** Cancellation may cost the factor e to this power, of the 2¹⁰⁰ that two doubles have. */
export const CANCELLATION = 16;
const TWO_DOUBLE_BITS = 100;
/** A row takes as long as this many entries, and so does the call of a product. */
const ROW_WORK = 2, CALL_WORK = 500;
/** An entry in long numbers takes as long as this many in the kernel, for each bit. */
const LONG_WORK = 3;

/** An attempt that has not run yet. Its work counts entries that the kernel multiplies. */
export interface Attempt {
  readonly work: number;
  run(): BallMatrix[] | null;
}

/** An input, prepared for the series. */
export class Attempts {
  readonly real: RealForm;
  readonly matrix: Shifted;
  /** The largest time, as a factor of B. */
  readonly longest: number;
  /** About ‖tA‖ after the shift, and t times that shift. */
  readonly norm: number;
  readonly decay: number;
  /** The products in two doubles so far. */
  products = 0;
  private readonly lengths: Ratio[];

  constructor(readonly input: ExpmvInput) {
    const sign = input.times[0][0] < 0n ? -1 : 1;
    this.real = realForm(input.a, input.v);
    const { exponent, growth, shift } = this.matrix = shifted(this.real.a, sign);
    const lengths = this.lengths = input.times.map(([p, q]): Ratio => [BigInt(sign) * p, q]);
    const largest = (e: number): number =>
      lengths.reduce((most, t) => Math.max(most, nearestDouble(scaledRatio(t, e))), 0);
    this.longest = largest(exponent);
    this.norm = this.longest * growth.rate;
    this.decay = largest(0) * shift;
  }

  /** Whether nothing cancels, so that radii in each entry are sharp. */
  isPositive(): boolean {
    return this.matrix.isNonnegative && this.real.v.mid.re.every((x) => x >= 0);
  }

  /** About the normwise digits that the radii of the input leave, if nothing enlarges them. */
  inputDigits(): number {
    const digits = (x: BallMatrix): number => isExact(x) ? Infinity : digitsOf(x);
    const { a, v } = this.input,
      size = Math.min(Number.MAX_VALUE, this.norm + Math.abs(this.decay));
    return Math.min(digits(a.values) - Math.log10(1 + size), digits(v));
  }

  private workOf(legs: readonly Leg[], bits: number): number {
    const { b } = this.matrix, each = b.values.rows + ROW_WORK * b.rows + CALL_WORK;
    return productCount(this.matrix, legs, bits) * each * this.real.v.cols;
  }

  /** In two doubles, with a radius in each entry or, given a logarithmic norm, with one ball. */
  short(route: { followsSmall: boolean; logNorm?: LogNorm }): Attempt {
    const { matrix, real } = this, { rate } = matrix.growth;
    const excess = route.logNorm ? Math.max(0, 1 - route.logNorm.bound / rate) : 0;
    const legs = schedule(matrix, this.lengths, Math.min(LONGEST_REACH, CANCELLATION / excess));
    return {
      work: this.workOf(legs, TWO_DOUBLE_BITS),
      run: () => {
        const { results, products } = march(matrix, real.v, { ...route, legs });
        this.products += products;
        return results && results.map(real.restore);
      },
    };
  }

  /** In long numbers, with a radius in each entry. */
  long(route: { followsSmall: boolean; precision: Precision }): Attempt {
    const { matrix, real } = this, bits = bitsOf(route.precision);
    const legs = schedule(matrix, this.lengths, LONGEST_REACH);
    return {
      work: LONG_WORK * bits * this.workOf(legs, bits),
      run: () => marchLong(real, matrix, { ...route, legs }).map(real.restore),
    };
  }
}
