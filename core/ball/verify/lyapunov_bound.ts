/**
 * Bounds from Lyapunov's inequality MH + HMᴴ ⪰ cI with H ≻ 0 and c > 0. It puts the eigenvalues of
 * M in the right half-plane and gives ∫ exp(−Mt) exp(−Mᴴt) dt ⪯ H/c. No eigenvector is needed
 * (docs/proofs/equations.md, "Weights").
 */
import { scoped } from "../../kernel/mod.ts";
import { hermitianPart, scale } from "../../linalg/dense/arithmetic.ts";
import {
  identity,
  isHermitian,
  type Matrix,
  tabulate,
  transpose,
} from "../../linalg/dense/matrix.ts";
import { maxAbs } from "../../linalg/dense/norms.ts";
import { estimateLargestEigenvalue } from "../../linalg/hermitian/lanczos.ts";
import { shorten } from "../long/carry.ts";
import { BallMatrix } from "../matrix/ball_matrix.ts";
import { add, addIdentity, negate } from "../matrix/linear.ts";
import { productUp } from "../matrix/nonnegative.ts";
import { roughNorm2Up } from "../matrix/norms.ts";
import { adjoint } from "../matrix/shape.ts";
import { multiply, type Precision, type ProductOptions } from "../product/product.ts";
import { divUp, sqrtUp, subDown } from "../scalar/rounding.ts";
import { isPositiveDefinite, largestEigenvalueUp } from "./spectrum.ts";

/** Above this order plain doubles are tried first, and suffice if they give a rate near 1. */
const ROUGH_ORDER = 100, GOOD_RATE = 0.9;
/** So many steps show the sign of the least eigenvalue, and the bound may give up this share of it. */
const LANCZOS_STEPS = 12, SLACK = 0.25;

/** A weight H and a rate c that satisfy the inequality for every member of some ball M. */
export interface LyapunovBound {
  readonly weight: Matrix;
  readonly rate: number;
}

/** Proves the inequality for a weight with MH + HMᴴ ≈ I. Null leaves it open. */
export function lyapunovBound(
  m: BallMatrix,
  weight: Matrix,
  precision: Precision,
): LyapunovBound | null {
  if (!isHermitian(weight)) return null;
  const h = BallMatrix.exact(weight);
  const rateAt = (options: ProductOptions): number =>
    scoped(() => {
      const half = multiply(m, h, options);
      return subDown(1, roughNorm2Up(addIdentity(add(half, adjoint(half)), -1)));
    });
  const rough = m.rows > ROUGH_ORDER ? rateAt({ slices: 1, rankOne: "if dense" }) : 0;
  const rate = rough > GOOD_RATE ? rough : rateAt(precision);
  return rate > 0 && isPositiveDefinite(h) ? { weight, rate } : null;
}

/**
 * Proves the inequality for H = I, and so for Mᴴ too: the Hermitian part of M is positive definite.
 * It holds for all that the doubles of M describe, by which callers compare two sets.
 */
export function accretiveBound(m: BallMatrix): LyapunovBound | null {
  const n = m.rows;
  for (let i = 0; i < n; i++) if (!(m.mid.re[i * n + i] > 0)) return null;
  const least = scoped(() => {
    const opposite = negate(shorten(m)), size = maxAbs(m.mid);
    const estimate = estimateLargestEigenvalue(
      scale(hermitianPart(opposite.mid), 1 / size),
      LANCZOS_STEPS,
    );
    return estimate < 0 ? -largestEigenvalueUp(opposite, -SLACK * estimate) : 0;
  });
  // An overflow would turn this lower bound into +∞.
  const rate = Math.min(2 * least, Number.MAX_VALUE);
  return rate > 0 ? { weight: identity(n), rate } : null;
}

/**
 * For Lyapunov bounds of P and of Sᴴ: a matrix U with |Z| ≤ ‖PZ + ZS‖₂·U for every Z, real or
 * complex.
 */
export function entryGains(left: LyapunovBound, right: LyapunovBound): Matrix {
  const [rows, cols] = [left, right].map(({ weight: { rows: n, re }, rate }) =>
    tabulate(n, 1, (i) => sqrtUp(divUp(re[i * n + i], rate)))
  );
  return productUp(rows, transpose(cols));
}

/**
 * A bound h of ‖H‖₂/c, given one of the 2-norm. With h₁ for P and h₂ for Sᴴ, ‖Z‖₂ ≤ √(h₁h₂)·‖PZ + ZS‖₂ for every Z. And the
 * eigenvalues of M + E stay in the right half-plane while 2h‖E‖₂ < 1.
 */
export function decayTime(
  { weight, rate }: LyapunovBound,
  normUp: (x: BallMatrix) => number,
): number {
  return divUp(normUp(BallMatrix.exact(weight)), rate);
}
