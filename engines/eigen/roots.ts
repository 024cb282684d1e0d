import { entryExponents, entrySqrt, lengthen } from "../../core/ball/long/mod.ts";
import {
  type BallMatrix,
  entry,
  fromBalls,
  intersect,
  scaleByDiagonals,
} from "../../core/ball/matrix/mod.ts";
import {
  type Ball,
  ball,
  ballSqrt,
  lowerOf,
  sqrtDown,
  sqrtUp,
  subUp,
  upperOf,
} from "../../core/ball/scalar/mod.ts";

/** The roots of the nonnegative members, from the two ends. It is sharp for a wide interval. */
function rootOfEnds(x: Ball): Ball {
  const least = sqrtDown(Math.max(0, lowerOf(x))), most = sqrtUp(upperOf(x));
  const center = least / 2 + most / 2;
  return ball(center, Math.max(subUp(most, center), subUp(center, least)));
}

/** The square roots of the nonnegative members of a real row, at its own precision. */
export function squareRoots(row: BallMatrix): BallMatrix {
  const halves = entryExponents(row).map((e) => Number.isFinite(e) ? Math.floor(e / 2) : 0);
  const near = scaleByDiagonals(row, [0], halves.map((e) => 0 - 2 * e));
  const each = (root: (x: Ball) => Ball): BallMatrix =>
    fromBalls(1, row.cols, Array.from(halves, (_, k) => root(entry(near, 0, k))));
  const narrow = row.long ? entrySqrt(near, row.long) : each(ballSqrt);
  return scaleByDiagonals(
    intersect(lengthen(each(rootOfEnds), row.long ?? {}), narrow),
    [0],
    halves,
  );
}
