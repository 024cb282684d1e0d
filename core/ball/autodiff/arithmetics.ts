/** The three kinds of number in which a recorded function is evaluated. */
import * as elementary from "../elementary/mod.ts";
import {
  binaryPower,
  type Interval,
  intervalAdd,
  intervalDiv,
  intervalMul,
  intervalNeg,
  intervalOfBall,
  intervalPower,
  intervalSqrt,
  intervalSub,
  isBounded,
} from "../scalar/interval.ts";
import {
  type Ball,
  ballAdd,
  ballDiv,
  ballMul,
  ballNeg,
  ballSqrt,
  ballSub,
} from "../scalar/scalar.ts";

/** The functions that a formula may call. */
export const FUNCTIONS = [
  "sqrt",
  "exp",
  "log",
  "sin",
  "cos",
  "tan",
  "atan",
  "sinh",
  "cosh",
  "tanh",
  "abs",
  "asin",
  "acos",
] as const;

/** The name of one of them. */
export type FunctionName = typeof FUNCTIONS[number];

/** The functions of two arguments. */
export const PAIR_FUNCTIONS = ["atan2", "min", "max"] as const;

/** The name of one of those. */
export type PairName = typeof PAIR_FUNCTIONS[number];

/** A vector of numbers, zero at first, kept in one typed array to spare the garbage collector. */
export interface Store<T> {
  get(i: number): T;
  set(i: number, x: T): void;
}

/** Operations on numbers of type T. Outside its domain each gives a result that is not finite. */
export interface Arithmetic<T> {
  store(length: number): Store<T>;
  fromBall(x: Ball): T;
  isFinite(x: T): boolean;
  /** 1 or −1. An enclosure that may hold 0 gives NaN. */
  sign(x: T): number;
  neg(x: T): T;
  add(a: T, b: T): T;
  sub(a: T, b: T): T;
  mul(a: T, b: T): T;
  div(a: T, b: T): T;
  /** For an integer k ≥ 1. */
  power(x: T, k: number): T;
  readonly functions: Readonly<Record<FunctionName, (x: T) => T>>;
  readonly pairs: Readonly<Record<PairName, (a: T, b: T) => T>>;
}

/** Plain doubles, which prove nothing. */
export const POINTS: Arithmetic<number> = {
  store(length): Store<number> {
    const data = new Float64Array(length);
    return { get: (i): number => data[i], set: (i, x): void => void (data[i] = x) };
  },
  fromBall: (x): number => x.mid,
  isFinite: Number.isFinite,
  sign: (x): number => x < 0 ? -1 : 1,
  neg: (x): number => -x,
  add: (a, b): number => a + b,
  sub: (a, b): number => a - b,
  mul: (a, b): number => a * b,
  div: (a, b): number => a / b,
  power: (x, k): number => binaryPower(x, k, POINTS.mul),
  functions: Math,
  pairs: Math,
};

/** Enclosures in double precision, for boxes. */
export const INTERVALS: Arithmetic<Interval> = {
  store(length): Store<Interval> {
    const data = new Float64Array(2 * length);
    return {
      get: (i): Interval => ({ lo: data[2 * i], hi: data[2 * i + 1] }),
      set(i, x): void {
        data[2 * i] = x.lo;
        data[2 * i + 1] = x.hi;
      },
    };
  },
  fromBall: intervalOfBall,
  isFinite: isBounded,
  sign: (x): number => x.lo > 0 ? 1 : x.hi < 0 ? -1 : NaN,
  neg: intervalNeg,
  add: intervalAdd,
  sub: intervalSub,
  mul: intervalMul,
  div: intervalDiv,
  power: intervalPower,
  functions: {
    sqrt: intervalSqrt,
    exp: elementary.intervalExp,
    log: elementary.intervalLog,
    sin: elementary.intervalSin,
    cos: elementary.intervalCos,
    tan: elementary.intervalTan,
    atan: elementary.intervalAtan,
    sinh: elementary.intervalSinh,
    cosh: elementary.intervalCosh,
    tanh: elementary.intervalTanh,
    abs: elementary.intervalAbs,
    asin: elementary.intervalAsin,
    acos: elementary.intervalAcos,
  },
  pairs: {
    atan2: elementary.intervalAtan2,
    min: elementary.intervalMin,
    max: elementary.intervalMax,
  },
};

/** Enclosures in extended precision, for residuals. */
export const BALLS: Arithmetic<Ball> = {
  store(length): Store<Ball> {
    const data = new Float64Array(3 * length);
    return {
      get: (i): Ball => ({ mid: data[3 * i], low: data[3 * i + 1], rad: data[3 * i + 2] }),
      set(i, x): void {
        data[3 * i] = x.mid;
        data[3 * i + 1] = x.low;
        data[3 * i + 2] = x.rad;
      },
    };
  },
  fromBall: (x): Ball => x,
  isFinite: (x): boolean => Number.isFinite(x.mid + x.low + x.rad),
  sign: (x): number => INTERVALS.sign(intervalOfBall(x)),
  neg: ballNeg,
  add: ballAdd,
  sub: ballSub,
  mul: ballMul,
  div: ballDiv,
  power: (x, k): Ball => binaryPower(x, k, ballMul),
  functions: {
    sqrt: ballSqrt,
    exp: elementary.ballExp,
    log: elementary.ballLog,
    sin: elementary.ballSin,
    cos: elementary.ballCos,
    tan: elementary.ballTan,
    atan: elementary.ballAtan,
    sinh: elementary.ballSinh,
    cosh: elementary.ballCosh,
    tanh: elementary.ballTanh,
    abs: elementary.ballAbs,
    asin: elementary.ballAsin,
    acos: elementary.ballAcos,
  },
  pairs: { atan2: elementary.ballAtan2, min: elementary.ballMin, max: elementary.ballMax },
};
