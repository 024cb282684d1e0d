/** One attempt at a proof: refine, bound the error, locate the spectra, and scale back. */
import { BallMatrix } from "../../core/ball/ball_matrix.ts";
import { ldexp, pow2 } from "../../core/ball/binary64.ts";
import { down, subDown } from "../../core/ball/rounding.ts";
import { toDouble, widen } from "../../core/ball/sets.ts";
import { toComplex } from "../../core/ball/shape.ts";
import { allFinite, type Matrix, tabulate } from "../../core/linalg/matrix.ts";
import { schurEigenvalues } from "../../core/linalg/schur_form.ts";
import { maxRadius } from "../../core/plugin/score.ts";
import { byComparison, byKronecker, byWeights, hasPositiveSpectra } from "./bounds.ts";
import type { Operator, Technique } from "./bounds.ts";
import { leastRealPart } from "./direct.ts";
import type { Attempt } from "./equation.ts";
import { agree, hermitize } from "./floating.ts";
import { type Frame, inFrame } from "./frame.ts";
import { type Effort, type Linearization, refine } from "./refine.ts";

/** For every member of the input, `value` holds a solution of which `claims` are true. */
export interface Proof {
  readonly value: BallMatrix;
  readonly claims: readonly string[];
  readonly region?: BallMatrix;
  /** Whether the residual's radius is far above rounding error, as the input's radii make it. */
  readonly wide: boolean;
}

const EFFORTS: readonly Effort[] = [
  { residualSlices: 3, slices: 1, direct: false, stale: pow2(-36) },
  { residualSlices: 5, slices: 3, direct: true, stale: pow2(-52) },
];
/** The most unknowns for which the Kronecker form is tried first, to sharpen, and to rescue. */
const KRONECKER = { first: 64, sharpen: 400, rescue: 1024 };
/** The largest order at which Schur forms are computed only to sharpen a wide enclosure. */
const SHARPEN_ORDER = 200;

/** The techniques worth their cost, which depends on whether a wide proof is at hand by then. */
function* techniques(x: BallMatrix, effort: Effort, isWide: () => boolean): Iterable<Technique> {
  const unknowns = x.rows * x.cols;
  if (unknowns <= KRONECKER.first) yield byKronecker;
  yield byWeights;
  if (!isWide() || Math.max(x.rows, x.cols) <= SHARPEN_ORDER) yield byComparison(0);
  if (!isWide()) yield byComparison(1);
  const limit = effort.direct && !isWide() ? KRONECKER.rescue : KRONECKER.sharpen;
  if (unknowns > KRONECKER.first && unknowns <= limit) yield byKronecker;
}

function looksPositive({ direct, sides }: Linearization): boolean {
  return !direct || sides.every((side) => leastRealPart(schurEigenvalues(side.schur()!.t)) > 0);
}

/**
 * A ball around `value`'s double midpoint that holds `value` and lies within `isolation` of X̃,
 * which is a member of `value`. Undefined if there is none.
 */
function regionOf(value: BallMatrix, isolation: Matrix, frame: Frame): BallMatrix | undefined {
  const rounded = toDouble(value), inner = rounded.radii(), { rows, cols } = value;
  const { re } = tabulate(rows, cols, (i, j) => {
    const radius = ldexp(isolation.re[i * cols + j], frame.rows[i] + frame.cols[j]);
    return subDown(down(Math.min(radius, pow2(1023))), inner[i * cols + j]);
  });
  return re.every((r, i) => r >= inner[i]) ? BallMatrix.fromParts(rounded.mid, re) : undefined;
}

function symmetricRadii(radii: Matrix): Matrix {
  const { rows: n, re } = radii;
  return tabulate(n, n, (i, j) => Math.max(re[i * n + j], re[j * n + i]));
}

/**
 * Proofs with rising effort, computed as they are asked for. With `insist`, only those of the
 * equation's claim. `exact` says that the input has no radii.
 */
export function* proofs(
  { equation: given, start, frame }: Attempt,
  { insist, exact }: { readonly insist?: boolean; readonly exact: boolean },
): Iterable<Proof> {
  const hermitian = given.hermitian && agree(start, hermitize(start), 1e-4);
  const equation = { ...given, hermitian };
  let x = BallMatrix.exact(hermitian ? hermitize(start) : start), wide = false;
  for (const effort of EFFORTS) {
    const refined = refine(equation, x, effort);
    if (!refined) continue;
    const hints = refined.linearization, hopeful = equation.claim && looksPositive(hints);
    if (refined.converged && insist && !hopeful && effort.direct) return;
    if (!refined.converged) continue;
    x = refined.x;
    const raw = equation.residual(x, { slices: effort.residualSlices });
    const expansion = equation.expand(x, effort);
    if (!expansion || (insist && !hopeful)) continue;
    const operator: Operator = { expansion, hints, precision: effort };
    const residual = expansion.normalize?.(raw) ?? raw;
    // The error is real if F(X̃) is: then so are X̃ and all coefficients.
    const center = raw.isComplex ? toComplex(x) : x;
    for (const technique of techniques(x, effort, () => wide)) {
      const error = technique(operator, residual);
      if (!error || !allFinite(error.radii)) continue;
      const scaled = widen(center, hermitian ? symmetricRadii(error.radii) : error.radii);
      const there = hopeful && equation.expand(scaled, effort);
      const positive = there && hasPositiveSpectra({ ...operator, expansion: there });
      if (insist && !positive) continue;
      const value = inFrame(scaled, frame);
      const region = error.isolation && regionOf(value, error.isolation, frame);
      const claims = ["exists"];
      if (region || !error.isolation) claims.push("unique");
      if (!value.isComplex) claims.push("real");
      if (positive) claims.push(equation.claim!);
      wide = !exact && maxRadius(raw) > pow2(-76);
      yield { value, claims, region, wide };
    }
    if (wide) return;
  }
}
