/**
 * Weights for the inertia theorems, in floating point. Newton's iteration for S = sign M, applied to
 * [M Q; 0 −Mᴴ], ends with Q∞ = (1/π)∫(iω − M)⁻¹Q(iω − M)⁻ᴴ dω. Then P = −(SQ∞ + Q∞Sᴴ)/4 has
 * −(MP + PMᴴ) = Π₊QΠ₊ᴴ + Π₋QΠ₋ᴴ ⪰ Q/2, for the projectors Π± = (I ± S)/2. Lyapunov's equation
 * itself would be singular for a spectrum that is symmetric about the axis.
 */
import { scoped } from "../../core/kernel/mod.ts";
import {
  addIdentity,
  addScaled,
  adjoint,
  allFinite,
  hermitianPart,
  identity,
  type Matrix,
  maxAbs,
  multiply,
  scale,
  subtract,
} from "../../core/linalg/dense/mod.ts";
import { quickInverse } from "../../core/linalg/factor/mod.ts";

/** Scaled steps resolve any spectrum that doubles can tell from the axis in fewer than this. */
const MOST_STEPS = 60;
/** After a step of this relative size the error is about its square, which is ample for a weight. */
const SETTLED = 1e-5;

function signWeight(m: Matrix, q: Matrix): Matrix | null {
  for (let step = 0; step < MOST_STEPS; step++) {
    const found = quickInverse(m);
    if (!found) return null;
    const { inverse, logDeterminant } = found, size = Math.exp(logDeterminant / m.rows);
    const next = addScaled(scale(m, 0.5 / size), 0.5 * size, inverse);
    const settled = maxAbs(subtract(next, m)) <= SETTLED * maxAbs(next);
    q = addScaled(
      scale(q, 0.5 / size),
      0.5 * size,
      multiply(multiply(inverse, q), adjoint(inverse)),
    );
    m = next;
    if (settled) return hermitianPart(scale(multiply(m, q), -0.5));
  }
  return null;
}

/** A Hermitian P for which −(MP + PMᴴ), or P − MPMᴴ, should be about I/2 or more. */
export function inertiaWeight(m: Matrix, discrete: boolean): Matrix | null {
  const weight = scoped(() => {
    if (!discrete) return signWeight(m, identity(m.rows));
    // For W = (M + I)⁻¹ and N = I − 2W, NP + PNᴴ = 2W(MPMᴴ − P)Wᴴ.
    const w = quickInverse(addIdentity(m, 1))?.inverse;
    return w ? signWeight(addIdentity(scale(w, -2), 1), scale(multiply(w, adjoint(w)), 2)) : null;
  });
  return weight && allFinite(weight) ? weight : null;
}
