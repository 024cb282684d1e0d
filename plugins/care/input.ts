import type { BallMatrix } from "../../core/ball/matrix/mod.ts";
import type { Matrix } from "../../core/linalg/dense/mod.ts";

/** A and Q as they were given, with the cross term or the descriptor matrix. */
export interface General {
  readonly a: BallMatrix;
  readonly q: BallMatrix;
  readonly s?: BallMatrix;
  readonly e?: BallMatrix;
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
  /** With S or E. Then `a` and `q` enclose those of an equation that has the same solutions. */
  readonly general?: General;
  readonly start?: Matrix;
}
