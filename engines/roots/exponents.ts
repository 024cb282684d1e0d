/**
 * A power whose exponent is not proved an integer is recorded as exp(c·log x), which has no value for
 * x < 0. If c is an integer after all, as 0.1·20 is, a search would lose the roots there.
 */
import { dependents, FUNCTIONS, Op, type Tape } from "../../core/ball/autodiff/mod.ts";
import { type Ball, ball, ballSub, mignitudeOf } from "../../core/ball/scalar/mod.ts";
import { exponentAsInteger } from "../../core/formula/mod.ts";
import type { System } from "../systems/mod.ts";
import type { Box } from "./box.ts";
import { forward } from "./prune/propagation.ts";

function mayBeInteger(c: Ball): boolean {
  const rest = ballSub(c, ball(Math.round(c.mid)));
  return !(mignitudeOf(ballSub(rest, ball(Math.round(rest.mid)))) > 0);
}

/** The step of x, if this one is exp(c·log x) with such a constant c. */
function doubtfulBase({ ops, left, right, constants }: Tape, step: number): number | null {
  const calls = (i: number, name: string): boolean =>
    ops[i] === Op.call && FUNCTIONS[right[i]] === name;
  const product = left[step];
  if (!calls(step, "exp") || ops[product] !== Op.mul) return null;
  if (ops[left[product]] !== Op.constant || !calls(right[product], "log")) return null;
  const c = constants.get(left[left[product]]);
  return exponentAsInteger(c) === null && mayBeInteger(c) ? left[right[product]] : null;
}

/** An equation, counted from 1, with such a power whose base may be negative in the box. */
export function equationWithDoubtfulPower(system: System, box: Box): number | null {
  const { tape } = system, withoutEquations = { ...tape, outputs: new Int32Array() };
  for (let step = 0; step < tape.ops.length; step++) {
    const base = doubtfulBase(tape, step);
    if (base === null) continue;
    const upToBase = { ...withoutEquations, ops: tape.ops.subarray(0, base + 1) };
    const ranges = forward({ ...system, tape: upToBase }, box);
    if (!ranges || ranges[base].lo >= 0) continue;
    const flags = dependents(tape, (i) => i === step);
    return tape.outputs.findIndex((i) => flags[i] === 1) + 1;
  }
  return null;
}
