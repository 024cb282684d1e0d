/**
 * The sign and the principal square root by Newton's method in ball arithmetic. The map
 * x ← (x + 1/x)/2 keeps each half-plane and the imaginary axis, and so does a positive scaling. So
 * ρ(X² − I) < 1 for an iterate proves that no eigenvalue began on the axis, and the sign is
 * X(X²)^(−1/2), by the binomial series (docs/proofs/functions.md).
 */
import { bitsOf } from "../../core/ball/long/mod.ts";
import { add, addIdentity, type BallMatrix, scaleByPow2 } from "../../core/ball/matrix/mod.ts";
import { multiply, type Precision } from "../../core/ball/product/mod.ts";
import { inverse } from "../../core/ball/verify/mod.ts";
import { Carried, scoped } from "../../core/kernel/mod.ts";
import type { Effort } from "./function.ts";
import { type Series, sumSeries } from "./series.ts";
import { logRadiusOf, nearestExponent } from "./steering.ts";

/** Each scaled step halves the exponents of the spectrum; these span the range of doubles. */
const SCALED_STEPS = 16;
/** The series is cheaper than a step once its terms gain this many bits, or this share of all. */
const READY = { bits: 2, share: 1 / 64 };
/** Refinements of an inverse, which an ill-conditioned iterate needs. */
export const REFINEMENTS = 3;

/** (1 + z)^(−1/2). */
const INVERSE_ROOT: Series = (k) => [1n - 2n * k, 2n * k];

/** What is wanted is Y·M^(−1/2), at every step. */
interface Iterate {
  readonly y: BallMatrix;
  readonly m: BallMatrix;
}

/** The next iterate, or null if an inverse is not proved. */
type Step = (now: Iterate, scaled: boolean) => Iterate | null;

function finish({ y, m }: Iterate, precision: Precision): BallMatrix | null {
  const z = addIdentity(m, -1);
  if (!(logRadiusOf(z) < -READY.bits - READY.share * bitsOf(precision))) return null;
  const factor = sumSeries(z, INVERSE_ROOT, precision);
  return factor && multiply(y, factor, precision);
}

function converge(first: Iterate, step: Step, { precision, steps }: Effort): BallMatrix | null {
  return scoped(() => {
    const state = new Carried<Iterate | null>(() => first);
    for (let count = 0; state.value; count++) {
      const value = scoped(() => finish(state.value!, precision));
      if (value || count >= steps) return value;
      state.update((now) => step(now!, count < SCALED_STEPS));
    }
    return null;
  });
}

/** 2ᵉX and its inverse, where e is the multiple of `unit` that evens out their spectral radii. */
function evenPair(
  x: BallMatrix,
  precision: Precision,
  unit: number,
): { e: number; direct: BallMatrix; inverted: BallMatrix } | null {
  const inverted = inverse(x, { ...precision, refinements: REFINEMENTS });
  if (!inverted) return null;
  const e = unit && unit * nearestExponent((logRadiusOf(inverted) - logRadiusOf(x)) / 2 / unit);
  return { e, direct: scaleByPow2(x, e), inverted: scaleByPow2(inverted, 0 - e) };
}

/** Encloses the sign of every member. A result proves that no eigenvalue is on the imaginary axis. */
export function encloseSign(a: BallMatrix, effort: Effort): BallMatrix | null {
  const withSquare = (y: BallMatrix): Iterate => ({ y, m: multiply(y, y, effort.precision) });
  return converge(withSquare(a), ({ y }, scaled) => {
    const pair = evenPair(y, effort.precision, scaled ? 1 : 0);
    return pair && withSquare(scaleByPow2(add(pair.direct, pair.inverted), -1));
  }, effort);
}

/**
 * Encloses the principal root of every member, by the product form of the iteration of Denman and
 * Beavers, in which M is the square of Newton's iterate from √A. A result proves that no eigenvalue
 * is zero or negative.
 */
export function encloseRoot(a: BallMatrix, effort: Effort): BallMatrix | null {
  return converge({ y: a, m: a }, ({ y, m }, scaled) => {
    const pair = evenPair(m, effort.precision, scaled ? 2 : 0);
    if (!pair) return null;
    const product = multiply(y, addIdentity(pair.inverted, 1), effort.precision);
    return {
      y: scaleByPow2(product, pair.e / 2 - 1),
      m: scaleByPow2(addIdentity(add(pair.direct, pair.inverted), 2), -2),
    };
  }, effort);
}
