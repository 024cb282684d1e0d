/** The spectral radius of a closed loop that is known to be stable. */
import { deferred, isBounded } from "../../../core/ball/long/mod.ts";
import { BallMatrix, intersect, subtract } from "../../../core/ball/matrix/mod.ts";
import { multiply, type Precision } from "../../../core/ball/product/mod.ts";
import { fromRows } from "../../../core/linalg/dense/mod.ts";
import { type Enclosure, type Goal, lacking } from "../../../core/plugin/mod.ts";
import { leftDivided } from "../../../engines/control/mod.ts";
import { noted } from "../../../engines/equations/mod.ts";
import { fromSpectrum } from "../../../engines/stability/mod.ts";
import type { DareInput } from "../input.ts";

/** All that two doubles hold. */
const PRECISION = { slices: 4 };

/** The proof with the extra `radius`, which is never much wider than [0, 1]. */
export function withRadius({ a, b, e }: DareInput, proof: Enclosure, goal: Goal): Enclosure {
  const { gain } = proof.extras!;
  const loopAt = (precision: Precision): BallMatrix => subtract(a, multiply(b, gain, precision));
  const loop = leftDivided(
    e,
    gain.long ? loopAt(gain.long) : deferred(loopAt(PRECISION), [a, b, gain], loopAt),
  );
  const sharp = loop && fromSpectrum(loop, true, { ...goal, entrywise: false }).value;
  const stable = BallMatrix.fromParts(fromRows([[0.5]]), Float64Array.of(0.5));
  const radius = sharp && isBounded(sharp) ? intersect(sharp, stable) : stable;
  const whole = { ...proof, extras: { gain, radius } };
  if (lacking(proof, goal) > 0 || lacking(whole, goal) === 0) return whole;
  return noted(whole, "The spectral radius has fewer digits than X, as it is more sensitive.");
}
