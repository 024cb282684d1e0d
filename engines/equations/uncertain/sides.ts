/** The spectra of a side of the derivative (docs/proofs/uncertain.md, "The wanted solution"). */
import { addIdentity, BallMatrix } from "../../../core/ball/matrix/mod.ts";
import { ldexp } from "../../../core/ball/scalar/mod.ts";
import {
  hasPositiveSpectrum,
  isPositiveDefinite,
  lyapunovBound,
  reduce,
} from "../../../core/ball/verify/mod.ts";
import { balance, diagonal, identity, type Matrix } from "../../../core/linalg/dense/mod.ts";
import { hermitianPart } from "../../../core/linalg/hermitian/mod.ts";
import { solveLyapunov } from "../../../core/linalg/sylvester/mod.ts";
import { sideOf } from "../side.ts";
import type { Solution } from "./deviations.ts";
import { Form } from "./form.ts";

const PRECISION = { slices: 2 };

/** True proves Re λ > 0 for all eigenvalues of all members. */
function isPositiveBall(m: BallMatrix | null): boolean {
  if (!m) return false;
  if (isPositiveDefinite(m)) return true;
  const weight = solveLyapunov(m.mid, identity(m.rows));
  if (weight && lyapunovBound(m, hermitianPart(weight), PRECISION)) return true;
  return sideOf(m.mid).bases.some((find) => {
    const basis = find(), reduced = basis && reduce(m, basis, PRECISION);
    return reduced && hasPositiveSpectrum(reduced);
  });
}

function constant(x: Matrix): Form {
  return Form.constant(BallMatrix.exact(x));
}

/** True proves that the Hermitian part of the form is positive definite at the solution. */
function isDefiniteAt(solution: Solution, form: Form): boolean {
  const spread = solution.spread(form);
  return spread >= 0 && isPositiveDefinite(addIdentity(form.center, -spread));
}

/** By Lyapunov's inequality: MH + HMᴴ ≻ 0 for a weight H ≻ 0. */
function isPositiveByWeight(solution: Solution, m: Form): boolean {
  const weight = solveLyapunov(m.center.mid, identity(m.center.rows));
  const h = weight && constant(hermitianPart(weight));
  return h !== null && isPositiveDefinite(h.center) && isDefiniteAt(solution, m.times(h));
}

/** For a nearly diagonal M, by M + Mᴴ ≻ 0, after the congruence that evens the diagonal. */
function isPositiveByDiagonal(solution: Solution, m: Form): boolean {
  const { rows: n, re } = m.center.mid;
  const d = constant(
    diagonal(Float64Array.from({ length: n }, (_, i) => 1 / Math.sqrt(re[i * n + i]))),
  );
  return d.center.isFinite() && isDefiniteAt(solution, d.times(m).times(d));
}

/** V⁻¹MV. */
function similar(m: Form, basis: Matrix): Form {
  return constant(basis).inverse().times(m).times(constant(basis));
}

/**
 * True proves Re λ > 0 for all eigenvalues of the side M at the solution. If a rough enclosure of M
 * is too wide for that, it is enclosed sharply in a basis that nearly diagonalizes it, and at last
 * by norms.
 */
export function isPositiveAt(solution: Solution, side: Form): boolean {
  if (!side.center.isFinite()) return false;
  const m = similar(
    side,
    diagonal(Float64Array.from(balance(side.center.mid), (e) => ldexp(1, e))),
  );
  if (isPositiveBall(solution.rough(m))) return true;
  const basis = sideOf(m.center.mid).bases[0](), t = basis && similar(m, basis.vectors);
  if (t?.center.isFinite()) {
    if (isPositiveBall(solution.sharp(t)) || isPositiveByDiagonal(solution, t)) return true;
  }
  return isPositiveByWeight(solution, m);
}
