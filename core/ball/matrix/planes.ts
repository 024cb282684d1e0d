/** A ball matrix as the passes take it. */
import { duplicate, eachRow, type Planes, type Slot, wouldMoveIn } from "../../kernel/mod.ts";
import { copy } from "../../linalg/dense/matrix.ts";
import { BallMatrix } from "./ball_matrix.ts";

/** The real part and its low part, the imaginary part and its low part, and the radii. */
export function planesOf({ mid, low, rad }: BallMatrix): Planes {
  return [mid.re, low && low.re, mid.im, low && low.im, rad];
}

/** Those five, row by row. */
export function slotsOf(x: BallMatrix, access?: Slot["access"], width = x.cols): Slot[] {
  return planesOf(x).map((plane) => eachRow(plane, width, access));
}

/** The same doubles in the arena, for a set that many passes of the current scope will read. */
export function movedIn(x: BallMatrix): BallMatrix {
  if (x.beyond || !wouldMoveIn(x.mid.re)) return x;
  return BallMatrix.fromParts(copy(x.mid), x.rad && duplicate(x.rad), x.low && copy(x.low));
}
