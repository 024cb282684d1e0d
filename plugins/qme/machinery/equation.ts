/**
 * AX² + BX + C = 0 for the proof engine. With T = AX̃ + B the derivative is Z ↦ TZ + AZX̃. For any
 * ρ > 0 that makes M = T + ρA and ρI − X̃ nonsingular, put K = 2ρM⁻¹A and W = (ρI − X̃)⁻¹. Then
 *
 *     2ρM⁻¹·F(X̃ + Z)·W = R + (I − K)Z + Z(2ρW − I) + KZ²W,
 *
 * and A is never inverted. If both sides have their eigenvalues in the right half-plane at a
 * solvent, the circle |λ| = ρ has its eigenvalues inside and all other latent roots outside.
 */
import {
  add,
  addIdentity,
  type BallMatrix,
  magnitude,
  negate,
  scale,
  transpose,
} from "../../../core/ball/matrix/mod.ts";
import { multiply, type Precision } from "../../../core/ball/product/mod.ts";
import { inverse } from "../../../core/ball/verify/mod.ts";
import * as plain from "../../../core/linalg/dense/mod.ts";
import { balance, type Matrix } from "../../../core/linalg/dense/mod.ts";
import {
  type Equation,
  type Expansion,
  firstFinite,
  type Frame,
  inFrame,
  inverted,
  level,
  type Model,
  rowLevels,
  type Scaling,
  shifted,
  similarity,
  withUnbalanced,
} from "../../../engines/equations/mod.ts";
import type { QmeInput } from "../input.ts";
import { clearRadius, separatingRadius } from "./spectrum.ts";

/** Lines that differ by fewer bits are scaled alike, which leaves Newton's line search as it is. */
const HARMLESS_SPREAD = 12;

/** Exponents that bring the largest entry in each row of the terms near 1, or that of all rows. */
function equilibrate(terms: readonly (readonly [BallMatrix, Frame])[]): Int32Array {
  const each = terms.map(([x, frame]) => rowLevels(x, frame));
  const tops = each[0].map((_, i) => Math.max(...each.map((levels) => levels[i])));
  const top = firstFinite(Math.max(...tops));
  const harmless = tops.every((row) => !Number.isFinite(row) || top - row < HARMLESS_SPREAD);
  return Int32Array.from(tops, (row) => harmless ? -top : -firstFinite(row, top));
}

/** The frames E·A·D·4ˢ, E·B·D·2ˢ and E·C·D, where E equilibrates the rows. */
function framesOf({ a, b, c }: QmeInput, { balance, size }: Scaling): Frame[] {
  const frames = (rows: Int32Array): Frame[] =>
    [2 * size, size, 0].map((e) => shifted({ rows, cols: balance }, e));
  return frames(equilibrate(frames(balance.map(() => 0)).map((frame, k) => [[a, b, c][k], frame])));
}

/** The size of the smaller latent roots, as the scalar equation of the norms suggests it. */
function scalingWith(input: QmeInput, balance: Int32Array): Scaling {
  const [a, b, c] = [input.a, input.b, input.c].map((x) => level(x, similarity(balance)));
  return { balance, size: firstFinite(2 * b >= a + c ? c - b : (c - a) / 2, b - a) };
}

function rescale(input: QmeInput, scaling: Scaling): QmeInput {
  const frames = framesOf(input, scaling);
  const [a, b, c] = [input.a, input.b, input.c].map((x, k) => inFrame(x, frames[k]));
  return { a, b, c };
}

function scalings(input: QmeInput): Scaling[] {
  const none = new Int32Array(input.a.rows), unbalanced = scalingWith(input, none);
  const terms = [input.a, input.b, input.c], frames = framesOf(input, unbalanced);
  const columns = equilibrate(
    terms.map((x, k) => [transpose(x), { rows: none, cols: frames[k].rows }]),
  );
  const alike = balance(plain.add(magnitude(input.b), magnitude(input.c)));
  const [first] = columns;
  return withUnbalanced(columns.map((e) => e - first), alike).map((d) => scalingWith(input, d));
}

/** Encloses F(X) = (AX + B)X + C. */
export function residualOf({ a, b, c }: QmeInput, x: BallMatrix, precision: Precision): BallMatrix {
  return add(multiply(add(multiply(a, x, precision), b), x, precision), c);
}

function equation(input: QmeInput, near: Matrix): Equation {
  const { a, b } = input;
  const t = plain.add(plain.multiply(a.mid, near), b.mid);
  const separating = separatingRadius(near, { t, a: a.mid });
  const rho = separating ?? clearRadius(near, { t, a: a.mid });
  return {
    residual: (x, precision): BallMatrix => residualOf(input, x, precision),
    expand(x, precision): Expansion | null {
      const m = inverse(add(multiply(a, addIdentity(x, rho), precision), b), precision);
      const w = m && inverse(addIdentity(negate(x), rho), precision);
      if (!w) return null;
      const factor = scale(m, 2 * rho), k = multiply(factor, a, precision);
      return {
        left: addIdentity(negate(k), 1),
        right: addIdentity(scale(w, 2 * rho), -1),
        curvature: { before: k, after: w },
        normalize: (f): BallMatrix => multiply(multiply(factor, f, precision), w, precision),
      };
    },
    claim: separating === null ? undefined : "minimal",
  };
}

/** X = 2ˢ·D·X′·D⁻¹. */
export const QUADRATIC: Model<QmeInput> = {
  coefficients: ({ a, b, c }): BallMatrix[] => [a, b, c],
  scalings,
  rescale,
  frame: ({ balance, size }): Frame => shifted(inverted(similarity(balance)), size),
  equation,
};
