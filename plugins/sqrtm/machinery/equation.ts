/**
 * X² = A for the proof engine: (X̃ + Z)² − A = R + X̃Z + ZX̃ + Z². A root is the principal one if
 * its eigenvalues have positive real parts.
 */
import { type BallMatrix, subtract } from "../../../core/ball/matrix/mod.ts";
import { multiply } from "../../../core/ball/product/mod.ts";
import { balance } from "../../../core/linalg/dense/mod.ts";
import {
  type Equation,
  type Expansion,
  firstFinite,
  flattening,
  type Frame,
  hasHermitianMidpoint,
  inFrame,
  inverted,
  isUneven,
  level,
  type Model,
  type Scaling,
  shifted,
  similarity,
  withUnbalanced,
} from "../../../engines/equations/mod.ts";
import type { SqrtmInput } from "../input.ts";

/** X = 2ˢ·D·X′·D⁻¹. */
export const SQUARE_ROOT: Model<SqrtmInput> = {
  coefficients: ({ a }): BallMatrix[] => [a],
  scalings: ({ a }): Scaling[] =>
    [...withUnbalanced(balance(a.mid)), ...[flattening(a.mid)].filter(isUneven)].map((d) => (
      { balance: d, size: firstFinite(level(a, similarity(d)) / 2) }
    )),
  rescale: ({ a }, { balance, size }): SqrtmInput => (
    { a: inFrame(a, shifted(similarity(balance), -2 * size)) }
  ),
  frame: ({ balance, size }): Frame => shifted(inverted(similarity(balance)), size),
  equation: ({ a }): Equation => ({
    residual: (x, precision): BallMatrix => subtract(multiply(x, x, precision), a),
    expand: (x): Expansion => ({ left: x, right: x, curvature: {} }),
    claim: "principal",
    hermitian: hasHermitianMidpoint(a),
  }),
};
