/**
 * Constraint propagation (docs/proofs/roots.md, "Propagation"). Each step of the tape has a range
 * that holds its value at every root in the box. A forward pass computes the ranges, the equations'
 * are cut to 0, and a backward pass cuts each operand's to what its result allows.
 */
import { FUNCTIONS, Op } from "../../../core/ball/autodiff/mod.ts";
import {
  type Interval,
  interval,
  intervalNeg,
  intervalOfBall,
} from "../../../core/ball/scalar/mod.ts";
import type { System } from "../../systems/mod.ts";
import type { Box } from "../box.ts";
import { anglesOf, DOMAINS, imageOf } from "./images.ts";
import { preimageOf, rootsOf } from "./preimages.ts";
import { cofactor, holdsZero, LINE, meet, minus, over, plus, raised, times } from "./ranges.ts";

const ZERO = interval(0);

function combined(op: number, a: Interval, b: Interval): Interval | null {
  if (op === Op.add) return plus(a, b);
  if (op === Op.sub) return minus(a, b);
  if (op === Op.mul) return times(a, b);
  if (op === Op.div) return over(a, b);
  if (op === Op.atan2) return anglesOf(a, b);
  const pick = op === Op.min ? Math.min : Math.max;
  return interval(pick(a.lo, b.lo), pick(a.hi, b.hi));
}

/** A range for the left or the right operand of a step with the result z, or null for none. */
function operandOf(
  op: number,
  z: Interval,
  a: Interval,
  b: Interval,
  isLeft: boolean,
): Interval | null {
  const own = isLeft ? a : b, other = isLeft ? b : a;
  if (op === Op.add) return minus(z, other);
  if (op === Op.sub) return isLeft ? plus(z, b) : minus(a, z);
  if (op === Op.mul) return cofactor(z, other, own);
  if (op === Op.div) return isLeft ? times(z, b) : cofactor(a, z, b);
  if (op === Op.atan2) {
    const radius = imageOf("sqrt", plus(raised(a, 2), raised(b, 2)))!;
    return times(radius, imageOf(isLeft ? "sin" : "cos", z)!);
  }
  if (!meet(other, z)) return z;
  return op === Op.min ? interval(z.lo, Infinity) : interval(-Infinity, z.hi);
}

/** The ranges of all steps on a box, or null if that shows the box to hold no root. */
export function forward({ tape, parameters }: System, box: Box): Interval[] | null {
  const { ops, left, right } = tape, ranges = new Array<Interval>(ops.length);
  for (let i = 0; i < ops.length; i++) {
    const op = ops[i], a = left[i], b = right[i];
    let range: Interval | null = LINE;
    if (op >= Op.add) range = combined(op, ranges[a], ranges[b]);
    else if (op === Op.call) range = imageOf(FUNCTIONS[b], ranges[a]);
    else if (op === Op.power) range = raised(ranges[a], b);
    else if (op === Op.neg) range = intervalNeg(ranges[a]);
    else if (op === Op.parameter) range = parameters[a];
    else if (op === Op.unknown) range = box[a];
    else if (op === Op.constant) range = meet(intervalOfBall(tape.constants.get(a)), LINE);
    if (!range) return null;
    ranges[i] = range;
  }
  return tape.outputs.every((i) => holdsZero(ranges[i])) ? ranges : null;
}

/** Both passes: a part of the box that holds all its roots, with the steps' ranges. Null for no root. */
export function propagate(system: System, box: Box): { box: Box; ranges: Interval[] } | null {
  const { ops, left, right, outputs } = system.tape, images = forward(system, box);
  if (!images) return null;
  const ranges = images.slice(), sides = box.slice();
  const cut = (step: number, allowed: Interval | null): boolean => {
    const rest = allowed && meet(ranges[step], allowed);
    if (rest) ranges[step] = rest;
    return rest !== null;
  };
  for (const i of outputs) ranges[i] = ZERO;
  for (let i = ops.length - 1; i >= 0; i--) {
    const op = ops[i], a = left[i], b = right[i], z = ranges[i];
    if (op === Op.unknown) sides[a] = z;
    if (op === Op.call && !cut(a, DOMAINS[FUNCTIONS[b]] ?? LINE)) return null;
    // A result that was not cut says nothing new about its operands.
    if (op < Op.neg || z === images[i]) continue;
    let isPossible: boolean;
    if (op === Op.neg) isPossible = cut(a, intervalNeg(z));
    else if (op === Op.power) isPossible = cut(a, rootsOf(b, ranges[a], z));
    else if (op === Op.call) isPossible = cut(a, preimageOf(FUNCTIONS[b], ranges[a], z));
    else {
      isPossible = cut(a, operandOf(op, z, ranges[a], ranges[b], true)) &&
        cut(b, operandOf(op, z, ranges[a], ranges[b], false));
    }
    if (!isPossible) return null;
  }
  return { box: sides, ranges };
}
