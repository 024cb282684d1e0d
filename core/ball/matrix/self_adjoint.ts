import { isHermitian } from "../../linalg/dense/matrix.ts";
import type { BallMatrix } from "./ball_matrix.ts";

/** Whether the set holds the conjugate transpose of each member. */
export function isSelfAdjointSet({ mid, low, rad }: BallMatrix): boolean {
  return isHermitian(mid) && (!low || isHermitian(low)) &&
    (!rad || isHermitian({ rows: mid.rows, cols: mid.cols, re: rad, im: null }));
}
