import type { BallMatrix } from "../../core/ball/matrix/mod.ts";
import type { Matrix } from "../../core/linalg/dense/mod.ts";

/** X² = A. */
export interface SqrtmInput {
  readonly a: BallMatrix;
  readonly start?: Matrix;
}
