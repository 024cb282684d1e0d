/** The three ways to bound the inverse of Z ↦ PZ + ZS, and the two to locate its spectra. */
import {
  add,
  addIdentity,
  adjoint,
  BallMatrix,
  hadamard,
  negate,
} from "../../core/ball/matrix/mod.ts";
import type { Precision } from "../../core/ball/product/mod.ts";
import { hypotUp } from "../../core/ball/scalar/mod.ts";
import {
  accretiveBound,
  comparisonBound,
  hasPositiveSpectrum,
  isPositiveDefinite,
  kroneckerBound,
  lyapunovBound,
  reduce,
} from "../../core/ball/verify/mod.ts";
import { identity, scale } from "../../core/linalg/dense/mod.ts";
import { entrywiseError, type ErrorBound, normwiseError } from "./contraction.ts";
import type { Expansion } from "./equation.ts";
import { isAdjointOf, isSameSet } from "./floating.ts";
import type { Linearization } from "./refine.ts";
import { AXIS, type Line, lineOfSide } from "./solver.ts";

/** An expansion at X̃, with floating-point hints on which no bound depends. */
export interface Operator {
  readonly expansion: Expansion;
  readonly hints: Linearization;
  readonly precision: Precision;
}

/** A way to bound the error of X̃, given the normalized residual R. */
export type Technique = (operator: Operator, residual: BallMatrix) => ErrorBound | null;

function sidesOf({ left, right }: Expansion): BallMatrix[] {
  return [left, adjoint(right)];
}

/** The precision for inverses: one slice fewer, as their errors enter the bound at second order. */
function lower({ slices = 2 }: Precision): Precision {
  return { slices: slices - 1 };
}

/** Encloses turn·M + shift·I. */
function move(m: BallMatrix, { turn, shift }: Line): BallMatrix {
  if (Math.abs(turn.re) === 1 && turn.im === 0 && shift.im === 0) {
    return addIdentity(turn.re > 0 ? m : negate(m), shift.re);
  }
  const factor = BallMatrix.exact(scale(identity(1), turn));
  return add(hadamard(m, factor), BallMatrix.exact(scale(identity(m.rows), shift)));
}

/** By Lyapunov's inequality with the weight I, if the Hermitian parts of both sides are definite. */
export const byFieldOfValues: Technique = ({ expansion }, residual) => {
  const sign = expansion.left.mid.re[0] < 0 ? negate : (m: BallMatrix): BallMatrix => m;
  const left = accretiveBound(sign(expansion.left));
  const right = left && (areAlike(expansion) ? left : accretiveBound(sign(expansion.right)));
  const error = right && normwiseError({ left, right, stretch: 1 }, residual, expansion.curvature);
  return error && sign === negate ? { ...error, persists: false } : error;
};

/** Whether S is the set P or the set Pᴴ. */
function areAlike({ left, right }: Expansion): boolean {
  return left === right || isAdjointOf(left, right);
}

/** By Lyapunov's inequality on each side of a line that separates the spectra. */
export const byWeights: Technique = ({ expansion, hints, precision }, residual) => {
  const weights = hints.solver.weights();
  if (!weights) return null;
  const { line } = weights, stretch = hypotUp(line.turn.re, line.turn.im);
  const [p, s] = sidesOf(expansion).map((m, i) => line === AXIS ? m : move(m, lineOfSide(line, i)));
  const left = lyapunovBound(p, weights.sides[0], precision);
  const right = left && (isSameSet(p, s) ? left : lyapunovBound(s, weights.sides[1], precision));
  if (!left || !right) return null;
  const error = normwiseError({ left, right, stretch }, residual, expansion.curvature);
  return error && line !== AXIS ? { ...error, persists: false } : error;
};

/** By comparison in one of the bases of `Side`. */
export function byComparison(kind: number): Technique {
  return ({ expansion, hints, precision }, residual) => {
    const [left, right] = sidesOf(expansion).map((m, i) => {
      const basis = hints.sides[i].bases[kind]();
      return basis && reduce(m, basis, lower(precision));
    });
    if (!left || !right) return null;
    return entrywiseError(comparisonBound(left, right), residual, expansion.curvature);
  };
}

/** By the inverse of the operator's full matrix. */
export const byKronecker: Technique = ({ expansion, precision }, residual) => {
  const bound = kroneckerBound(expansion.left, expansion.right, lower(precision));
  return bound && entrywiseError(bound, residual, expansion.curvature);
};

/** True proves Re λ > 0 for all eigenvalues of all members of P and of S. */
export function hasPositiveSpectra({ expansion, hints, precision }: Operator): boolean {
  const weights = hints.solver.weights();
  const sides = expansion.left === expansion.right ? [expansion.left] : sidesOf(expansion);
  return sides.every((m, i) =>
    isPositiveDefinite(m) ||
    (weights?.line === AXIS && lyapunovBound(m, weights.sides[i], precision)) ||
    hints.sides[i].bases.some((find) => {
      const basis = find(), reduced = basis && reduce(m, basis, lower(precision));
      return reduced && hasPositiveSpectrum(reduced);
    })
  );
}
