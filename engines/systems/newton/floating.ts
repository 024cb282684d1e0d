/** A system in floating point, with each parameter at its middle. Nothing here is proved. */
import { evaluate, jacobian } from "../../../core/ball/autodiff/mod.ts";
import { asColumn } from "../../../core/ball/sparse/mod.ts";
import { maxAbs, normFrobenius } from "../../../core/linalg/dense/mod.ts";
import { type Solver, sparseSolver } from "../../../core/linalg/sparse/mod.ts";
import { atPoint, type System } from "../system.ts";

/** A point this close to the origin is taken for the origin, which suggests no scale. */
const VANISHING = 1e-100;

/** f(x), or why it has no value. */
export function residualAt(system: System, x: Float64Array): Float64Array | string {
  const f = evaluate(system.tape, atPoint(system, x));
  return typeof f === "string" ? f : Float64Array.from(f);
}

/** The solver with the Jacobian at x, or why there is none. */
export function solverAt(system: System, x: Float64Array): Solver | string {
  const a = jacobian(system.byUnknowns, atPoint(system, x));
  return typeof a === "string" ? a : sparseSolver(a) ?? "the Jacobian is singular";
}

/** The Euclidean length. */
export function lengthOf(x: Float64Array): number {
  return normFrobenius(asColumn(x));
}

/** The inner product. */
export function dot(x: Float64Array, y: Float64Array): number {
  return x.reduce((sum, t, i) => sum + t * y[i], 0);
}

/** x + t·step. */
export function moved(x: Float64Array, t: number, step: Float64Array): Float64Array {
  return x.map((from, i) => from + t * step[i]);
}

/** The size below which a component of x counts as small. */
export function unitOf(x: Float64Array): number {
  const largest = maxAbs(asColumn(x));
  return largest > VANISHING ? Math.min(1, largest) : 1;
}
