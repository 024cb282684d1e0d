/** Merges equal steps of a tape, so that what one equation shows about a subformula serves all. */
import { Op, planDerivative } from "../../../core/ball/autodiff/mod.ts";
import type { System } from "../../systems/mod.ts";

/** The same system. Two constants count as equal only if both are exact. */
export function withSharedSteps<S extends System>(system: S): S {
  const { ops, left, right, constants, outputs } = system.tape;
  const places = new Map<string, number>(), moved = new Int32Array(ops.length);
  const steps: number[][] = [];
  ops.forEach((op, i) => {
    if (op === Op.unused) return;
    const a = op >= Op.neg ? moved[left[i]] : left[i],
      b = op >= Op.add ? moved[right[i]] : right[i];
    const commutes = op === Op.add || op === Op.mul;
    const constant = op === Op.constant ? constants.get(a) : null;
    const key = constant?.rad === 0
      ? `=${constant.mid} ${constant.low}`
      : `${op} ${commutes && b < a ? [b, a] : [a, b]}`;
    const step = op === Op.mul && a === b ? [Op.power, a, 2] : [op, a, b];
    if (!places.has(key)) places.set(key, steps.push(step) - 1);
    moved[i] = places.get(key)!;
  });
  const tape = {
    ops: Uint8Array.from(steps, (step) => step[0]),
    left: Int32Array.from(steps, (step) => step[1]),
    right: Int32Array.from(steps, (step) => step[2]),
    constants,
    outputs: outputs.map((i) => moved[i]),
  };
  // No sweep is longer than before, so both plans exist.
  const byUnknowns = planDerivative(tape, "unknown", system.names.length)!;
  const byParameters = planDerivative(tape, "parameter", system.parameters.length)!;
  return { ...system, tape, byUnknowns, byParameters };
}
