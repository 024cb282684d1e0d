/** One attempt at a proof: refine, bound the error, locate the spectra, and scale back. */
import { bitsOf, lengthen, shorten, sizeExponent, widenBy } from "../../core/ball/long/mod.ts";
import {
  BallMatrix,
  filled,
  isBelow,
  largerOf,
  magnitude,
  mignitude,
  scaleByPow2,
  smallerOf,
  toComplex,
  toDouble,
  widen,
} from "../../core/ball/matrix/mod.ts";
import type { Precision } from "../../core/ball/product/mod.ts";
import { ldexp, pow2 } from "../../core/ball/scalar/mod.ts";
import { duplicate, scoped } from "../../core/kernel/mod.ts";
import {
  allFinite,
  copy,
  fromPlanes,
  type Matrix,
  maxAbs,
  transpose,
} from "../../core/linalg/dense/mod.ts";
import { hermitianPart } from "../../core/linalg/hermitian/mod.ts";
import { schurEigenvalues } from "../../core/linalg/schur/mod.ts";
import { maxRadius, stage } from "../../core/plugin/mod.ts";
import { hasPositiveSpectra, type Operator, type Technique } from "./bounds.ts";
import { leastRealPart } from "./direct.ts";
import { type Budget, nextEffort, techniques } from "./effort.ts";
import type { Attempt, Restored } from "./equation.ts";
import { agree } from "./floating.ts";
import { type Frame, inFrame } from "./frame.ts";
import { masked, type Pattern, patternOf } from "./pattern.ts";
import { polish } from "./polish.ts";
import { type Effort, type Linearization, refine, type Refinement } from "./refine.ts";

/** A scaled entry below this is 17 bits under the last bit of the largest, so zero serves as well. */
const NEGLIGIBLE_ENTRY = pow2(-70);
/** Rounding leaves a scaled residual a radius near 2⁻¹⁰⁰; a larger one than this is the input's. */
const WIDE_RESIDUAL = pow2(-76);
/** A start this close to its Hermitian part is taken to approximate a Hermitian solution. */
const NEARLY_HERMITIAN = 1e-4;
/** A long residual is scaled up to 2 to this power, whose square is still a normal double. */
const LEAST_RESIDUAL = -480;

/** For every member of the input, `value` holds a solution of which `claims` are true. */
export interface Proof extends Restored {
  readonly claims: readonly string[];
  readonly region?: BallMatrix;
  /** Whether the residual's radius is far above rounding error, as the input's radii make it. */
  readonly wide: boolean;
  /** The largest radius of the scaled solution, before it is restored or rounded. */
  readonly error: number;
  /** The same proof at a long precision, or null if it fails there. */
  at(precision: Precision): Proof | null;
}

/** What a proof must be and may assume. */
export interface Terms {
  /** Accept only a solution for which the equation's claim is proved. */
  readonly insist?: boolean;
  /** The input has no radii. */
  readonly exact: boolean;
  readonly budget: Budget;
  /** Encloses the further outputs, given the solution, where an attempt does not restore them. */
  extrasOf?(value: BallMatrix): Restored["extras"];
}

/** A refined iterate. A long one may have a pattern of zeros, and has the technique to use. */
interface Iterate extends Refinement {
  readonly effort: Effort;
  readonly pattern?: Pattern | null;
  readonly technique?: Technique;
}

function looksPositive({ direct, sides }: Linearization): boolean {
  return !direct || sides.every((side) => leastRealPart(schurEigenvalues(side.schur()!.t)) > 0);
}

/**
 * A ball around `value`'s double midpoint that holds `value` and lies within `isolation` of X̃,
 * which is a member of `value`. Undefined if there is none.
 */
function regionOf(value: BallMatrix, isolation: Matrix, frame: Frame): BallMatrix | undefined {
  return scoped(() => {
    const rounded = toDouble(value), inner = fromPlanes(value, rounded.radii(), null);
    const scaled = inFrame(BallMatrix.exact(isolation), frame);
    const capped = smallerOf(scaled.mid, filled(value, pow2(1023)));
    const radii = mignitude(widen(BallMatrix.fromParts(capped, scaled.rad), inner));
    return isBelow(inner, radii) ? BallMatrix.fromParts(rounded.mid, radii.re) : undefined;
  });
}

/** The larger of each radius and its mirror image. */
export function symmetricRadii(radii: Matrix): Matrix {
  return scoped(() => largerOf(radii, transpose(radii)));
}

