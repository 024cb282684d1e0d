import type { BallMatrix } from "../../core/ball/matrix/mod.ts";

/** AX + XAᴴ = C. */
export interface LyapunovInput {
  readonly a: BallMatrix;
  readonly c: BallMatrix;
}
