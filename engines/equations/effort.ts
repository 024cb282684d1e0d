/** What the engine tries, in the order of cost. No bound depends on these choices. */
import { pow2 } from "../../core/ball/scalar/mod.ts";
import { type Matrix, maxAbs, normFrobenius } from "../../core/linalg/dense/mod.ts";
import { byComparison, byFieldOfValues, byKronecker, byWeights, type Technique } from "./bounds.ts";
import { spectrumOf } from "./diagnosis.ts";
import type { Effort, Linearization } from "./refine.ts";

/** Enough for 16 digits of a well-conditioned equation, by matrix products alone. */
const FIRST: Effort = {
  thrifty: true,
  residualSlices: 3,
  slices: 2,
  direct: false,
  stale: pow2(-36),
};
/** Sharper residuals, which at large orders cost less than Schur forms. */
const SECOND: Effort = { ...FIRST, thrifty: false, residualSlices: 5 };
/** Schur forms, renewed whenever the iterate moves, and products to the full 106 bits. */
const LAST: Effort = { residualSlices: 5, slices: 4, direct: true, stale: pow2(-52) };

/**
 * The Kronecker form gives the sharpest bound, at the cube of the number of unknowns. These are the
 * most unknowns for which it is tried first, after the other techniques, and at the last effort.
 */
const KRONECKER = { first: 64, sharpen: 400, rescue: 1024 };
/** The factors of the two tolerances of `looksSingular`, within which no Kronecker form helps. */
const CANCELLATION = { rounding: 1e-14, root: 4 };
/** Above this order a Schur form costs more than a second try with Smith's iteration. */
const LARGE_ORDER = 200;

/** What one search may still spend on large Kronecker forms, each the cube of its unknowns. */
export interface Budget {
  left: number;
}

/** Enough for two of the largest. Without a limit, a search with many candidates takes minutes. */
export function newBudget(): Budget {
  return { left: 2 * KRONECKER.rescue ** 3 };
}

function putsOffSchur({ direct, sides }: Linearization): boolean {
  return !direct && sides.some(({ matrix }) => matrix.rows > LARGE_ORDER);
}

/**
 * Whether an eigenvalue of P cancels one of S: within rounding error, or within the root of the
 * residual, which is how far Newton's method stops short of a double solution.
 */
function looksSingular({ sides, expansion }: Linearization, residual: Matrix): boolean {
  const [p, s] = sides.map((side) => spectrumOf(side.schur()?.t ?? side.matrix));
  const tolerance = Math.max(
    CANCELLATION.rounding * Math.max(...sides.map(({ matrix }) => maxAbs(matrix))),
    expansion.curvature ? CANCELLATION.root * Math.sqrt(normFrobenius(residual)) : 0,
  );
  return p.some((z) => s.some((w) => Math.hypot(z.re + w.re, z.im - w.im) <= tolerance));
}

/** The first effort, or the one after an effort and what it arrived at; null after the last. */
export function nextEffort(effort?: Effort, reached?: Linearization): Effort | null {
  if (!effort) return FIRST;
  if (effort === FIRST && reached && putsOffSchur(reached)) return SECOND;
  return effort === LAST ? null : LAST;
}

/** The techniques to try. Costly ones are left out once the input's radii limit a proof (`isWide`). */
export function* techniques(
  effort: Effort,
  linearization: Linearization,
  { isWide, budget, residual }: {
    isWide(): boolean;
    readonly budget: Budget;
    readonly residual: Matrix;
  },
): Iterable<Technique> {
  const [left, right] = linearization.sides, unknowns = left.matrix.rows * right.matrix.rows;
  if (unknowns <= KRONECKER.first) yield byKronecker;
  if (effort === FIRST && putsOffSchur(linearization)) yield byFieldOfValues;
  yield byWeights;
  if (putsOffSchur(linearization)) return;
  yield byComparison(0);
  if (!isWide()) yield byComparison(1);
  const limit = effort.direct && !isWide() ? KRONECKER.rescue : KRONECKER.sharpen;
  if (unknowns <= KRONECKER.first || unknowns > limit || unknowns ** 3 > budget.left) return;
  if (unknowns > KRONECKER.sharpen && looksSingular(linearization, residual)) return;
  budget.left -= unknowns ** 3;
  yield byKronecker;
}
