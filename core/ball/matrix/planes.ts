/** A ball matrix as the passes take it. */
import { eachRow, type Planes, type Slot } from "../../kernel/mod.ts";
import type { BallMatrix } from "./ball_matrix.ts";

/** The real part and its low part, the imaginary part and its low part, and the radii. */
export function planesOf({ mid, low, rad }: BallMatrix): Planes {
  return [mid.re, low && low.re, mid.im, low && low.im, rad];
}

/** Those five, row by row. */
export function slotsOf(x: BallMatrix, access?: Slot["access"], width = x.cols): Slot[] {
  return planesOf(x).map((plane) => eachRow(plane, width, access));
}
