/**
 * The test of an upper bound. Let the level γ² be above the squared gain at one frequency. If the
 * Hamiltonian has no imaginary eigenvalue, no singular value reaches γ at any frequency, so that by
 * continuity the norm is below γ. If it has some, the gain is higher between two of them.
 */
import { isExact, radiusExponent, sizeExponent } from "../../../core/ball/long/mod.ts";
import {
  add,
  BallMatrix,
  imagPart,
  midpoint,
  mignitude,
  realPart,
  scaleByPow2,
  select,
  subtract,
} from "../../../core/ball/matrix/mod.ts";
import { fromRows, indices } from "../../../core/linalg/dense/mod.ts";
import { failed, type Goal, verified } from "../../../core/plugin/mod.ts";
import { proveFromSpectrum } from "../../../engines/eigen/mod.ts";
import { derived } from "../../../engines/equations/mod.ts";
import type { Realization } from "../../../engines/norms/mod.ts";
import { balanced, sideByInertia, signOf } from "../../../engines/stability/mod.ts";
import { type Gain, gainAt } from "./gain.ts";
import { hamiltonianAt } from "./hamiltonian.ts";
import { isReal, LEVEL_MARGIN, middlesOf } from "./search.ts";

/** A level to be tested, as a point, and the gain that it lies above. */
export interface Trial {
  readonly level: BallMatrix;
  readonly gain: Gain;
}

/** The imaginary parts of the discs that may meet the axis, rising. */
function crossingsOf(values: BallMatrix): BallMatrix[] {
  const clear = mignitude(realPart(values)).re;
  return indices(values.cols).filter((k) => !(clear[k] > 0)).map((k) => select(values, [0], [k]))
    .filter((disc) => signOf(realPart(disc)) === 0).map(imagPart)
    .sort((x, y) => signOf(subtract(midpoint(x), midpoint(y))));
}

/** Frequencies between the crossings that are told apart. The mean keeps their precision. */
function candidatesOf(crossings: readonly BallMatrix[]): BallMatrix[] {
  return crossings.slice(1).flatMap((to, k) => {
    const from = crossings[k];
    if (signOf(subtract(to, from)) <= 0) return [];
    if (signOf(from) * signOf(to) < 0 && signOf(add(from, to)) === 0) {
      return [BallMatrix.zeros(1, 1)];
    }
    const [mean, geometric] = middlesOf(from.mid.re[0], to.mid.re[0]);
    const isWide = Math.abs(geometric) < Math.abs(mean) / 2;
    const middle = midpoint(scaleByPow2(add(from, to), -1));
    return isWide ? [middle, BallMatrix.exact(fromRows([[geometric]]))] : [middle];
  });
}

/** The highest of the gains between the crossings, if it is at least halfway to the level. */
function higherGain(
  system: Realization,
  crossings: readonly BallMatrix[],
  { level, gain, goal }: Trial & { readonly goal: Goal },
): Gain | undefined {
  let bar = scaleByPow2(add(level, gain.square), -1), best: Gain | undefined;
  for (const omega of candidatesOf(crossings)) {
    const next = isReal(system) && signOf(omega) < 0
      ? null
      : gainAt(system, omega, { ...goal, bar });
    if (next && signOf(subtract(next.square, bar)) > 0) [best, bar] = [next, next.square];
  }
  return best;
}

/** True proves that the squared norm of every member is below the level. A gain is a higher one. */
export function testLevel(system: Realization, trial: Trial, goal: Goal): boolean | Gain {
  const { level, gain } = trial, excess = subtract(level, gain.square);
  if (signOf(excess) <= 0) return false;
  // R may be as nearly singular as the level is near the gain.
  const lost = Math.max(0, sizeExponent(level) - sizeExponent(excess));
  const inputs = [system.a, system.b, system.c, system.d];
  const h = derived(inputs, lost, (precision) => hamiltonianAt(system, level, precision));
  if (!h?.isFinite()) return false;
  // Radii that hide what the search in floating point could have missed leave nothing to find.
  const isSharp = radiusExponent(gain.square) < sizeExponent(level) + Math.log2(LEVEL_MARGIN);
  const settled = verified(BallMatrix.zeros(1, 1), []);
  const found = proveFromSpectrum({ a: h }, goal, {
    conclude({ values }) {
      const crossings = crossingsOf(values);
      if (crossings.length === 0) return { ...settled, verdict: true };
      const higher = isSharp && higherGain(system, crossings, { ...trial, goal });
      return higher ? { ...settled, verdict: higher } : failed("an eigenvalue may be imaginary");
    },
  });
  if (found.status === "verified") return found.verdict;
  return !isExact(h) && sideByInertia(balanced(h), false) !== null;
}
