/** How far a result is from what was asked, and whether a round has helped. None of it is a bound. */
import {
  BITS_PER_DIGIT,
  digitsNeeded,
  type Goal,
  lacking,
  logParts,
  type Proof,
} from "../../core/plugin/mod.ts";
import type { Spectrum } from "./spectrum.ts";

/** What a result lacks. */
export interface Lack {
  /** Digits of the goal. */
  readonly goal: number;
  /** Bits of its small entries. */
  readonly small: number;
}

/** The first round leaves an entry its digits down to this many bits below the largest. */
const TINY_BITS = 30;

/** Small entries count down to 2^floor. Of an inexact input, only tiny ones can gain. */
export function lackOf(
  proof: Proof,
  goal: Goal,
  { floor, exact }: { readonly floor?: number; readonly exact: boolean },
): Lack {
  let small = 0;
  if (proof.status === "verified" && floor !== undefined) {
    const { mid, rad } = logParts(proof.value, true), needed = digitsNeeded(goal) * BITS_PER_DIGIT;
    const top = exact ? Infinity : logParts(proof.value).mid[0] - TINY_BITS;
    for (let i = 0; i < rad.length; i++) {
      if (mid[i] < top) small = Math.max(small, rad[i] + needed - Math.max(mid[i], floor));
    }
  }
  return { goal: lacking(proof, goal), small };
}

/** Measures in bits, of which one falls if a round helps. Radii that have their digits do not count. */
export function profileOf(
  { values, vectors, clusters }: Spectrum,
  goal: Goal,
  lack: Lack,
): number[] {
  const { mid, rad } = logParts(values, true), needed = digitsNeeded(goal) * BITS_PER_DIGIT;
  const wide = Array.from(rad).filter((r, i) => !(r + needed <= mid[i]));
  const lacks = [lack.goal * BITS_PER_DIGIT, lack.small].map((bits) => Math.min(bits, 1e9));
  return [
    Math.max(...wide),
    vectors ? logParts(vectors).rad[0] : 0,
    -2 * clusters.length,
    ...lacks,
  ];
}
