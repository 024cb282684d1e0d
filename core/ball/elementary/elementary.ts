/**
 * Elementary functions of real balls, to about 30 digits (docs/proofs/elementary.md). Each result
 * holds f(t) for every t in the argument. It is not finite if the argument is not, leaves the
 * function's domain, or makes the result overflow.
 */
import { exponentOf, pow2, sumError } from "../scalar/binary64.ts";
import { addDown, addUp, divUp, ETA, mulUp } from "../scalar/rounding.ts";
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
  ballWiden,
  magnitudeOf,
} from "../scalar/scalar.ts";
import { modulusBall, reduce } from "./elementary_reduction.ts";
import {
  arctangentSeries,
  cosineSeries,
  exponentialSeries,
  sineSeries,
} from "./elementary_series.ts";

const ONE = ball(1);

function isBounded({ mid, low, rad }: Ball): boolean {
  return Number.isFinite(mid + low) && rad < Infinity;
}

/** The point a + b exactly, with its leading part the nearest double. */
function point(a: number, b: number): Ball {
  const mid = a + b;
  return { mid, low: sumError(a, b, mid), rad: 0 };
}

/** A ball that holds both balls. */
export function ballHull(a: Ball, b: Ball): Ball {
  const center = { ...ballAdd(ballLdexp(a, -1), ballLdexp(b, -1)), rad: 0 };
  const rad = Math.max(magnitudeOf(ballSub(a, center)), magnitudeOf(ballSub(b, center)));
  return { ...center, rad };
}

/** The range of a monotone function, given its enclosure at finite points. */
export function monotone(x: Ball, atPoint: (t: Ball) => Ball): Ball {
  const at = (low: number): Ball => {
    const t = point(x.mid, low);
    return isBounded(t) ? atPoint(t) : ball(NaN);
  };
  return x.rad === 0 ? at(x.low) : ballHull(at(addDown(x.low, -x.rad)), at(addUp(x.low, x.rad)));
}

/** An enclosure of π. */
export function ballPi(): Ball {
  return ballLdexp(modulusBall("halfPi"), 1);
}

function expAt(t: Ball): Ball {
  if (t.mid < -750) return ball(0, ETA);
  if (t.mid > 750) return ball(Infinity);
  const { quotient, remainder } = reduce(t, "log2");
  return ballLdexp(exponentialSeries(remainder), Number(quotient));
}

/** The exponential. */
export function ballExp(x: Ball): Ball {
  return monotone(x, expAt);
}

function logAt(t: Ball): Ball {
  if (!(t.mid > 0)) return ball(NaN);
  let exponent = exponentOf(t.mid);
  if (t.mid > Math.SQRT2 * pow2(exponent)) exponent++;
  const fraction = ballLdexp(t, -exponent);
  const s = ballDiv(ballSub(fraction, ONE), ballAdd(fraction, ONE));
  const rest = ballLdexp(ballMul(s, arctangentSeries(ballMul(s, s))), 1);
  return ballAdd(ballMul(ball(exponent), modulusBall("log2")), rest);
}

/** The natural logarithm, of a ball of positive numbers. */
export function ballLog(x: Ball): Ball {
  return monotone(x, logAt);
}

/** sin(r + turns·π/2) for a small r. */
function turnedSine(r: Ball, turns: bigint): Ball {
  const z = ballNeg(ballMul(r, r));
  const value = turns & 1n ? cosineSeries(z) : ballMul(r, sineSeries(z));
  return turns & 2n ? ballNeg(value) : value;
}

/** sin(x + turns·π/2). */
function sine(x: Ball, turns: bigint): Ball {
  if (!isBounded(x)) return ball(NaN);
  const { quotient, remainder } = reduce(x, "halfPi");
  const value = turnedSine(remainder, quotient + turns);
  if (x.rad === 0) return value;
  const slope = addUp(magnitudeOf(turnedSine(remainder, quotient + turns + 1n)), divUp(x.rad, 2));
  const spread = mulUp(x.rad, Math.min(1, slope));
  return spread >= 1 ? ball(0, 1) : ballWiden(value, spread);
}

/** The sine. */
export function ballSin(x: Ball): Ball {
  return sine(x, 0n);
}

/** The cosine. */
export function ballCos(x: Ball): Ball {
  return sine(x, 1n);
}

/** The tangent, of a ball that holds no pole. */
export function ballTan(x: Ball): Ball {
  return ballDiv(ballSin(x), ballCos(x));
}

/** atan t for |t| up to about 1, by halving the angle twice. */
function smallAtan(t: Ball): Ball {
  const halve = (s: Ball): Ball => ballDiv(s, ballAdd(ONE, ballSqrt(ballAdd(ONE, ballMul(s, s)))));
  const s = halve(halve(t));
  return ballLdexp(ballMul(s, arctangentSeries(ballNeg(ballMul(s, s)))), 2);
}

function atanAt(t: Ball): Ball {
  if (t.mid < 0) return ballNeg(atanAt(ballNeg(t)));
  if (t.mid <= 1) return smallAtan(t);
  const rest = t.mid > pow2(201) ? ball(0, pow2(-200)) : smallAtan(ballDiv(ONE, t));
  return ballSub(modulusBall("halfPi"), rest);
}

/** The inverse tangent. */
export function ballAtan(x: Ball): Ball {
  return monotone(x, atanAt);
}

function sinhAt(t: Ball): Ball {
  if (Math.abs(t.mid) < 0.75) return ballMul(t, sineSeries(ballMul(t, t)));
  return ballLdexp(ballSub(expAt(t), expAt(ballNeg(t))), -1);
}

/** The hyperbolic sine. */
export function ballSinh(x: Ball): Ball {
  return monotone(x, sinhAt);
}

function coshAt(t: Ball): Ball {
  return ballLdexp(ballAdd(expAt(t), expAt(ballNeg(t))), -1);
}

/** The hyperbolic cosine. */
export function ballCosh(x: Ball): Ball {
  // The function is monotone on each side of 0, where it has its least value.
  let negative = false, positive = false;
  const ends = monotone(x, (t): Ball => {
    negative ||= t.mid < 0;
    positive ||= t.mid > 0;
    return coshAt(t);
  });
  return negative && positive ? ballHull(ends, ONE) : ends;
}

function tanhAt(t: Ball): Ball {
  if (Math.abs(t.mid) > 101) return ball(Math.sign(t.mid), pow2(-200));
  return ballDiv(sinhAt(t), coshAt(t));
}

/** The hyperbolic tangent. */
export function ballTanh(x: Ball): Ball {
  return monotone(x, tanhAt);
}
