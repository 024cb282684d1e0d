/** Real balls with double-double midpoints (docs/proofs.md, "Scalars"). */
import { Accumulator } from "./accumulator.ts";
import { ldexp, sumError } from "./binary64.ts";
import { addDown, addUp, divUp, ETA, sqrtDown, sqrtUp, subDown, sumUp } from "./rounding.ts";

/** The real numbers within `rad` of `mid + low`. With a part that is not finite it says nothing. */
export interface Ball {
  /** The leading part of the midpoint. */
  readonly mid: number;
  /** The trailing part of the midpoint. */
  readonly low: number;
  /** The radius, never negative. */
  readonly rad: number;
}

const UNKNOWN: Ball = { mid: NaN, low: NaN, rad: NaN };
const sum = new Accumulator();

/** The ball around a double, which is taken as exact. */
export function ball(mid: number, rad = 0): Ball {
  return { mid, low: 0, rad };
}

/** A ball as it is, a double as the ball that holds it alone. */
export function asBall(x: Ball | number): Ball {
  return typeof x === "number" ? ball(x) : x;
}

/** An upper bound of the members. Never −∞, which would pass every test after an overflow. */
export function upperOf(x: Ball): number {
  const bound = addUp(x.mid, addUp(x.low, x.rad));
  return bound === -Infinity ? NaN : bound;
}

/** A lower bound of the members. Never +∞. */
export function lowerOf(x: Ball): number {
  const bound = addDown(x.mid, subDown(x.low, x.rad));
  return bound === Infinity ? NaN : bound;
}

/** An upper bound of the members' absolute values. */
export function magnitudeOf(x: Ball): number {
  return Math.max(upperOf(x), 0 - lowerOf(x));
}

/** A lower bound of the members' absolute values; 0 if the ball may hold zero, NaN if unknown. */
export function mignitudeOf(x: Ball): number {
  return Math.max(lowerOf(x), 0 - upperOf(x), 0);
}

/** x with `extra` added to its radius. */
export function ballWiden(x: Ball, extra: number): Ball {
  return { mid: x.mid, low: x.low, rad: addUp(x.rad, extra) };
}

/** −x. */
export function ballNeg(x: Ball): Ball {
  return { mid: 0 - x.mid, low: 0 - x.low, rad: x.rad };
}

/** x + y. The radius holds the exact rounding errors, so a sum that fits stays a point. */
export function ballAdd(x: Ball, y: Ball): Ball {
  const high = x.mid + y.mid, carry = sumError(x.mid, y.mid, high);
  const lows = x.low + y.low, tail = carry + lows, mid = high + tail;
  const lost = Math.abs(sumError(x.low, y.low, lows)) + Math.abs(sumError(carry, lows, tail));
  return { mid, low: sumError(high, tail, mid), rad: sumUp(x.rad + y.rad + lost) };
}

/** x − y. */
export function ballSub(x: Ball, y: Ball): Ball {
  return ballAdd(x, ballNeg(y));
}

/** xy. */
export function ballMul(x: Ball, y: Ball): Ball {
  sum.clear();
  sum.addProduct(x.mid, x.low, y.mid, y.low);
  sum.addRadius(sumUp(Math.abs(x.mid) + Math.abs(x.low)), y.rad);
  sum.addRadius(x.rad, sumUp(Math.abs(y.mid) + Math.abs(y.low) + y.rad));
  const rad = sum.finish();
  // Zero times an unknown value stays unknown: it may be a value that does not exist.
  const poison = 0 * x.low + 0 * y.low + 0 * x.rad + 0 * y.rad;
  return { mid: sum.high, low: sum.low, rad: rad + poison };
}

/** x·2ᵉ. */
export function ballLdexp(x: Ball, e: number): Ball {
  const mid = ldexp(x.mid, e), low = ldexp(x.low, e), rad = ldexp(x.rad, e);
  const exact = ldexp(mid, -e) === x.mid && ldexp(low, -e) === x.low && ldexp(rad, -e) === x.rad;
  return { mid, low, rad: exact ? rad : addUp(rad, 3 * ETA) };
}

function point(high: number, correction: number): Ball {
  const mid = high + correction;
  return { mid, low: sumError(high, correction, mid), rad: 0 };
}

/** x / y; unknown if y may hold zero. The radius is the residual of the quotient over min |y|. */
export function ballDiv(x: Ball, y: Ball): Ball {
  const least = mignitudeOf(y);
  if (!(least > 0)) return UNKNOWN;
  const first = x.mid / y.mid;
  const quotient = point(first, ballSub(x, ballMul(ball(first), y)).mid / y.mid);
  return ballWiden(quotient, divUp(magnitudeOf(ballSub(x, ballMul(quotient, y))), least));
}

/** √x; unknown if x may hold a negative number. */
export function ballSqrt(x: Ball): Ball {
  const least = lowerOf(x);
  if (!(least >= 0)) return UNKNOWN;
  const first = Math.sqrt(x.mid + x.low);
  if (first === 0) return ball(0, sqrtUp(upperOf(x)));
  const root = point(first, ballSub(x, ballMul(ball(first), ball(first))).mid / (2 * first));
  const divisor = addDown(lowerOf(root), sqrtDown(least));
  if (!(lowerOf(root) > 0)) return UNKNOWN;
  return ballWiden(root, divUp(magnitudeOf(ballSub(x, ballMul(root, root))), divisor));
}
