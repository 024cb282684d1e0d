/**
 * Newton's method at any precision. Each step doubles the digits. Its linear equation is solved by
 * the floating-point solver, nested in refinements of doubling length, so that few products are
 * long. Nothing here enters a bound but the residual that is handed back.
 */
import {
  bitsOf,
  lengthen,
  longPrecision,
  radiusExponent,
  sizeExponent,
} from "../../core/ball/long/mod.ts";
import {
  add,
  BallMatrix,
  midpoint,
  realPart as realBall,
  scaleByPow2,
  subtract,
} from "../../core/ball/matrix/mod.ts";
import { multiply, type Precision } from "../../core/ball/product/mod.ts";
import { hermitianPart } from "../../core/ball/verify/mod.ts";
import { allFinite, maxAbs, realPart, tabulate } from "../../core/linalg/dense/mod.ts";
import type { Equation, Expansion } from "./equation.ts";
import type { Solver } from "./solver.ts";

/** The bits expected of one floating-point solve. With fewer, more solves are made. */
const SOLVE_BITS = 44;
/** The bits of a working precision beyond those wanted and those that the condition costs. */
const GUARD_BITS = 32;
/** The bits of an iterate in two doubles. */
const START_BITS = 106;
/** A correction that gains fewer bits than this is the last. */
const LEAST_GAIN = 2;

/** The derivative Z ↦ PZ + ZS, its floating-point inverse, and the bits that this may lose. */
interface Derivative {
  readonly expansion: Expansion;
  readonly solver: Solver;
  readonly guard: number;
}

/** One floating-point solve, for a long right side of any size. */
function roughly(solver: Solver, r: BallMatrix): BallMatrix | null {
  const size = sizeExponent(r);
  const z = Number.isFinite(size) ? solver.solve(scaleByPow2(r, -size).mid) : null;
  if (!z || !allFinite(z)) return null;
  const point = BallMatrix.exact(r.isComplex ? z : realPart(z));
  return scaleByPow2(lengthen(point, longPrecision(0)), size);
}

/** Solves PZ + ZS = R to within about 2^floor. Null if Z is zero, or not well below 2^ceiling. */
function correction(
  derivative: Derivative,
  r: BallMatrix,
  [floor, ceiling]: readonly [number, number],
): BallMatrix | null {
  const { expansion: { left, right }, solver, guard } = derivative;
  let z = roughly(solver, r);
  const size = z ? sizeExponent(z) : NaN;
  if (!z || !(size <= ceiling - LEAST_GAIN)) return null;
  for (let bits = SOLVE_BITS; bits < size - floor;) {
    bits = Math.min(2 * bits, size - floor);
    const precision = longPrecision(bits + guard);
    const image = add(multiply(left, z, precision), multiply(z, right, precision));
    const rest = midpoint(subtract(lengthen(r, precision), image));
    const more = correction(derivative, rest, [size - bits, size]);
    if (!more) break;
    z = midpoint(add(lengthen(z, precision), more));
  }
  return z;
}

/** About log₂ of the norm of the solver, from an irregular right side. */
function amplification(solver: Solver, { rows, cols }: BallMatrix): number {
  const z = solver.solve(tabulate(rows, cols, (i, j) => Math.sin((i * cols + j + 1) ** 2)));
  const bits = z ? Math.ceil(Math.log2(maxAbs(z))) : 0;
  return bits > 0 && bits < Infinity ? bits : 0;
}

/** The precisions of the steps that lead to `last`. */
function schedule(last: Precision, guard: number): Precision[] {
  const bits = bitsOf(last);
  if (bits <= 2 * (START_BITS + guard)) return [last];
  return [...schedule(longPrecision(bits / 2 + guard), guard), last];
}

/** A long point near a solution, and the enclosure of its residual. */
export interface Polished {
  readonly x: BallMatrix;
  readonly residual: BallMatrix;
}

/** Refines until the residual is rounding error or stalls. `solver` inverts the derivative nearby. */
export function polish(
  equation: Equation,
  { x, solver }: { x: BallMatrix; readonly solver: Solver },
  precision: Precision,
): Polished {
  const guard = GUARD_BITS + amplification(solver, x), top = Math.max(0, sizeExponent(x));
  const steps = schedule(precision, guard);
  for (let k = 0, last = Infinity, hermitian = equation.hermitian;; k++) {
    const working = steps[k] ?? precision, bits = bitsOf(working), final = k >= steps.length - 1;
    x = lengthen(x, working);
    const residual = equation.residual(x, working), size = sizeExponent(residual);
    const settled = !(size > Math.max(radiusExponent(residual), top - bits) + LEAST_GAIN);
    const stalled = size > last - LEAST_GAIN;
    if (final && (settled || (stalled && !hermitian))) return { x, residual };
    if (settled) continue;
    // Coefficients that are Hermitian in their leading digits alone have no Hermitian solution.
    if (stalled) hermitian = false;
    last = size;
    const partial = longPrecision(Math.min(bits, bits + size - top + 2 * guard));
    const expansion = equation.expand(lengthen(x, partial), partial);
    const r = midpoint(expansion?.normalize?.(residual) ?? residual);
    const z = expansion && correction({ expansion, solver, guard }, r, [top - bits, Infinity]);
    if (!z) continue;
    // A real equation may have a complex expansion.
    const next = subtract(x, lengthen(residual.isComplex ? z : realBall(z), working));
    x = midpoint(hermitian ? hermitianPart(next) : next);
  }
}
