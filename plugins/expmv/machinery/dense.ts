/** For a small A: the whole exponential, whose cost grows only with the logarithm of ‖tA‖. */
import type { Ratio } from "../../../core/ball/decimal/mod.ts";
import { fromRatio, inTwoDoubles, slicesOf } from "../../../core/ball/long/mod.ts";
import { BallMatrix, hadamard, type SparseBallMatrix } from "../../../core/ball/matrix/mod.ts";
import { multiply } from "../../../core/ball/product/mod.ts";
import type { Goal } from "../../../core/plugin/mod.ts";
import { exponential } from "../../../engines/exponential/mod.ts";

/** Up to this order the dense exponential's memory counts as a constant. */
export const DENSE_ORDER = 1000;
/** The most slices that two doubles hold. */
const SHORT = { slices: 5 };

/** About how many operations of the sparse kernel take as long, for this ‖tA‖. */
export function denseWork(n: number, norm: number): number {
  return (8 + Math.log2(1 + norm)) * (n * n * n / 10 + 1e5);
}

/** exp(tA)V, or why there is none. The exponential aims at `goal`. */
export function denseAction(
  { a, v }: { readonly a: SparseBallMatrix; readonly v: BallMatrix },
  time: Ratio,
  goal: Goal,
): BallMatrix | string {
  const scaled = hadamard(inTwoDoubles(BallMatrix.described(a, a.beyond)), fromRatio(time));
  if (!scaled.isFinite()) return "the time times A overflows binary64";
  const proof = exponential(scaled, goal);
  if (proof.status === "failed") return proof.reason;
  const { value } = proof, precision = value.long ? { slices: slicesOf(value) } : SHORT;
  return multiply(value, inTwoDoubles(v), precision);
}
