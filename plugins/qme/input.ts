import type { BallMatrix } from "../../core/ball/matrix/mod.ts";
import type { Matrix } from "../../core/linalg/dense/mod.ts";

/** AX² + BX + C = 0. */
export interface QmeInput {
  readonly a: BallMatrix;
  readonly b: BallMatrix;
  readonly c: BallMatrix;
  readonly start?: Matrix;
}
