/** The way from time zero through all the times of one sign, in equal steps between each two. */
import { nearestDouble, type Ratio } from "../../../core/ball/decimal/mod.ts";
import type { Shifted } from "./shifted.ts";

/** The steps from one time to the next. */
export interface Leg {
  /** The place in the list of the time at its end, and the modulus of that time. */
  readonly index: number;
  readonly time: Ratio;
  readonly steps: number;
  /** The factor of B in the exponent of each step. */
  readonly step: Ratio;
}

/** The most that a step times the rate may be: the terms then grow by less than 2³⁷⁰. */
export const LONGEST_REACH = 256;

/** x·2ᵉ. */
export function scaledRatio([above, below]: Ratio, e: number): Ratio {
  return e >= 0 ? [above << BigInt(e), below] : [above, below << BigInt(-e)];
}

function minus([a, b]: Ratio, [c, d]: Ratio): Ratio {
  return [a * d - c * b, b * d];
}

/** The legs through these positive times, with steps of at most `reach` over B's rate. */
export function schedule(
  { exponent, growth }: Shifted,
  times: readonly Ratio[],
  reach: number,
): Leg[] {
  const sorted = times.map((time, index) => ({ time, index }))
    .sort((a, b) => Math.sign(Number(minus(a.time, b.time)[0])));
  return sorted.map(({ time, index }, k) => {
    const [above, below] = scaledRatio(minus(time, sorted[k - 1]?.time ?? [0n, 1n]), exponent);
    const wanted = Math.ceil(nearestDouble([above, below]) * growth.rate / reach);
    const steps = Math.max(1, wanted < Number.MAX_SAFE_INTEGER ? wanted : Number.MAX_SAFE_INTEGER);
    return { index, time, steps, step: [above, below * BigInt(steps)] };
  });
}

/** About how many products the legs take for each vector, at a precision of so many bits. */
export function productCount({ growth }: Shifted, legs: readonly Leg[], bits: number): number {
  return legs.reduce((count, { steps, step }) => {
    const reach = nearestDouble(step) * growth.rate;
    return count + steps * (reach + Math.sqrt(1.4 * bits * reach) + bits / 6);
  }, 0);
}