/** A superset in which a tiny ball that holds zero is centered there, and so prints as zero. */
function tidied(x: BallMatrix): BallMatrix {
  if (scoped(() => isBelow(filled(x, NEGLIGIBLE_ENTRY), magnitude(x)))) return shorten(x);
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

/** The proofs of one technique at long precisions, each starting from the iterate of the last. */
function longProofs(attempt: Attempt, iterate: Iterate, terms: Terms): Proof["at"] {
  const { equation } = attempt, { solver } = iterate.linearization;
  let { x } = iterate;
  return (precision) => {
    const polished = polish(equation, { x, solver }, precision);
    const pattern = patternOf(equation, polished.x, -bitsOf(precision) / 2);
    x = pattern ? masked(polished.x, pattern) : polished.x;
    const residual = pattern ? equation.residual(x, precision) : polished.residual;
    const [proof] = proofsAround(attempt, { ...iterate, x, residual, pattern }, terms);
    return proof ?? null;
  };
}

/** The exponent that brings a long residual into the range of doubles. The error shrinks by as much. */
function liftOf(residual: BallMatrix): number {
  const lift = residual.long ? LEAST_RESIDUAL - sizeExponent(residual) : 0;
  return lift > 0 && lift < Infinity ? lift : 0;
}

/** The proofs that the techniques give around one refined iterate. */
function* proofsAround(attempt: Attempt, iterate: Iterate, terms: Terms): Iterable<Proof> {
  const { equation, frame, restore } = attempt, { insist, exact, budget } = terms;
  const { x, residual: raw, linearization: hints, effort, pattern, technique: chosen } = iterate;
  const hopeful = equation.claim !== undefined && looksPositive(hints);
  const expansion = (hopeful || !insist) && equation.expand(shorten(x), effort);
  if (!expansion) return;
  const operator: Operator = { expansion, hints, precision: effort };
  const lift = liftOf(raw), lifted = shorten(scaleByPow2(raw, lift));
  const residual = expansion.normalize?.(lifted) ?? lifted;
  // F(X̃) is real only if X̃ and all coefficients are, and then so is the error.
  const center = raw.isComplex ? toComplex(x) : x;
  const isPositiveOn = (set: BallMatrix): boolean => {
    const there = equation.expand(shorten(set), effort);
    return there !== null && hasPositiveSpectra({ ...operator, expansion: there });
  };
  let wide = false;
  const state = { isWide: (): boolean => wide, budget, residual: residual.mid };
  for (const technique of chosen ? [chosen] : techniques(effort, hints, state)) {
    stage("bounding the error");
    const error = scoped(() => technique(operator, residual));
    if (!error || !allFinite(error.radii)) continue;
    const radii = equation.hermitian ? symmetricRadii(error.radii) : error.radii;
    const around = x.long
      ? widenBy(center, scaleByPow2(lengthen(BallMatrix.exact(radii), x.long), -lift))
      : widen(center, radii);
    const scaled = pattern ? masked(around, pattern) : around;
    const positive = hopeful && (error.persists || isPositiveOn(scaled));
    if (insist && !positive) continue;
    const framed = inFrame(scaled.long ? scaled : tidied(scaled), frame);
    const restored: Restored | null = restore ? restore(framed) : { value: framed };
    if (!restored) continue;
    const { value, extras = terms.extrasOf?.(value) } = restored;
    const region = restore ? undefined : error.isolation && regionOf(value, error.isolation, frame);
    const claims = claimsOf(value, Boolean(region) || !error.isolation);
    wide = !exact && maxRadius(raw) > WIDE_RESIDUAL;
    const all = positive ? [...claims, equation.claim] : claims;
    const at = longProofs(attempt, { ...iterate, technique }, terms);
    yield { value, extras, claims: all, region, wide, error: ldexp(maxAbs(radii), -lift), at };
  }
}

/** Proofs with rising effort, computed as they are asked for. They end with one that the input's radii limit. */
export function* proofs(given: Attempt, terms: Terms): Iterable<Proof> {
  if (terms.insist && given.equation.claim === undefined) return;
  const symmetric = given.equation.hermitian ? hermitianPart(given.start) : null;
  const hermitian = symmetric !== null && agree(given.start, symmetric, NEARLY_HERMITIAN);
  const attempt = { ...given, equation: { ...given.equation, hermitian } };
  let x = BallMatrix.exact(hermitian ? symmetric : given.start), wide = false;
  for (let effort = nextEffort(); effort && !wide;) {
    stage("refining the approximation");
    const refined = refine(attempt.equation, x, effort);
    if (refined?.converged) {
      x = refined.x;
      for (const proof of proofsAround(attempt, { ...refined, effort }, terms)) {
        wide = proof.wide;
        yield proof;
      }
    }
    effort = nextEffort(effort, refined?.converged ? refined.linearization : undefined);
  }
}
