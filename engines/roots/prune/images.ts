/** The values of functions on the part of a range where they are defined (docs/proofs/roots.md, "Ranges"). */
import { type FunctionName, INTERVALS } from "../../../core/ball/autodiff/mod.ts";
import { type Interval, interval, isBounded } from "../../../core/ball/scalar/mod.ts";
import { LINE, meet } from "./ranges.ts";

const NONNEGATIVE = interval(0, Infinity), UNIT_RANGE = interval(-1, 1);
/** Holds every value of an inverse trigonometric function. */
const ANGLES = interval(-3.15, 3.15);
/** Up to this modulus of its argument, no function overflows. */
const TAME = 700;

/** The closures of the domains that are not the whole line. */
export const DOMAINS: { readonly [F in FunctionName]?: Interval } = {
  sqrt: NONNEGATIVE,
  log: NONNEGATIVE,
  asin: UNIT_RANGE,
  acos: UNIT_RANGE,
};

/** The increasing functions, each with a set that holds all its values. `cosh` is taken of |x|. */
const INCREASING: { readonly [F in FunctionName]?: Interval } = {
  sqrt: NONNEGATIVE,
  exp: NONNEGATIVE,
  log: LINE,
  atan: interval(-1.571, 1.571),
  sinh: LINE,
  cosh: interval(1, Infinity),
  tanh: UNIT_RANGE,
};

/**
 * The values at the points of x in the domain; null if there are none. The logarithm of 0 counts as
 * −∞, since a power such as x^1.5 is exp(1.5 log x), and a root at x = 0 must not be excluded.
 */
export function imageOf(name: FunctionName, x: Interval): Interval | null {
  const f = INTERVALS.functions[name], inDomain = meet(x, DOMAINS[name] ?? LINE);
  if (!inDomain) return null;
  if (name === "log" && inDomain.hi === 0) return interval(-Infinity, -Number.MAX_VALUE);
  const plain = f(inDomain), all = INCREASING[name];
  if (isBounded(plain) || name === "abs") return plain;
  if (!all) return name === "sin" || name === "cos" ? UNIT_RANGE : LINE;
  const { lo, hi } = name === "cosh" ? INTERVALS.functions.abs(inDomain) : inDomain;
  const firstBounded = (...points: number[]): Interval =>
    points.map((t) => f(interval(t))).find(isBounded) ?? all;
  return interval(
    firstBounded(lo, Math.min(lo, TAME)).lo,
    firstBounded(hi, Math.max(hi, -TAME)).hi,
  );
}

/** The angles of the points of a rectangle other than the origin; null if there are none. */
export function anglesOf(y: Interval, x: Interval): Interval | null {
  if ([y.lo, y.hi, x.lo, x.hi].every((end) => end === 0)) return null;
  const plain = INTERVALS.pairs.atan2(y, x);
  return isBounded(plain) ? plain : ANGLES;
}
