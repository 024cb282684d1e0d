/** The checked inputs of the five matrix equations. */
import type { BallMatrix } from "../../core/ball/matrix/mod.ts";
import type { Matrix } from "../../core/linalg/dense/mod.ts";
import { type Given, type Operand, operand } from "../../core/plugin/mod.ts";

/** AX² + BX + C = 0. */
export interface QmeInput {
  readonly a: BallMatrix;
  readonly b: BallMatrix;
  readonly c: BallMatrix;
  readonly start?: Matrix;
}

/** X² = A. */
export interface SqrtmInput {
  readonly a: BallMatrix;
  readonly start?: Matrix;
}

/** AᴴX + XA − XGX + Q = 0. */
export interface CareInput {
  readonly a: BallMatrix;
  /** As given, or an enclosure of BR⁻¹Bᴴ. */
  readonly g: BallMatrix;
  readonly q: BallMatrix;
  /** B and R are both there or both absent. */
  readonly b?: BallMatrix;
  readonly r?: BallMatrix;
  readonly start?: Matrix;
}

/** AX + XB = C. */
export interface SylvesterInput {
  readonly a: BallMatrix;
  readonly b: BallMatrix;
  readonly c: BallMatrix;
}

/** AX + XAᴴ = C. */
export interface LyapunovInput {
  readonly a: BallMatrix;
  readonly c: BallMatrix;
}

/** The optional first guess of a nonlinear equation. */
export const START: Operand = { name: "start", summary: "a first guess at X", flag: "start" };

/** The first guess, if one is given. It must be n×n. */
export function startOperand(given: Given, n: number): Matrix | undefined {
  return given.matrices.start && operand(given, "start", { rows: n, cols: n }).mid;
}
