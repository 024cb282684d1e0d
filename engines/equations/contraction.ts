/**
 * From a bound of the inverse derivative to a solution of R + L(Z) + K₁ZK₂ZK₃ = 0. Take a norm in
 * which ‖L⁻¹R‖ ≤ ε and ‖L⁻¹(K₁YK₂ZK₃)‖ ≤ θ‖Y‖‖Z‖. If 4εθ < 1, then Z ↦ −L⁻¹(R + K₁ZK₂ZK₃) maps the
 * ball of radius 2ε into itself and has a fixed point there, and no ball of a radius below 1/(2θ)
 * holds two (docs/proofs/equations.md, "Existence and uniqueness").
 */
import {
  type BallMatrix,
  filled,
  magnitude,
  plusUp,
  productUp,
  ratioUp,
  roughNorm2Up,
  scaledUp,
} from "../../core/ball/matrix/mod.ts";
import { addUp, divDown, mulDown, mulUp, pow2, sqrtUp } from "../../core/ball/scalar/mod.ts";
import {
  decayTime,
  entryGains,
  type InverseBound,
  type LyapunovBound,
  norm2Up,
} from "../../core/ball/verify/mod.ts";
import { addScaled, allFinite, type Matrix, maxAbs } from "../../core/linalg/dense/mod.ts";
import type { Curvature } from "./equation.ts";

/** For each member of the input, a solution Z has |Z| ≤ radii. */
export interface ErrorBound {
  readonly radii: Matrix;
  /** No two solutions have |Z| ≤ isolation. Absent: there are no two at all. */
  readonly isolation?: Matrix;
  /** True if the sides at that solution, P + ZK₂ and S + K₂Z, keep their spectra right of the line. */
  readonly persists?: boolean;
}

/** Lyapunov bounds of the two sides of turn·L, where |turn| ≤ stretch. */
export interface LyapunovBounds {
  readonly left: LyapunovBound;
  readonly right: LyapunovBound;
  readonly stretch: number;
}

/** How many weightings of the maximum norm are tried. Each costs one bound of the inverse. */
const SHAPES = 6;
/** With εθ below this, a sharper θ would gain nothing. */
const NEGLIGIBLE = 1e-6;
/** A weighting replaces the best so far only if it shrinks the radii by this factor. */
const IMPROVEMENT = 0.9;
/** The range of the weights, within which products of two neither underflow nor overflow. */
const WEIGHTS = { least: pow2(-450), most: pow2(100) };
/** Steps t ↦ ε + θt² from 2ε. Each gives a valid bound, and a few come close to the least. */
const TIGHTENINGS = 8;
/** The relative slack allowed to a sharp bound of a 2-norm. */
const NORM_SLACK = 0.01;

/** A bound of the norm of a solution, or NaN if 4εθ < 1 is not proved. */
function reach(epsilon: number, theta: number): number {
  if (!(mulUp(epsilon, theta) < 0.25)) return NaN;
  let t = 2 * epsilon;
  for (let i = 0; i < TIGHTENINGS; i++) t = Math.min(t, addUp(epsilon, mulUp(mulUp(theta, t), t)));
  return t;
}

/** A radius below 1/(2θ). */
function isolationRadius(theta: number): number {
  return divDown(0.499, Math.max(theta, pow2(-500)));
}

/** An upper bound of |K₁|·Y·|K₂|·Y·|K₃|. */
function bend({ before, between, after }: Curvature, y: Matrix): Matrix {
  const [k1, k2, k3] = [before, between, after].map((k) => k ? [magnitude(k)] : []);
  return [...k1, y, ...k2, y, ...k3].reduce((product, factor) => productUp(product, factor));
}

/** The theorem in weighted maximum norms: first a flat one, then some shaped like the error. */
export function entrywiseError(
  bound: InverseBound,
  residual: BallMatrix,
  curvature?: Curvature,
): ErrorBound | null {
  const size = magnitude(residual), exact = maxAbs(size) === 0;
  const first = exact ? bound(filled(size, 1)) && size : bound(size);
  if (!first || !allFinite(first)) return null;
  if (!curvature) return { radii: first };
  let best: ErrorBound | null = null, shape = filled(size, 1);
  for (let round = 0; round < SHAPES; round++) {
    const image = bound(bend(curvature, shape));
    if (!image || !allFinite(image)) break;
    const epsilon = ratioUp(first, shape), theta = ratioUp(image, shape), t = reach(epsilon, theta);
    const radii = plusUp(first, scaledUp(image, mulUp(t, t)));
    if (maxAbs(radii) < (best ? IMPROVEMENT * maxAbs(best.radii) : Infinity)) {
      const s = isolationRadius(theta);
      best = { radii, isolation: { ...shape, re: shape.re.map((y) => mulDown(s, y)) } };
      if (epsilon * theta < NEGLIGIBLE) break;
    }
    const top = maxAbs(first), relative = addScaled(filled(size, WEIGHTS.least), 1 / top, first);
    shape = round === 0 ? relative : addScaled(relative, 4 * top, image);
    if (!(maxAbs(shape) < WEIGHTS.most)) break;
  }
  return best;
}

/** The theorem in the 2-norm, which loses less to the order n when the input is wide. */
export function normwiseError(
  { left, right, stretch }: LyapunovBounds,
  residual: BallMatrix,
  curvature?: Curvature,
): ErrorBound | null {
  const size = roughNorm2Up(residual), gains = scaledUp(entryGains(left, right), stretch);
  if (!curvature) return { radii: scaledUp(gains, size) };
  const { before, between, after } = curvature;
  const constants = (normUp: (x: BallMatrix) => number): number[] => {
    const kappa = [before, between, after].reduce((all, k) => k ? mulUp(all, normUp(k)) : all, 1);
    const [h1, h2] = [decayTime(left, normUp), decayTime(right, normUp)];
    const beta = mulUp(mulUp(sqrtUp(h1), sqrtUp(h2)), stretch);
    return [mulUp(beta, size), mulUp(beta, kappa), kappa, Math.max(h1, h2)];
  };
  const rough = constants(roughNorm2Up), enough = rough[0] * rough[1] < NEGLIGIBLE;
  const [epsilon, theta, kappa, slowest] = enough
    ? rough
    : constants((x) => norm2Up(x, NORM_SLACK));
  const t = reach(epsilon, theta), drift = mulUp(kappa, t);
  if (!(t >= 0)) return null;
  const entry = divDown(isolationRadius(theta), sqrtUp(residual.rows * residual.cols));
  return {
    radii: scaledUp(gains, addUp(size, mulUp(drift, t))),
    isolation: filled(residual, entry),
    persists: !before && !after && mulUp(drift, slowest) < 0.5,
  };
}
