/**
 * Functions of balls that have a kink or a cut, and those built on them (docs/proofs/elementary.md,
 * "Kinks and cuts"). A result holds all values on its arguments, or is not finite.
 */
import {
  type Ball,
  ball,
  ballAdd,
  ballDiv,
  ballLdexp,
  ballMul,
  ballNeg,
  ballSqrt,
  ballSub,
  lowerOf,
  mignitudeOf,
  upperOf,
} from "../scalar/scalar.ts";
import { ballAtan, ballHull, ballPi, monotone } from "./elementary.ts";

/** The larger of two numbers. */
export function ballMax(a: Ball, b: Ball): Ball {
  const excess = ballSub(a, b);
  if (lowerOf(excess) >= 0) return a;
  return upperOf(excess) <= 0 ? b : ballHull(a, b);
}

/** The smaller of two numbers. */
export function ballMin(a: Ball, b: Ball): Ball {
  return ballNeg(ballMax(ballNeg(a), ballNeg(b)));
}

/** The modulus. */
export function ballAbs(x: Ball): Ball {
  return ballMax(x, ballNeg(x));
}

/** The angle in (−π, π] of the point (x, y), which must not be the origin. */
export function ballAtan2(y: Ball, x: Ball): Ball {
  if (mignitudeOf(y) > mignitudeOf(x)) {
    const quarter = ballLdexp(ballPi(), -1);
    return ballSub(lowerOf(y) > 0 ? quarter : ballNeg(quarter), ballAtan(ballDiv(x, y)));
  }
  const angle = ballAtan(ballDiv(y, x));
  if (lowerOf(x) > 0) return angle;
  const above = ballAdd(angle, ballPi()), below = ballSub(angle, ballPi());
  if (lowerOf(y) >= 0) return above;
  return upperOf(y) < 0 ? below : ballHull(above, below);
}

/** √(1 − t²), without cancellation near ±1. */
function complement(t: Ball): Ball {
  return ballSqrt(ballMul(ballSub(ball(1), t), ballAdd(ball(1), t)));
}

/** The inverse sine, of a ball within [−1, 1]. */
export function ballAsin(x: Ball): Ball {
  return monotone(x, (t): Ball => ballAtan2(t, complement(t)));
}

/** The inverse cosine, of a ball within [−1, 1]. */
export function ballAcos(x: Ball): Ball {
  return monotone(x, (t): Ball => ballAtan2(complement(t), t));
}
