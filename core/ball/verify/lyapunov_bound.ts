/**
 * Bounds from Lyapunov's inequality MH + HMᴴ ⪰ cI with H ≻ 0 and c > 0. It puts the eigenvalues of
 * M in the right half-plane and gives ∫ exp(−Mt) exp(−Mᴴt) dt ⪯ H/c. No eigenvector is needed
 * (docs/proofs/equations.md, "Weights").
 */
import { isHermitian, type Matrix, tabulate } from "../../linalg/dense/matrix.ts";
import { BallMatrix } from "../matrix/ball_matrix.ts";
import { add, addIdentity } from "../matrix/linear.ts";
import { roughNorm2Up } from "../matrix/norms.ts";
import { adjoint } from "../matrix/shape.ts";
import { multiply, type Precision } from "../product/product.ts";
import { divUp, mulUp, sqrtUp, subDown } from "../scalar/rounding.ts";
import { isPositiveDefinite } from "./spectrum.ts";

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
  const h = BallMatrix.exact(weight), half = multiply(m, h, precision);
  const rate = subDown(1, roughNorm2Up(addIdentity(add(half, adjoint(half)), -1)));
  return rate > 0 && isPositiveDefinite(h) ? { weight, rate } : null;
}

/**
 * For Lyapunov bounds of P and of Sᴴ: a matrix U with |Z| ≤ ‖PZ + ZS‖₂·U for every Z, real or
 * complex.
 */
export function entryGains(left: LyapunovBound, right: LyapunovBound): Matrix {
  const [rows, cols] = [left, right].map(({ weight: { rows: n, re }, rate }) =>
    tabulate(n, 1, (i) => sqrtUp(divUp(re[i * n + i], rate))).re
  );
  return tabulate(rows.length, cols.length, (i, j) => mulUp(rows[i], cols[j]));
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
