import type { BallMatrix } from "../../core/ball/matrix/mod.ts";
import type { Matrix } from "../../core/linalg/dense/mod.ts";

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
