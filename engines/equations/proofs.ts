/** One attempt at a proof: refine, bound the error, locate the spectra, and scale back. */
import { isLong, shorten } from "../../core/ball/long/mod.ts";
import { BallMatrix, magnitude, toComplex, toDouble, widen } from "../../core/ball/matrix/mod.ts";
import { down, ldexp, pow2, subDown } from "../../core/ball/scalar/mod.ts";
import { duplicate } from "../../core/kernel/mod.ts";
import { allFinite, copy, type Matrix, maxAbs, tabulate } from "../../core/linalg/dense/mod.ts";
import { hermitianPart } from "../../core/linalg/hermitian/mod.ts";
import { schurEigenvalues } from "../../core/linalg/schur/mod.ts";
import { maxRadius, stage } from "../../core/plugin/mod.ts";
import { hasPositiveSpectra, type Operator } from "./bounds.ts";
import { leastRealPart } from "./direct.ts";
import { type Budget, longerEffort, nextEffort, techniques } from "./effort.ts";
import type { Attempt, Restored } from "./equation.ts";
import { agree } from "./floating.ts";
import { type Frame, inFrame } from "./frame.ts";
import { type Effort, type Linearization, refine, type Refinement } from "./refine.ts";

/** A scaled entry below this is 17 bits under the last bit of the largest, so zero serves as well. */
const NEGLIGIBLE_ENTRY = pow2(-70);
/** Rounding leaves a scaled residual a radius near 2⁻¹⁰⁰; a larger one than this is the input's. */
const WIDE_RESIDUAL = pow2(-76);
/** A start this close to its Hermitian part is taken to approximate a Hermitian solution. */
const NEARLY_HERMITIAN = 1e-4;
/** Doubling the precision must shrink the error by this factor for another doubling to be tried. */
const LEAST_GAIN = pow2(-40);

/** For every member of the input, `value` holds a solution of which `claims` are true. */
export interface Proof extends Restored {
  readonly claims: readonly string[];
  readonly region?: BallMatrix;
  /** Whether the residual's radius is far above rounding error, as the input's radii make it. */
  readonly wide: boolean;
  /** The largest radius of the scaled solution, before it is restored or rounded. */
  readonly error: number;
}

/** What a proof must be and may assume. */
export interface Terms {
  /** Accept only a solution for which the equation's claim is proved. */
  readonly insist?: boolean;
  /** The input has no radii. */
  readonly exact: boolean;
  readonly budget: Budget;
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

/** The larger of each radius and its mirror image. */
export function symmetricRadii(radii: Matrix): Matrix {
  const { rows: n, re } = radii;
  return tabulate(n, n, (i, j) => Math.max(re[i * n + j], re[j * n + i]));
}

/** A superset in which a tiny ball that holds zero is centered there, and so prints as zero. */
function tidied(x: BallMatrix): BallMatrix {
  const reach = magnitude(x).re, rad = duplicate(x.radii());
  const mid = copy(x.mid), low = x.low && copy(x.low);
  for (let i = 0; i < rad.length; i++) {
    if (!(reach[i] < NEGLIGIBLE_ENTRY && reach[i] <= 2 * rad[i])) continue;
    rad[i] = reach[i];
    for (const plane of [mid.re, mid.im, low?.re, low?.im]) if (plane) plane[i] = 0;
  }
  return BallMatrix.fromParts(mid, rad, low);
}

/** The claims that hold of a solution in `value`, other than the equation's own. */
export function claimsOf(value: BallMatrix, unique: boolean): string[] {
  return ["exists", ...unique ? ["unique"] : [], ...value.isComplex ? [] : ["real"]];
}

/** The proofs that the techniques give around one refined iterate. */
function* proofsAround(
  { equation, frame, restore }: Attempt,
  { x, residual: raw, linearization: hints, effort }: Refinement & { readonly effort: Effort },
  { insist, exact, budget }: Terms,
): Iterable<Proof> {
  const hopeful = equation.claim !== undefined && looksPositive(hints);
  const expansion = (hopeful || !insist) && equation.expand(shorten(x), effort);
  if (!expansion) return;
  const operator: Operator = { expansion, hints, precision: effort };
  const residual = expansion.normalize?.(raw) ?? raw;
  // F(X̃) is real only if X̃ and all coefficients are, and then so is the error.
  const center = raw.isComplex ? toComplex(x) : x;
  const isPositiveOn = (set: BallMatrix): boolean => {
    const there = equation.expand(shorten(set), effort);
    return there !== null && hasPositiveSpectra({ ...operator, expansion: there });
  };
  let wide = false;
  const state = { isWide: (): boolean => wide, budget, residual: residual.mid };
  for (const technique of techniques(effort, hints, state)) {
    stage("bounding the error");
    const error = technique(operator, residual);
    if (!error || !allFinite(error.radii)) continue;
    const scaled = widen(center, equation.hermitian ? symmetricRadii(error.radii) : error.radii);
    const positive = hopeful && (error.persists || isPositiveOn(scaled));
    if (insist && !positive) continue;
    const framed = inFrame(scaled.long ? scaled : tidied(scaled), frame);
    const restored: Restored | null = restore ? restore(framed) : { value: framed };
    if (!restored) continue;
    const { value, extras } = restored;
    const region = restore ? undefined : error.isolation && regionOf(value, error.isolation, frame);
    const claims = claimsOf(value, Boolean(region) || !error.isolation);
    wide = !exact && maxRadius(raw) > WIDE_RESIDUAL;
    const all = positive ? [...claims, equation.claim] : claims;
    yield { value, extras, claims: all, region, wide, error: maxAbs(error.radii) };
  }
}

/** Proofs with rising effort, computed as they are asked for. They end with one that the input's radii limit. */
export function* proofs(given: Attempt, terms: Terms): Iterable<Proof> {
  if (terms.insist && given.equation.claim === undefined) return;
  const symmetric = given.equation.hermitian ? hermitianPart(given.start) : null;
  const hermitian = symmetric !== null && agree(given.start, symmetric, NEARLY_HERMITIAN);
  const attempt = { ...given, equation: { ...given.equation, hermitian } };
  let x = BallMatrix.exact(hermitian ? symmetric : given.start), wide = false, least = Infinity;
  for (let effort = nextEffort(); effort && !wide;) {
    stage("refining the approximation");
    const refined = refine(attempt.equation, x, effort), before = least;
    if (refined?.converged) {
      x = refined.x;
      for (const proof of proofsAround(attempt, { ...refined, effort }, terms)) {
        wide = proof.wide;
        least = Math.min(least, proof.error);
        yield proof;
      }
    }
    // More bits help only where a proof exists, and then only while its error shrinks with them.
    const long = isLong({ slices: effort.residualSlices });
    const shrinks = least < (long ? before * LEAST_GAIN : Infinity);
    const next: Effort | null = long
      ? null
      : nextEffort(effort, refined?.converged ? refined.linearization : undefined);
    effort = next ?? (shrinks ? longerEffort(effort, Math.max(x.rows, x.cols)) : null);
  }
}
