/** The substitution x = Dz, for unknowns of very different sizes (docs/proofs/nonlinear.md, "Units"). */
import { IntegerList, Op, planDerivative, type Tape } from "../../../core/ball/autodiff/mod.ts";
import { BallMatrix, isInside, scaleByDiagonals, toDouble } from "../../../core/ball/matrix/mod.ts";
import { ball, exponentOf, ldexp, pow2 } from "../../../core/ball/scalar/mod.ts";
import { type Enclosure, innerDouble } from "../../../core/plugin/mod.ts";
import type { System } from "../system.ts";

/** Within this many binary orders of magnitude from 1, a start suggests no other unit. */
const ORDINARY = 30;
/** Units up to this power of two, and their reciprocals, are normal doubles. */
const EXTREME = 1000;

/** The exponents of D, from the start. Null if D = I. */
export function unitsOf({ start }: System): Int32Array | null {
  const exponents = Int32Array.from(start, (x) => {
    const e = x === 0 ? 0 : exponentOf(x);
    return Math.abs(e) > ORDINARY ? Math.max(-EXTREME, Math.min(EXTREME, e)) : 0;
  });
  return exponents.some((e) => e !== 0) ? exponents : null;
}

/** The tape with each unknown multiplied by its unit. The units are its first constants. */
function substituted({ ops, left, right, constants, outputs }: Tape, exponents: Int32Array): Tape {
  const columns = [new IntegerList(), new IntegerList(), new IntegerList()];
  const values = Array.from(exponents, (e) => ball(pow2(e))), moved = new Int32Array(ops.length);
  const push = (...step: number[]): number => {
    columns.forEach((column, k) => column.push(step[k] ?? 0));
    return columns[0].length - 1;
  };
  ops.forEach((op, i) => {
    const a = left[i], b = right[i];
    if (op === Op.unknown) moved[i] = push(Op.mul, push(op, a), push(Op.constant, a));
    else if (op === Op.constant) moved[i] = push(op, values.push(constants.get(a)) - 1);
    else moved[i] = push(op, op >= Op.neg ? moved[a] : a, op >= Op.add ? moved[b] : b);
  });
  return {
    ops: Uint8Array.from(columns[0].toArray()),
    left: columns[1].toArray(),
    right: columns[2].toArray(),
    constants: { get: (i) => values[i] },
    outputs: outputs.map((i) => moved[i]),
  };
}

/** The system f(Dz) = 0, or null if it is too long to differentiate. */
export function inUnits(system: System, exponents: Int32Array): System | null {
  const tape = substituted(system.tape, exponents);
  const byUnknowns = planDerivative(tape, "unknown", exponents.length);
  const byParameters = planDerivative(tape, "parameter", system.parameters.length);
  const start = system.start.map((x, i) => ldexp(x, -exponents[i]));
  return byUnknowns && byParameters && { ...system, tape, byUnknowns, byParameters, start };
}

/** D times a set, if no number in it overflows or loses a bit. */
function scaledExactly({ mid, rad }: BallMatrix, exponents: Int32Array): BallMatrix | null {
  const scaled = (x: Float64Array): Float64Array => x.map((t, i) => ldexp(t, exponents[i]));
  const isExact = (x: Float64Array): boolean =>
    scaled(x).every((t, i) => ldexp(t, -exponents[i]) === x[i]);
  if (!rad || !isExact(mid.re) || !isExact(rad)) return null;
  return BallMatrix.fromParts({ ...mid, re: scaled(mid.re) }, scaled(rad));
}

/** A proof about z as one about x. Uniqueness stays if its region still holds the rounded box. */
export function fromUnits(proof: Enclosure, exponents: Int32Array): Enclosure {
  const value = scaleByDiagonals(proof.value, [0], exponents);
  const inner = proof.region && innerDouble(proof.region);
  const region = inner && scaledExactly(inner, exponents);
  if (region && isInside(toDouble(value), region)) {
    return { ...proof, value, region };
  }
  const caveat = proof.region ? ["Uniqueness is not proved: its region leaves binary64."] : [];
  const notes = [...proof.notes ?? [], ...caveat];
  return { ...proof, value, region: undefined, claims: ["exists"], notes };
}
