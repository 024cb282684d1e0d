/** Turns formulas into a tape. Operations on constants are done at once, in extended precision. */
import {
  type Arithmetic,
  BALLS,
  binary,
  type Constant,
  type FunctionName,
  FUNCTIONS,
  IntegerList,
  Op,
  type PairName,
  type Tape,
  withOrigin,
} from "../ball/autodiff/mod.ts";
import {
  ball,
  ballSub,
  type Interval,
  interval,
  intervalHull,
  intervalOfBall,
  isBounded,
  lowerOf,
} from "../ball/scalar/mod.ts";
import { InputError } from "../errors.ts";

/** The most operations in a system. */
export const MAX_STEPS = 2 ** 24;
const MAX_EXPONENT = 2 ** 30;

/** A step of the tape, or a constant, which is folded until it meets a step. */
export type Value = number | Constant;

/** The exponent as a number, if a power with it is recorded as a repeated product. */
export function exponentAsInteger({ mid, low, rad }: Constant): number | null {
  const isInteger = low === 0 && rad === 0 && Number.isInteger(mid);
  return isInteger && Math.abs(mid) <= MAX_EXPONENT ? mid : null;
}

/** The result of an operation on constants. */
function folded(
  operands: readonly Constant[],
  compute: <T>(arithmetic: Arithmetic<T>, operands: readonly T[]) => T,
): Constant {
  const value = compute(BALLS, operands);
  if (BALLS.isFinite(value)) return withOrigin(value, { operands, compute });
  throw new InputError("this operation on constants is undefined or overflows");
}

/** Writes a tape. Its methods throw `InputError`, without a place. */
export class Recorder {
  readonly #ops = new IntegerList();
  readonly #left = new IntegerList();
  readonly #right = new IntegerList();
  readonly #constants: Constant[] = [];
  readonly #parameters: Interval[] = [];

  #push(op: number, left: number, right = 0): number {
    if (this.#ops.length >= MAX_STEPS) {
      throw new InputError(`the system has more than ${MAX_STEPS} operations`);
    }
    this.#ops.push(op);
    this.#left.push(left);
    this.#right.push(right);
    return this.#ops.length - 1;
  }

  #step(x: Value): number {
    if (typeof x === "number") return x;
    return this.#push(Op.constant, this.#constants.push(x) - 1);
  }

  /** The unknown with this index. Ask for each one once. */
  unknown(index: number): Value {
    return this.#push(Op.unknown, index);
  }

  /** A new parameter that ranges from one constant to another. */
  parameter(lo: Value, hi: Value): Value {
    if (typeof lo === "number" || typeof hi === "number") {
      throw new InputError("the ends of an interval must be constants");
    }
    if (lowerOf(ballSub(lo, hi)) > 0) throw new InputError("the interval's ends are in reverse");
    const range = intervalHull(intervalOfBall(lo), intervalOfBall(hi));
    if (!isBounded(range)) throw new InputError("the interval overflows");
    return this.#push(Op.parameter, this.#parameters.push(range) - 1);
  }

  apply(name: "add" | "sub" | "mul" | "div" | PairName, a: Value, b: Value): Value {
    if (typeof a !== "number" && typeof b !== "number") {
      return folded([a, b], (on, [s, t]) => binary(on, Op[name])(s, t));
    }
    if (name === "mul" && a === b) return this.#integerPower(a, 2);
    if ((name === "min" || name === "max") && a === b) return a;
    return this.#push(Op[name], this.#step(a), this.#step(b));
  }

  negate(x: Value): Value {
    return typeof x === "number" ? this.#push(Op.neg, x) : folded([x], (on, [t]) => on.neg(t));
  }

  call(name: FunctionName, x: Value): Value {
    if (typeof x !== "number") return folded([x], (on, [t]) => on.functions[name](t));
    return this.#push(Op.call, x, FUNCTIONS.indexOf(name));
  }

  #integerPower(x: Value, k: number): Value {
    // x⁰ keeps its operand, so that it is undefined where x is.
    if (k === 0) return this.apply("add", this.apply("mul", ball(0), x), ball(1));
    if (k < 0) return this.#integerPower(this.apply("div", ball(1), x), -k);
    if (typeof x !== "number") return folded([x], (on, [t]) => on.power(t, k));
    return k === 1 ? x : this.#push(Op.power, x, k);
  }

  power(x: Value, y: Value): Value {
    const k = typeof y === "number" ? null : exponentAsInteger(y);
    if (k !== null) return this.#integerPower(x, k);
    return this.call("exp", this.apply("mul", y, this.call("log", x)));
  }

  /** The tape of these components, without the steps that none of them needs. */
  finish(components: readonly Value[]): { tape: Tape; parameters: Interval[] } {
    const outputs = Int32Array.from(components, (x) => this.#step(x));
    const left = this.#left.toArray(), right = this.#right.toArray();
    const recorded = this.#ops.data, ops = new Uint8Array(left.length);
    const parameters = this.#parameters.map(({ lo }) => interval(lo));
    for (const output of outputs) ops[output] = recorded[output];
    for (let i = ops.length - 1; i >= 0; i--) {
      if (ops[i] >= Op.neg) ops[left[i]] = recorded[left[i]];
      if (ops[i] >= Op.add) ops[right[i]] = recorded[right[i]];
      if (ops[i] === Op.parameter) parameters[left[i]] = this.#parameters[left[i]];
    }
    const kept = this.#constants, constants = { get: (i: number): Constant => kept[i] };
    return { tape: { ops, left, right, constants, outputs }, parameters };
  }
}
