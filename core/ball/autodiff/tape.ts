/** A vector function as a straight-line program (docs/proofs/nonlinear.md, "Evaluation"). */
import { type Arithmetic, FUNCTIONS, PAIR_FUNCTIONS, type Store } from "./arithmetics.ts";
import type { Constant } from "./constant.ts";

/** What a step does. Those from `neg` on have a left operand, those from `add` on a right one. */
export const Op = {
  unused: 0,
  constant: 1,
  unknown: 2,
  parameter: 3,
  neg: 4,
  power: 5,
  call: 6,
  add: 7,
  sub: 8,
  mul: 9,
  div: 10,
  atan2: 11,
  min: 12,
  max: 13,
} as const;

/** Steps whose operands are earlier steps. */
export interface Tape {
  readonly ops: Uint8Array;
  /** The left operand, or the index of a constant, unknown or parameter. */
  readonly left: Int32Array;
  /** The right operand, an exponent of at least 2, or an index into `FUNCTIONS`. */
  readonly right: Int32Array;
  readonly constants: Pick<Store<Constant>, "get">;
  /** The step that gives each component of the function. */
  readonly outputs: Int32Array;
}

/** Where to evaluate, and in which numbers. */
export interface Arguments<T> {
  readonly arithmetic: Arithmetic<T>;
  unknown(index: number): T;
  readonly parameters: readonly T[];
}

const OPERATIONS = ["a sum", "a difference", "a product", "a quotient", ...PAIR_FUNCTIONS];

/** Flags the steps that depend on, or are, a step that `isSource`. */
export function dependents(tape: Tape, isSource: (step: number) => boolean): Uint8Array {
  const { ops, left, right } = tape, flags = new Uint8Array(ops.length);
  for (let i = 0; i < ops.length; i++) {
    const inherited = (ops[i] >= Op.neg && flags[left[i]]) || (ops[i] >= Op.add && flags[right[i]]);
    flags[i] = inherited || isSource(i) ? 1 : 0;
  }
  return flags;
}

/** A step for a message, such as "log in equation 2". */
export function describeStep(tape: Tape, step: number): string {
  const flags = dependents(tape, (i): boolean => i === step), op = tape.ops[step];
  let what = OPERATIONS[op - Op.add] ?? (op === Op.power ? "a power" : "a value");
  if (op === Op.call) what = FUNCTIONS[tape.right[step]];
  if (what === "log") what = "log, or a power whose exponent is no constant integer,";
  return `${what} in equation ${tape.outputs.findIndex((i) => flags[i] === 1) + 1}`;
}

/** The result of an operation from `add` on. */
export function binary<T>(arithmetic: Arithmetic<T>, op: number): (a: T, b: T) => T {
  if (op === Op.add) return arithmetic.add;
  if (op === Op.sub) return arithmetic.sub;
  if (op === Op.mul) return arithmetic.mul;
  return op === Op.div ? arithmetic.div : arithmetic.pairs[PAIR_FUNCTIONS[op - Op.atan2]];
}

/** The values of all steps, or why one has none: a domain was left, or a value overflowed. */
export function runTape<T>(tape: Tape, at: Arguments<T>): Store<T> | string {
  const { ops, left, right } = tape, { arithmetic } = at, values = arithmetic.store(ops.length);
  for (let i = 0; i < ops.length; i++) {
    const op = ops[i], a = left[i], b = right[i];
    let value: T;
    if (op >= Op.add) value = binary(arithmetic, op)(values.get(a), values.get(b));
    else if (op === Op.call) value = arithmetic.functions[FUNCTIONS[b]](values.get(a));
    else if (op === Op.power) value = arithmetic.power(values.get(a), b);
    else if (op === Op.neg) value = arithmetic.neg(values.get(a));
    else if (op === Op.parameter) value = at.parameters[a];
    else if (op === Op.unknown) value = at.unknown(a);
    else if (op === Op.constant) value = arithmetic.fromBall(tape.constants.get(a));
    else continue;
    if (!arithmetic.isFinite(value)) return `${describeStep(tape, i)} is undefined or overflows`;
    values.set(i, value);
  }
  return values;
}

/** The components of the function, or why they have no value. */
export function evaluate<T>(tape: Tape, at: Arguments<T>): T[] | string {
  const values = runTape(tape, at);
  return typeof values === "string" ? values : Array.from(tape.outputs, (i) => values.get(i));
}
