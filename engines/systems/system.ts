/** A checked system f(x, p) = 0, and its values and Jacobians at points and on boxes. */
import {
  type Arguments,
  type Derivative,
  INTERVALS,
  MAX_SWEEP,
  planDerivative,
  POINTS,
  type Tape,
} from "../../core/ball/autodiff/mod.ts";
import {
  type Ball,
  ballSub,
  type Interval,
  interval,
  intervalMiddle,
  lowerOf,
} from "../../core/ball/scalar/mod.ts";
import type { Recorder, Value } from "../../core/formula/mod.ts";
import { isBanded } from "../../core/linalg/sparse/mod.ts";
import { InputError } from "../../core/plugin/mod.ts";

/** The most unknowns for which a dense matrix is formed: a proof holds several, of 128 MB each. */
export const MAX_DENSE = 4000;

/** The two ends of the range of an unknown. */
export type Range = readonly [Ball, Ball];

/** Whether the first end is proved to exceed the second. */
export function isReversed([lo, hi]: Range): boolean {
  return lowerOf(ballSub(lo, hi)) > 0;
}

/** A system as it was read: as many equations as unknowns, but perhaps no start or no box. */
export interface Draft {
  readonly recorder: Recorder;
  readonly equations: readonly Value[];
  readonly names: readonly string[];
  /** The start, or the error that says what it lacks. */
  readonly start: readonly number[] | InputError;
  /** The box, likewise. */
  readonly box: readonly Range[] | InputError;
}

/** The input of the methods. */
export interface System {
  readonly tape: Tape;
  readonly byUnknowns: Derivative;
  readonly byParameters: Derivative;
  /** The ranges of the parameters. What is proved holds for every choice from them. */
  readonly parameters: readonly Interval[];
  readonly names: readonly string[];
  readonly start: Float64Array;
}

/** "1 equation", "2 equations". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** The message for a system that is not square. */
export function countMismatch(equations: number, unknowns: number): string {
  return `the system has ${counted(equations, "equation")} and ${counted(unknowns, "unknown")}; ` +
    "it needs as many of each, and at least one";
}

/** Plans the derivatives of a draft. A given `start` replaces its own. */
export function completeSystem(draft: Draft, start?: Float64Array): System {
  const { names } = draft, values = start ?? draft.start;
  if (values instanceof InputError) throw values;
  if (values.length !== names.length) {
    const sizes = `${counted(values.length, "value")} for ${counted(names.length, "unknown")}`;
    throw new InputError(`${start ? "Matrix" : "The"} start has ${sizes}`);
  }
  const { tape, parameters } = draft.recorder.finish(draft.equations);
  const byUnknowns = planDerivative(tape, "unknown", names.length);
  const byParameters = planDerivative(tape, "parameter", parameters.length);
  if (!byUnknowns || !byParameters) {
    throw new InputError(`Cannot differentiate the system in ${MAX_SWEEP} operations or fewer`);
  }
  return { tape, byUnknowns, byParameters, parameters, names, start: Float64Array.from(values) };
}

/** The arguments x, with each parameter at its middle, in floating point. */
export function atPoint(system: System, x: Float64Array): Arguments<number> {
  const parameters = system.parameters.map(intervalMiddle);
  return { arithmetic: POINTS, unknown: (i): number => x[i], parameters };
}

/** The arguments in a box, with each parameter in its range. */
export function onBox(system: System, side: (i: number) => Interval): Arguments<Interval> {
  return { arithmetic: INTERVALS, unknown: side, parameters: system.parameters };
}

/** True, or why the Jacobian is too large to be treated as dense. */
export function fitsDense({ names }: System): true | string {
  return names.length <= MAX_DENSE ||
    `a dense Jacobian is limited to ${MAX_DENSE} unknowns, and there are ${names.length}`;
}

/** True, or why the Jacobian can be factored neither as a band nor as a dense matrix. */
export function isFactorable(system: System): true | string {
  const dense = fitsDense(system);
  return dense === true || isBanded(system.byUnknowns.pattern) ||
    `${dense}; no order of the equations and unknowns was found that gives it a narrow band`;
}

/** Roughly the operations of one Jacobian with its factors, a dense matrix counted by its entries. */
export function factoringCost({ byUnknowns: { pattern, sweeps } }: System): number {
  return pattern.rows + sweeps.length + (isBanded(pattern) ? 0 : pattern.rows * pattern.rows);
}

/** The system with each parameter fixed at its middle. */
export function atMiddle(system: System): System {
  return { ...system, parameters: system.parameters.map((p) => interval(intervalMiddle(p))) };
}
