/**
 * The arguments at which a function can take given values (docs/proofs/roots.md, "Propagation").
 * Floating-point inverses propose a piece to cut off each end, and it goes only if its image misses.
 */
import type { FunctionName } from "../../../core/ball/autodiff/mod.ts";
import { type Interval, interval } from "../../../core/ball/scalar/mod.ts";
import { imageOf } from "./images.ts";
import { holdsZero, meet, minus, raised, times } from "./ranges.ts";

/** A cut stops short by this share of its position, so that the proof has room for rounding. */
const MARGIN = 2 ** -40;
/** A cut of less than this share of the width is not worth an image. */
const LEAST_CUT = 1 / 32;

/** Approximately the solutions of f(t) = y: these, plus multiples of the period. */
interface Inverse {
  solutions(y: number): number[];
  readonly period?: number;
}

const single = (inverse: (y: number) => number): Inverse => ({ solutions: (y) => [inverse(y)] });
const even = (inverse: (y: number) => number): Inverse => ({
  solutions: (y) => [inverse(y), -inverse(y)],
});

const INVERSES: Readonly<Record<FunctionName, Inverse>> = {
  sqrt: single((y) => y * y),
  exp: single(Math.log),
  log: single(Math.exp),
  sin: { solutions: (y) => [Math.asin(y), Math.PI - Math.asin(y)], period: 2 * Math.PI },
  cos: { ...even(Math.acos), period: 2 * Math.PI },
  tan: { ...single(Math.atan), period: Math.PI },
  atan: single(Math.tan),
  sinh: single(Math.asinh),
  cosh: even(Math.acosh),
  tanh: single(Math.atanh),
  abs: even((y) => y),
  asin: single(Math.sin),
  acos: single(Math.cos),
};

/** x less the ends that `misses` rejects; null if it rejects all of x. */
function trimmed(
  x: Interval,
  y: Interval,
  { solutions, period }: Inverse,
  misses: (piece: Interval) => boolean,
): Interval | null {
  let first = Infinity, last = -Infinity;
  for (const t of [...solutions(y.lo), ...solutions(y.hi)]) {
    const next = period ? t + period * Math.ceil((x.lo - t) / period - MARGIN) : t;
    const previous = period ? t + period * Math.floor((x.hi - t) / period + MARGIN) : t;
    const lo = next - MARGIN * Math.abs(next), hi = previous + MARGIN * Math.abs(previous);
    if (next + MARGIN * Math.abs(next) >= x.lo) first = Math.min(first, lo);
    if (previous - MARGIN * Math.abs(previous) <= x.hi) last = Math.max(last, hi);
  }
  if (first > x.hi || last < x.lo) return misses(x) ? null : x;
  const width = x.hi - x.lo, least = width < Infinity ? LEAST_CUT * width : 0;
  return interval(
    first - x.lo > least && misses(interval(x.lo, first)) ? first : x.lo,
    x.hi - last > least && last >= first && misses(interval(last, x.hi)) ? last : x.hi,
  );
}

/** A range that holds each t of x at which the function is defined with a value in y. */
export function preimageOf(name: FunctionName, x: Interval, y: Interval): Interval | null {
  return trimmed(x, y, INVERSES[name], (piece): boolean => {
    const image = imageOf(name, piece);
    if (!image || !meet(image, y)) return true;
    // Around a pole the image is the whole line, but sin t = y cos t can still be refuted.
    return name === "tan" &&
      !holdsZero(minus(imageOf("sin", piece)!, times(y, imageOf("cos", piece)!)));
  });
}

/** A range that holds each t of x whose k-th power is in y. */
export function rootsOf(k: number, x: Interval, y: Interval): Interval | null {
  const root = (t: number): number => Math.sign(t) * Math.abs(t) ** (1 / k);
  const misses = (piece: Interval): boolean => !meet(raised(piece, k), y);
  return trimmed(x, y, (k % 2 === 0 ? even : single)(root), misses);
}
