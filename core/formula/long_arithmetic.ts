/**
 * Real numbers of any precision as 1×1 ball matrices, for running a tape (docs/proofs/nonlinear.md,
 * "Any precision"). Outside a function's domain the result is unknown.
 */
import type { Arithmetic, Constant, Store } from "../ball/autodiff/mod.ts";
import { parseRatio, type Ratio } from "../ball/decimal/mod.ts";
import {
  bitsOf,
  entryCosSin,
  entryExp,
  entryLog,
  fromRatio,
  isBounded,
  lengthen,
  pi,
  sizeExponent,
  widenBy,
} from "../ball/long/mod.ts";
import {
  add,
  type BallMatrix,
  entry,
  fromBalls,
  hadamard,
  imagPart,
  midpoint,
  negate,
  reciprocal,
  scaleByPow2,
  subtract,
} from "../ball/matrix/mod.ts";
import type { Precision } from "../ball/product/mod.ts";
import { ball, binaryPower, intervalOfBall } from "../ball/scalar/mod.ts";

type Long = BallMatrix;

/** The bits of a square root in doubles that are surely right. */
const DOUBLE_BITS = 50;

function isZero(x: Long): boolean {
  return sizeExponent(x) === -Infinity;
}

function sign(x: Long): number {
  const exponent = sizeExponent(x);
  if (!Number.isFinite(exponent)) return NaN;
  const { lo, hi } = intervalOfBall(entry(scaleByPow2(x, -exponent), 0, 0));
  return lo > 0 ? 1 : hi < 0 ? -1 : NaN;
}

/** For x > 0 and any r > 0, |√x − r| = |x − r²|/(√x + r) ≤ |x − r²|/r. Heron's method finds r. */
function positiveRoot(x: Long, precision: Precision): Long {
  const half = Math.floor(sizeExponent(x) / 2),
    first = Math.sqrt(scaleByPow2(x, -2 * half).mid.re[0]);
  let r = scaleByPow2(lengthen(fromBalls(1, 1, [ball(first)]), precision), half);
  for (let right = DOUBLE_BITS; right < bitsOf(precision); right *= 2) {
    r = midpoint(scaleByPow2(add(r, hadamard(x, reciprocal(r))), -1));
  }
  return widenBy(r, hadamard(subtract(x, hadamard(r, r)), reciprocal(r)));
}

/** Evaluates the origins of a constant from the leaves up, with a stack: they may be deep. */
function evaluator(
  arithmetic: () => Arithmetic<Long>,
  leaf: (x: Constant) => Long,
): (x: Constant) => Long {
  const known = new WeakMap<Constant, Long>();
  return (x): Long => {
    for (const stack = [x]; stack.length > 0;) {
      const top = stack.at(-1)!, { origin } = top;
      const operation = typeof origin === "object" && "operands" in origin ? origin : undefined;
      const waiting = operation?.operands.find((operand) => !known.has(operand));
      if (waiting) stack.push(waiting);
      else if (!known.has(stack.pop()!)) {
        const operands = operation?.operands.map((operand) => known.get(operand)!);
        known.set(top, operation?.compute(arithmetic(), operands!) ?? leaf(top));
      }
    }
    return known.get(x)!;
  };
}

/** The arithmetic at one precision. */
export function longArithmetic(precision: Precision): Arithmetic<Long> {
  const plain = (x: Constant): Long => lengthen(fromBalls(1, 1, [x]), precision);
  const [zero, one, unknown] = [0, 1, NaN].map((x) => plain(ball(x)));
  const i = fromBalls(1, 1, [ball(0)], [ball(1)]), half = (x: Long): Long => scaleByPow2(x, -1);
  const div = (a: Long, b: Long): Long => hadamard(a, reciprocal(b));
  const exp = (x: Long): Long => isZero(x) ? one : entryExp(x, precision);
  const sqrt = (x: Long): Long =>
    isZero(x) ? x : sign(x) > 0 ? positiveRoot(x, precision) : unknown;
  const cosSin = (x: Long): Long[] => isZero(x) ? [one, x] : entryCosSin(x, precision);
  const abs = (x: Long): Long => sign(x) > 0 ? x : sign(x) < 0 ? negate(x) : widenBy(zero, x);
  const complement = (x: Long): Long => sqrt(hadamard(subtract(one, x), add(one, x)));
  const atan2 = (y: Long, x: Long): Long => {
    if (isZero(y)) return sign(x) > 0 ? y : sign(x) < 0 ? pi(precision) : unknown;
    // The logarithm refuses angles near ±π, so the left half plane is mirrored.
    if (!(sign(x) < 0)) return imagPart(entryLog(add(x, hadamard(y, i)), precision));
    return subtract(hadamard(pi(precision), plain(ball(sign(y)))), atan2(y, negate(x)));
  };
  const arithmetic: Arithmetic<Long> = {
    store(length): Store<Long> {
      const data = new Array<Long>(length).fill(zero);
      return { get: (at): Long => data[at], set: (at, x): void => void (data[at] = x) };
    },
    fromBall: evaluator(() => arithmetic, (x): Long => {
      if (x.origin === "pi") return pi(precision);
      if (!x.origin || !("decimal" in x.origin)) return plain(x);
      return lengthen(fromRatio(parseRatio(x.origin.decimal) as Ratio), precision);
    }),
    isFinite: isBounded,
    sign,
    neg: negate,
    add: (a, b): Long => add(a, b),
    sub: (a, b): Long => subtract(a, b),
    mul: hadamard,
    div,
    power: (x, k): Long => binaryPower(x, k, hadamard),
    functions: {
      sqrt,
      exp,
      log: (x): Long => entryLog(x, precision),
      sin: (x): Long => cosSin(x)[1],
      cos: (x): Long => cosSin(x)[0],
      tan: (x): Long => cosSin(x).reduce((cos, sin) => div(sin, cos)),
      atan: (x): Long => atan2(x, one),
      sinh: (x): Long => half(subtract(exp(x), exp(negate(x)))),
      cosh: (x): Long => half(add(exp(x), exp(negate(x)))),
      tanh: (x): Long => subtract(one, div(add(one, one), add(exp(add(x, x)), one))),
      abs,
      asin: (x): Long => atan2(x, complement(x)),
      acos: (x): Long => atan2(complement(x), x),
    },
    pairs: {
      atan2,
      min: (a, b): Long => half(subtract(add(a, b), abs(subtract(a, b)))),
      max: (a, b): Long => half(add(add(a, b), abs(subtract(a, b)))),
    },
  };
  return arithmetic;
}
