/** The derivative Z ↦ PZ + ZS for first-order forms: its transposed solve, and its spectra. */
import { BallMatrix } from "../../../core/ball/matrix/mod.ts";
import {
  hasPositiveSpectrum,
  isPositiveDefinite,
  lyapunovBound,
  reduce,
} from "../../../core/ball/verify/mod.ts";
import {
  applyBalance,
  balance,
  identity,
  type Matrix,
  transpose,
} from "../../../core/linalg/dense/mod.ts";
import { hermitianPart } from "../../../core/linalg/hermitian/mod.ts";
import { schur } from "../../../core/linalg/schur/mod.ts";
import { solveLyapunov, sylvesterSolver } from "../../../core/linalg/sylvester/mod.ts";
import { inFrame, inverted, isUneven, opposite, pointInFrame, similarity } from "../frame.ts";
import { sideOf } from "../side.ts";
import type { Solution } from "./deviations.ts";
import { Form } from "./form.ts";

const PRECISION = { slices: 2 };

/** The floating-point map from C to the Y with PᵀY + YSᵀ = C. */
export function transposedSolver(p: Matrix, s: Matrix): (c: Matrix) => Matrix | null {
  const sides = [p, s].map((m) => transpose(m)), [d1, d2] = sides.map((m) => balance(m));
  const left = schur(applyBalance(sides[0], d1)), right = schur(applyBalance(sides[1], d2));
  if (!left || !right) return () => null;
  const solve = sylvesterSolver(left, right), frame = { rows: d1, cols: opposite(d2) };
  if (!isUneven(Int32Array.from([...d1, ...d2]))) return solve;
  return (c) => {
    const y = solve(pointInFrame(c, inverted(frame)));
    return y && pointInFrame(y, frame);
  };
}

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

/**
 * True proves Re λ > 0 for all eigenvalues of the side M at the solution. If a rough enclosure of M
 * is too wide for that, V⁻¹MV is enclosed sharply, in a basis V that nearly diagonalizes it.
 */
export function isPositiveAt(solution: Solution, side: Form): boolean {
  if (!side.center.isFinite()) return false;
  const frame = similarity(balance(side.center.mid)), rough = solution.rough(side);
  if (isPositiveBall(rough && inFrame(rough, frame))) return true;
  const basis = sideOf(pointInFrame(side.center.mid, frame)).bases[0]();
  if (!basis) return false;
  const unbalanced = { rows: frame.cols, cols: new Int32Array(frame.cols.length) };
  const v = Form.constant(BallMatrix.exact(pointInFrame(basis.vectors, unbalanced)));
  return isPositiveBall(solution.sharp(v.inverse().times(side).times(v)));
}
