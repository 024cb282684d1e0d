/**
 * Elementary functions in double precision: the range over an interval, to a unit or two in the
 * last place (docs/proofs/elementary.md, "Ranges").
 */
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
import { type Ball, ball } from "../scalar/scalar.ts";
import {
  ballAtan,
  ballCos,
  ballCosh,
  ballExp,
  ballLog,
  ballSin,
  ballSinh,
  ballTan,
  ballTanh,
} from "./elementary.ts";
import { reduce } from "./elementary_reduction.ts";
import { ballAcos, ballAsin } from "./piecewise.ts";

/** The most points that are remembered for each function: those of a few dozen boxes. */
const MEMORY = 4096;

/** The same function, but faster at recent points. A bisection meets the same ends again and again. */
function remembering<T>(f: (t: number) => T): (t: number) => T {
  const known = new Map<number, T>();
  return (t): T => {
    if (known.size === MEMORY) known.clear();
    if (!known.has(t)) known.set(t, f(t));
    return known.get(t)!;
  };
}

const AT_POINTS = new Map<(t: Ball) => Ball, (t: number) => Interval>();
const quarters = remembering((t) => reduce(ball(t), "halfPi"));

/** The hull of the values at the two ends. */
function atEnds(x: Interval, f: (t: Ball) => Ball): Interval {
  if (!AT_POINTS.has(f)) AT_POINTS.set(f, remembering((t) => intervalOfBall(f(ball(t)))));
  const at = AT_POINTS.get(f)!;
  return intervalHull(at(x.lo), at(x.hi));
}

/** The part of x that lies within the known range of a function. */
function clip(x: Interval, least: number, greatest: number): Interval {
  return isBounded(x) ? interval(Math.max(x.lo, least), Math.min(x.hi, greatest)) : UNDEFINED;
}

/** The residues modulo 4 of the integers k for which kπ/2 may lie in a bounded interval. */
function quarterTurns(x: Interval): number[] {
  const start = quarters(x.lo), end = quarters(x.hi);
  const first = start.quotient + (intervalOfBall(start.remainder).lo > 0 ? 1n : 0n);
  const last = end.quotient - (intervalOfBall(end.remainder).hi < 0 ? 1n : 0n);
  const residues: number[] = [];
  for (let k = first; k <= last && residues.length < 4; k++) residues.push(Number(k & 3n));
  return residues;
}

/** The range of the sine or cosine f, which is 1 at the quarter turn `peak`. */
function wave(x: Interval, f: (t: Ball) => Ball, peak: number): Interval {
  if (!isBounded(x)) return UNDEFINED;
  const turns = quarterTurns(x), ends = clip(atEnds(x, f), -1, 1);
  return interval(turns.includes(peak + 2) ? -1 : ends.lo, turns.includes(peak) ? 1 : ends.hi);
}

/** The exponential. */
export function intervalExp(x: Interval): Interval {
  return clip(atEnds(x, ballExp), 0, Infinity);
}

/** The natural logarithm, of an interval of positive numbers. */
export function intervalLog(x: Interval): Interval {
  return atEnds(x, ballLog);
}

/** The sine. */
export function intervalSin(x: Interval): Interval {
  return wave(x, ballSin, 1);
}

/** The cosine. */
export function intervalCos(x: Interval): Interval {
  return wave(x, ballCos, 0);
}

/** The tangent, of an interval that holds no pole. */
export function intervalTan(x: Interval): Interval {
  return isBounded(x) && quarterTurns(x).every((k) => k % 2 === 0) ? atEnds(x, ballTan) : UNDEFINED;
}

/** The inverse sine, of an interval within [−1, 1]. */
export function intervalAsin(x: Interval): Interval {
  return atEnds(x, ballAsin);
}

/** The inverse cosine, of an interval within [−1, 1]. */
export function intervalAcos(x: Interval): Interval {
  return atEnds(x, ballAcos);
}

/** The inverse tangent. */
export function intervalAtan(x: Interval): Interval {
  return atEnds(x, ballAtan);
}

/** The hyperbolic sine. */
export function intervalSinh(x: Interval): Interval {
  return atEnds(x, ballSinh);
}

/** The hyperbolic cosine. */
export function intervalCosh(x: Interval): Interval {
  return clip(atEnds(interval(intervalMignitude(x), intervalMagnitude(x)), ballCosh), 1, Infinity);
}

/** The hyperbolic tangent. */
export function intervalTanh(x: Interval): Interval {
  return clip(atEnds(x, ballTanh), -1, 1);
}
