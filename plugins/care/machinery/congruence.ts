/**
 * A change of state x′ = Tx, for a pair (A, G) that is barely stabilizable. There X is huge in some
 * directions and the closed loop is far from normal. With TᴴT ≈ X both are tame: X = TᴴX′T, where
 * X′ ≈ I solves the equation of TAT⁻¹, TGTᴴ and T⁻ᴴQT⁻¹ (docs/proofs/equations.md, "Congruence").
 */
import {
  adjoint,
  BallMatrix,
  magnitude,
  midpoint,
  subtract,
  widen,
} from "../../../core/ball/matrix/mod.ts";
import { multiply } from "../../../core/ball/product/mod.ts";
import { ldexp } from "../../../core/ball/scalar/mod.ts";
import { hermitianPart, solve } from "../../../core/ball/verify/mod.ts";
import * as plain from "../../../core/linalg/dense/mod.ts";
import { diagonal, type Matrix } from "../../../core/linalg/dense/mod.ts";
import { cholesky } from "../../../core/linalg/factor/mod.ts";
import {
  type Attempt,
  attempts,
  type Restored,
  symmetricRadii,
} from "../../../engines/equations/mod.ts";
import type { CareInput } from "../input.ts";
import { bySchur, stabilizingSolutions } from "./approximation.ts";
import { looksHermitian, RICCATI } from "./equation.ts";
import { gainFactor } from "./prepare.ts";

/** T is ill conditioned, so the change of state is made at the highest precision. */
const PRECISION = { slices: 5, refinements: 4 };
/** A round gains about a factor of 1/REGULARIZATION, and these exhaust that precision. */
const MAX_ROUNDS = 8;
/** This multiple of I, added to G, keeps the solution below about its inverse. */
const REGULARIZATION = 1e-8;
/** Directions in which the solution is smaller, beside its largest entry, are stretched no more. */
const FLOOR = 1e-5;
/** A solution of at most this size needs no further change of state. */
const TAME = 16;

/** Encloses TXTᴴ. */
function congruent(t: BallMatrix, x: BallMatrix): BallMatrix {
  return multiply(multiply(t, x, PRECISION), adjoint(t), PRECISION);
}

/** Encloses the coefficients in the state Tx. Null if T is not proved nonsingular. */
function inState({ a, g, q, b, r }: CareInput, t: BallMatrix): CareInput | null {
  const divided = (x: BallMatrix): BallMatrix | null => solve(adjoint(t), adjoint(x), PRECISION);
  const aAdjoint = divided(multiply(t, a, PRECISION)), half = divided(q);
  const weight = half && divided(half);
  if (!aAdjoint || !weight) return null;
  // T magnifies the radii of B once, but those of G twice.
  const moved = b && multiply(t, b, PRECISION);
  const reach = moved && r ? multiply(moved, gainFactor(moved, r), PRECISION) : congruent(t, g);
  return { a: adjoint(aAdjoint), g: reach, q: weight };
}

/** A floating-point solution for a slightly larger G, which is easier to find unless Q is indefinite. */
function regularized(input: CareInput): Matrix | null {
  const scaled = RICCATI.rescale(input, { balance: new Int32Array(input.a.rows), size: 0 });
  const g = BallMatrix.exact(plain.addIdentity(scaled.g.mid, REGULARIZATION));
  return bySchur({ ...scaled, g }) ?? bySchur(scaled);
}

/** A superset with a Hermitian midpoint and symmetric radii. */
function evened(x: BallMatrix): BallMatrix {
  const center = midpoint(hermitianPart(x));
  return widen(center, symmetricRadii(magnitude(subtract(x, center))));
}

/** Encloses X = TᴴX′T, and the gain R⁻¹(TB)ᴴX′T, in which less cancels than in R⁻¹BᴴX. */
function restored(input: CareInput, t: BallMatrix, tame: BallMatrix): Restored {
  const { b, r } = input, x = congruent(adjoint(t), tame);
  const value = looksHermitian(input) ? evened(x) : x;
  if (!b || !r) return { value };
  const gain = multiply(gainFactor(multiply(t, b, PRECISION), r), tame, PRECISION);
  return { value, extras: { gain: multiply(gain, t, PRECISION) } };
}

/** Attempts in a state where the solution is tame; none if it is so already, or never becomes so. */
export function* attemptsInTameState(input: CareInput): Iterable<Attempt> {
  const [{ balance, size }] = RICCATI.scalings(input);
  let t = BallMatrix.exact(diagonal(Float64Array.from(balance, (e) => ldexp(1, (size >> 1) - e))));
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const moved = inState(input, t), x = moved && regularized(moved);
    if (!moved || !x) return;
    const largest = plain.maxAbs(x);
    if (largest <= TAME) {
      if (round === 0) return;
      const restore = (value: BallMatrix): Restored => restored(input, t, value);
      for (const attempt of attempts(RICCATI, moved, stabilizingSolutions)) {
        yield { ...attempt, restore };
      }
      return;
    }
    const factor = cholesky(plain.addIdentity(x, Math.min(1, FLOOR * largest))) ??
      cholesky(plain.addIdentity(x, 1));
    if (!factor) return;
    t = BallMatrix.exact(plain.multiply(factor, t.mid));
  }
}
