/**
 * Minimization of ½‖F(X)‖² over all entries of X (Mahmood 1990, 5.5). While the residual falls,
 * the direction is that of Gauss and Newton; when it does not, it is Newton's with the full
 * Hessian, shifted until it is positive definite. Both come from dense systems: O(n⁶) a step.
 */
import {
  add,
  addIdentity,
  allFinite,
  type Matrix,
  maxAbs,
  multiply,
  normFrobenius,
  scale,
  toComplex,
  transpose,
} from "../../core/linalg/dense/mod.ts";
import { cholesky, solve } from "../../core/linalg/factor/mod.ts";
import { flatten, matrixOf, unflatten } from "../../core/linalg/sylvester/mod.ts";
import type { Approximation, Failure } from "../../core/plugin/mod.ts";
import { iterate, type Limits } from "./iteration.ts";
import { lineSearch } from "./line_search.ts";
import type { Quadratic } from "./quadratic.ts";

/** At this order a step factors a dense matrix of order 1024, or 2048 if complex. */
const LARGEST_ORDER = 32;
/** A step that leaves more than this share of ‖F‖² is slow. */
const SLOW = 0.99;
/** A step that leaves more than this share of ‖F‖ has changed it by rounding alone. */
const NO_PROGRESS = 1 - 1e-12;
/** The shifts tried, in units of the largest entry: from rounding error to well past its norm. */
const SHIFTS = { first: 1e-14, last: 1e6, factor: 10 };

/** For a method's `applies`: whether the dense systems of a problem of order n are affordable. */
export function minimizerApplies(n: number): true | string {
  return n <= LARGEST_ORDER ||
    `a step costs O(n⁶), so n is limited to ${LARGEST_ORDER}, and here it is ${n}`;
}

/** Solves (H + μI)d = b with about the least μ ≥ 0 that makes the matrix positive definite. */
function solveShifted(hessian: Matrix, b: Matrix): Matrix | null {
  const size = maxAbs(hessian);
  const last = SHIFTS.last * size;
  for (let shift = SHIFTS.first * size; shift > 0 && shift < last; shift *= SHIFTS.factor) {
    const shifted = addIdentity(hessian, shift);
    if (cholesky(shifted)) return solve(shifted, b);
  }
  return null;
}

/** The directions that are tried in turn until one makes progress. */
function* directions(equation: Quadratic, x: Matrix, f: Matrix): Generator<Matrix | null> {
  const jacobian = matrixOf((d) => equation.derivative(x, d), x);
  const downhill = flatten(scale(equation.gradient(x, f), -1));
  const normal = (): Matrix => multiply(transpose(jacobian), jacobian);
  yield solve(jacobian, flatten(scale(f, -1))) ?? solveShifted(normal(), downhill);
  yield solveShifted(add(normal(), matrixOf((d) => equation.bending(d, f), x)), downhill);
}

/** Why a descent method ends where no direction lowers the residual. */
export const STATIONARY =
  "the residual is at a local minimum or saddle point that is no solution; try another start";

/** Minimizes the residual from `start`. Ending anywhere but at a solution is a failure. */
export function minimize(
  equation: Quadratic,
  start: Matrix,
  limits: Limits,
): Approximation | Failure {
  const step = (x: Matrix, f: Matrix): Matrix | string => {
    const before = normFrobenius(f);
    let best = x, least = NO_PROGRESS;
    for (const column of directions(equation, x, f)) {
      if (!column || !allFinite(column)) continue;
      const next = lineSearch(equation, { x, f, direction: unflatten(column, x) });
      const share = normFrobenius(equation.residual(next)) / before;
      if (share < least) [best, least] = [next, share];
      if (least * least <= SLOW) break;
    }
    return best === x ? STATIONARY : best;
  };
  return iterate(equation, { start: equation.complex ? toComplex(start) : start, step }, limits);
}
