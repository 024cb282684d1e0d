/** Signs, maxima and hulls of real 1×1 sets, at their own precision and of any size. */
import { lengthen } from "../../core/ball/long/mod.ts";
import {
  add,
  type BallMatrix,
  entry,
  fromBalls,
  midpoint,
  scaleByPow2,
  subtract,
} from "../../core/ball/matrix/mod.ts";
import {
  ball,
  distanceUp,
  type Interval,
  intervalHull,
  intervalMiddle,
  intervalOfBall,
} from "../../core/ball/scalar/mod.ts";
import { levelOf } from "../eigen/mod.ts";

/** Doubles below and above all members. */
export function endsOf(x: BallMatrix): Interval {
  return intervalOfBall(entry(x, 0, 0));
}

/** A set that holds the interval. */
export function fromEnds(ends: Interval): BallMatrix {
  const center = intervalMiddle(ends);
  return fromBalls(1, 1, [ball(center, distanceUp(ends, center))]);
}

/** 1 or −1 proves that sign of all members. */
export function signOf(x: BallMatrix): -1 | 0 | 1 {
  const level = levelOf(x);
  if (!Number.isFinite(level)) return 0;
  const { lo, hi } = endsOf(scaleByPow2(x, -level));
  return lo > 0 ? 1 : hi < 0 ? -1 : 0;
}

/** Applies to a and b a map of intervals that commutes with shifts and positive scalings. */
function joined(
  a: BallMatrix,
  b: BallMatrix,
  join: (x: Interval, y: Interval) => Interval,
): BallMatrix {
  const precision = a.long ?? b.long ?? {}, center = midpoint(lengthen(a, precision));
  const offsets = [a, b].map((x) => subtract(x, center));
  const top = Math.max(...offsets.map(levelOf)), level = Number.isFinite(top) ? top : 0;
  const [x, y] = offsets.map((offset) => endsOf(scaleByPow2(offset, -level)));
  return add(center, scaleByPow2(lengthen(fromEnds(join(x, y)), precision), level));
}

/** A set that holds a, b and all between. */
export function hullOf(a: BallMatrix, b: BallMatrix): BallMatrix {
  return joined(a, b, intervalHull);
}

/** The maximum of a member of a and one of b. */
export function maximumOf(a: BallMatrix, b: BallMatrix): BallMatrix {
  const sign = signOf(subtract(a, b));
  if (sign !== 0) return sign > 0 ? a : b;
  return joined(a, b, (x, y) => ({ lo: Math.max(x.lo, y.lo), hi: Math.max(x.hi, y.hi) }));
}
