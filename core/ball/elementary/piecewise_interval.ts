/** The ranges of functions with a kink or a cut (docs/proofs/elementary.md, "Kinks and cuts"). */
import {
  type Interval,
  interval,
  intervalHull,
  intervalMagnitude,
  intervalMignitude,
  intervalOfBall,
  isBounded,
  UNDEFINED,
} from "../scalar/interval.ts";
import { ball } from "../scalar/scalar.ts";
import { ballPi } from "./elementary.ts";
import { ballAtan2 } from "./piecewise.ts";

/** The modulus. */
export function intervalAbs(x: Interval): Interval {
  return interval(intervalMignitude(x), intervalMagnitude(x));
}

/** The larger of two numbers. */
export function intervalMax(a: Interval, b: Interval): Interval {
  if (!isBounded(a) || !isBounded(b)) return UNDEFINED;
  return interval(Math.max(a.lo, b.lo), Math.max(a.hi, b.hi));
}

/** The smaller of two numbers. */
export function intervalMin(a: Interval, b: Interval): Interval {
  if (!isBounded(a) || !isBounded(b)) return UNDEFINED;
  return interval(Math.min(a.lo, b.lo), Math.min(a.hi, b.hi));
}

/** The angles in (−π, π] of the points (x, y) of a rectangle that does not hold the origin. */
export function intervalAtan2(y: Interval, x: Interval): Interval {
  const distance = Math.max(intervalMignitude(x), intervalMignitude(y));
  if (!isBounded(x) || !isBounded(y) || distance === 0) return UNDEFINED;
  const pi = intervalOfBall(ballPi()).hi, crossesCut = x.lo < 0 && y.lo < 0 && y.hi >= 0;
  if (crossesCut) return interval(-pi, pi);
  const corners = [y.lo, y.hi].flatMap((v) => [x.lo, x.hi].map((u) => ballAtan2(ball(v), ball(u))));
  return corners.map(intervalOfBall).reduce(intervalHull);
}
