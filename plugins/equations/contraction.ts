/**
 * From a bound of the inverse derivative to a solution of R + L(Z) + K₁ZK₂ZK₃ = 0. Take a norm in
 * which ‖L⁻¹R‖ ≤ ε and ‖L⁻¹(K₁YK₂ZK₃)‖ ≤ θ‖Y‖‖Z‖. If 4εθ < 1, then Z ↦ −L⁻¹(R + K₁ZK₂ZK₃) maps the
 * ball of radius 2ε into itself and has a fixed point there, and no ball of a radius below 1/(2θ)
 * holds two (docs/proofs/equations.md, "Existence and uniqueness").
 */
import type { BallMatrix } from "../../core/ball/ball_matrix.ts";
import { pow2 } from "../../core/ball/binary64.ts";
import type { InverseBound } from "../../core/ball/comparison.ts";
import { magnitude } from "../../core/ball/magnitude.ts";
import { productUp } from "../../core/ball/nonnegative.ts";
import { roughNorm2Up } from "../../core/ball/norms.ts";
import { filled, plusUp, ratioUp, scaledUp } from "../../core/ball/radii.ts";
import { addUp, divDown, mulDown, mulUp, sqrtUp } from "../../core/ball/rounding.ts";
import { norm2Up } from "../../core/ball/spectrum.ts";
import { addScaled, maxAbs } from "../../core/linalg/arithmetic.ts";
import { allFinite, type Matrix } from "../../core/linalg/matrix.ts";
import type { Curvature } from "./equation.ts";

/** For each member of the input, a solution Z has |Z| ≤ radii. */
export interface ErrorBound {
  readonly radii: Matrix;
  /** No two solutions have |Z| ≤ isolation. Absent: there are no two at all. */
  readonly isolation?: Matrix;
}

/** Bounds of an inverse in the 2-norm: |Z| ≤ ‖L(Z)‖₂·entries, and ‖Z‖₂ ≤ ‖L(Z)‖₂·norm(). */
export interface Gains {
  readonly entries: Matrix;
  norm(): number;
}

const SHAPES = 6;

/** A bound of the norm of a solution, or NaN if 4εθ < 1 is not proved. */
function reach(epsilon: number, theta: number): number {
  if (!(mulUp(epsilon, theta) < 0.25)) return NaN;
  let t = 2 * epsilon;
  for (let i = 0; i < 8; i++) t = Math.min(t, addUp(epsilon, mulUp(mulUp(theta, t), t)));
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
    if (maxAbs(radii) < (best ? 0.9 * maxAbs(best.radii) : Infinity)) {
      const s = isolationRadius(theta);
      best = { radii, isolation: { ...shape, re: shape.re.map((y) => mulDown(s, y)) } };
      if (epsilon * theta < 1e-4) break;
    }
    const top = maxAbs(first), relative = addScaled(filled(size, pow2(-300)), 1 / top, first);
    shape = round === 0 ? relative : addScaled(relative, 4 * top, image);
    if (!(maxAbs(shape) < pow2(100))) break;
  }
  return best;
}

/** The theorem in the 2-norm, which loses less to the order n when the input is wide. */
export function normwiseError(
  gains: Gains,
  residual: BallMatrix,
  curvature?: Curvature,
): ErrorBound | null {
  const size = roughNorm2Up(residual);
  if (!curvature) return { radii: scaledUp(gains.entries, size) };
  const factors = [curvature.before, curvature.between, curvature.after];
  const kappa = factors.reduce((product, k) => k ? mulUp(product, norm2Up(k, 0.01)) : product, 1);
  const beta = gains.norm(), theta = mulUp(beta, kappa), t = reach(mulUp(beta, size), theta);
  if (!(t >= 0)) return null;
  const entry = divDown(isolationRadius(theta), sqrtUp(residual.rows * residual.cols));
  return {
    radii: scaledUp(gains.entries, addUp(size, mulUp(mulUp(kappa, t), t))),
    isolation: filled(residual, entry),
  };
}
