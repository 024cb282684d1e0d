import { carryOn } from "../long/carry.ts";
import { longMirror } from "../long/moves.ts";
import type { BallMatrix } from "./ball_matrix.ts";

const TILE = 16;

function mirrorPlane(data: Float64Array, n: number, sign: number): void {
  for (let top = 0; top < n; top += TILE) {
    for (let j = top + 1; j < n; j++) {
      const bottom = Math.min(j, top + TILE);
      for (let i = top; i < bottom; i++) data[j * n + i] = 0 + sign * data[i * n + j];
    }
  }
  // A set closed under conjugation that lies in a disc lies in the disc moved to the real axis.
  if (sign < 0) { for (let i = 0; i < n; i++) data[i * n + i] = 0; }
}

/** `mirrorUpper` for a square matrix that was just built and shares no array. */
export function mirrorInPlace(x: BallMatrix): BallMatrix {
  if (x.beyond) return carryOn([x], mirrorInPlace, longMirror);
  for (const data of [x.mid.re, x.low?.re, x.rad]) if (data) mirrorPlane(data, x.rows, 1);
  for (const data of [x.mid.im, x.low?.im]) if (data) mirrorPlane(data, x.rows, -1);
  return x;
}
