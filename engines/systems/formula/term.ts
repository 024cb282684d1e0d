/** The numbers that a user's function computes with. They record its steps. */
import { type FunctionName, FUNCTIONS, PAIR_FUNCTIONS } from "../../../core/ball/autodiff/mod.ts";
import type { Recorder, Value } from "../../../core/formula/mod.ts";
import { InputError } from "../../../core/plugin/mod.ts";

/**
 * A real quantity that depends on the unknowns. An operand may also be a number, which is an exact
 * double, or a string, which is an exact decimal or a constant expression such as `"10*pi/3"`.
 */
export interface Term extends Record<FunctionName, () => Term> {
  add(other: Term | number | string): Term;
  sub(other: Term | number | string): Term;
  mul(other: Term | number | string): Term;
  div(other: Term | number | string): Term;
  /** Unless the exponent is a constant integer, the base must be positive. */
  pow(exponent: Term | number | string): Term;
  neg(): Term;
  /** `y.atan2(x)` is the angle of the point (x, y), in (−π, π]. */
  atan2(x: Term | number | string): Term;
  min(other: Term | number | string): Term;
  max(other: Term | number | string): Term;
}

/** What the terms of one system share. */
export interface Recording {
  readonly recorder: Recorder;
  /** The value of an operand that is no term. */
  constant(operand: unknown): Value;
}

class RecordedTerm {
  constructor(readonly recording: Recording, readonly value: Value) {}

  [Symbol.toPrimitive](): never {
    throw new InputError("a term is no number: write x.add(1) for x + 1, x.sin() for Math.sin(x)");
  }
}

/** The term with this value. */
export function toTerm(recording: Recording, value: Value): Term {
  return new RecordedTerm(recording, value) as RecordedTerm & Term;
}

/** The value of a term or any other operand. */
export function fromOperand(recording: Recording, operand: unknown): Value {
  if (!(operand instanceof RecordedTerm)) return recording.constant(operand);
  if (operand.recording !== recording) throw new InputError("a term belongs to another system");
  return operand.value;
}

function define(name: keyof Term, record: (on: Recorder, x: Value, y: () => Value) => Value): void {
  function method(this: RecordedTerm, other: unknown): Term {
    const { recording, value } = this, operand = (): Value => fromOperand(recording, other);
    return toTerm(recording, record(recording.recorder, value, operand));
  }
  Object.defineProperty(RecordedTerm.prototype, name, { value: method });
}

for (const name of FUNCTIONS) define(name, (on, x): Value => on.call(name, x));
for (const name of ["add", "sub", "mul", "div", ...PAIR_FUNCTIONS] as const) {
  define(name, (on, x, y): Value => on.apply(name, x, y()));
}
define("pow", (on, x, y): Value => on.power(x, y()));
define("neg", (on, x): Value => on.negate(x));
