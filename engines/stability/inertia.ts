/**
 * The inertia theorem (Ostrowski and Schneider; Taussky). If P is Hermitian and −(MP + PMᴴ) ≻ 0, no
 * eigenvalue of M is imaginary, and as many lie to the right as P has negative ones. With
 * P − MPMᴴ ≻ 0 the same holds for the unit circle and its outside. One P serves every member.
 */
import {
  addIdentity,
  adjoint,
  BallMatrix,
  magnitude,
  negate,
  realPart,
  subtract,
} from "../../core/ball/matrix/mod.ts";
import { multiply } from "../../core/ball/product/mod.ts";
import { hasPositiveSpectrum, isPositiveDefinite, reduce } from "../../core/ball/verify/mod.ts";
import { scoped } from "../../core/kernel/mod.ts";
import { identity, indices, pick } from "../../core/linalg/dense/mod.ts";
import { hermitianEigen } from "../../core/linalg/hermitian/mod.ts";
import { signOf } from "./ends.ts";
import { inertiaWeight } from "./weight.ts";

/** `stable`: all eigenvalues are strictly inside the region. `unstable`: one is strictly outside. */
export type Side = "stable" | "unstable";

/** True proves that the Hermitian P has a negative eigenvalue. */
function hasNegativeDirection(p: BallMatrix): boolean {
  const found = hermitianEigen(p.mid);
  if (!found) return false;
  const v = BallMatrix.exact(pick(found.vectors, indices(p.rows), [0]));
  return signOf(realPart(multiply(adjoint(v), multiply(p, v)))) < 0;
}

/** The side of every member. Either answer also proves that no eigenvalue lies on the edge. */
export function sideByInertia(m: BallMatrix, discrete: boolean): Side | null {
  return scoped(() => {
    const weight = m.isFinite() && inertiaWeight(m.mid, discrete);
    if (!weight) return null;
    const p = BallMatrix.exact(weight), half = multiply(m, p);
    const decrease = discrete ? subtract(p, multiply(half, adjoint(m))) : negate(half);
    if (!isPositiveDefinite(decrease)) return null;
    return isPositiveDefinite(p) ? "stable" : hasNegativeDirection(p) ? "unstable" : null;
  });
}

/**
 * True proves every member stable, by scaled Gershgorin discs: those of −M, or of I − |M|, since
 * ρ(M) ≤ ρ(|M|). For a positive system this loses nothing, however wide its radii.
 */
export function isStableByComparison(m: BallMatrix, discrete: boolean): boolean {
  return scoped(() => {
    const shifted = discrete ? addIdentity(BallMatrix.exact(magnitude(m)), -1) : m;
    const basis = { vectors: identity(m.rows), sizes: [m.rows] };
    const reduced = m.isFinite() && reduce(negate(shifted), basis, {});
    return Boolean(reduced && hasPositiveSpectrum(reduced));
  });
}
