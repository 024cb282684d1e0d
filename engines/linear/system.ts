import type { BallMatrix } from "../../core/ball/matrix/mod.ts";

/** A square matrix and any number of right-hand sides. */
export interface LinearSystem {
  readonly a: BallMatrix;
  readonly b: BallMatrix;
}
