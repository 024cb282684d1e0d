/** An interval given by its ends, as midpoint and radius (docs/proofs/decimals.md, "Typed sets"). */
import { distanceUp, interval, intervalHull, intervalMiddle, intervalOfBall } from "./interval.ts";
import { type Ball, ball } from "./scalar.ts";

type Plain = Pick<Ball, "mid" | "rad">;

/** A ball that holds both ends, each known to within its radius, and all that lies between. */
export function ballBetween(lo: Plain, hi: Plain): Plain {
  const [lower, upper] = [lo, hi].map(({ mid, rad }) => intervalOfBall(ball(mid, rad)));
  const mid = intervalMiddle(interval(lo.mid, hi.mid));
  return { mid, rad: distanceUp(intervalHull(lower, upper), mid) };
}
