import { eachColumn, eachRow, runPass, UPDATE } from "../../kernel/mod.ts";
import { carryOn } from "../long/carry.ts";
import { longMirror } from "../long/moves.ts";
import type { BallMatrix } from "./ball_matrix.ts";

function mirrorPlane(data: Float64Array, n: number, sign: number): void {
  const slots = [eachColumn(data, { rows: n, cols: n }), eachRow(data, n, UPDATE)];
  runPass("mirrorLines", { rows: n, cols: n, slots, scalars: [sign], byColumns: true });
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
