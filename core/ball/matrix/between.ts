/** An interval matrix given by its lower and upper ends. */
import { shapeOf, zeros } from "../../linalg/dense/matrix.ts";
import { ballBetween } from "../scalar/between.ts";
import { BallMatrix } from "./ball_matrix.ts";
import { toDouble } from "./sets.ts";

/** Holds all X with L ≤ X ≤ U for an L in `inf` and a U in `sup`. Or says why there is no such set. */
export function matrixBetween(inf: BallMatrix, sup: BallMatrix): BallMatrix | string {
  if (shapeOf(inf) !== shapeOf(sup)) return `inf is ${shapeOf(inf)} but sup is ${shapeOf(sup)}`;
  if (inf.isComplex || sup.isComplex) return "inf and sup must be real";
  const { rows, cols } = inf, mid = zeros(rows, cols), rad = new Float64Array(rows * cols);
  const lower = toDouble(inf), upper = toDouble(sup);
  for (let at = 0; at < rad.length; at++) {
    const [lo, hi] = [lower, upper].map((x) => ({ mid: x.mid.re[at], rad: x.rad?.[at] ?? 0 }));
    const place = (): string => `row ${Math.floor(at / cols) + 1}, column ${at % cols + 1}`;
    if (!(lo.mid <= hi.mid)) return `inf is above sup in ${place()}`;
    ({ mid: mid.re[at], rad: rad[at] } = ballBetween(lo, hi));
    if (!(rad[at] < Infinity)) return `the interval in ${place()} is too wide for a double`;
  }
  return BallMatrix.fromParts(mid, rad);
}
