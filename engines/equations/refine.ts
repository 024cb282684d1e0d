/** Newton's method on a double-double iterate, with residuals from split products. */
import { BallMatrix, midpoint, recycling, subtract } from "../../core/ball/matrix/mod.ts";
import { pow2 } from "../../core/ball/scalar/mod.ts";
import { adjoint, maxAbs, modulusAt, realPart } from "../../core/linalg/dense/mod.ts";
import { hermitianPart } from "../../core/linalg/hermitian/mod.ts";
import { directSolver } from "./direct.ts";
import type { Equation, Expansion } from "./equation.ts";
import { agree } from "./floating.ts";
import { type Side, sideOf } from "./side.ts";
import { smithSolver } from "./smith.ts";
import type { Solver } from "./solver.ts";

/** One level of effort. */
export interface Effort {
  /** The slices of the residual's products. */
  readonly residualSlices: number;
  /** The slices of all others. */
  readonly slices: number;
  /** Whether to go straight to Schur forms. */
  readonly direct: boolean;
  /** The relative move of the iterate that calls for a new linearization. */
  readonly stale: number;
}

/** Floating-point knowledge of the derivative at or near some point. */
export interface Linearization {
  readonly expansion: Expansion;
  /** P and Sᴴ. */
  readonly sides: readonly Side[];
  readonly solver: Solver;
  /** Whether the Schur forms have been paid for. */
  readonly direct: boolean;
}

/** The last iterate, and whether the steps had become small. */
export interface Refinement {
  readonly x: BallMatrix;
  /** Encloses F(x). */
  readonly residual: BallMatrix;
  readonly converged: boolean;
  readonly linearization: Linearization;
}

const MAX_STEPS = 60;

function linearize(equation: Equation, x: BallMatrix, effort: Effort): Linearization | null {
  const expansion = equation.expand(x, effort);
  if (!expansion?.left.isFinite() || !expansion.right.isFinite()) return null;
  const left = sideOf(expansion.left.mid), other = adjoint(expansion.right.mid);
  const twins = agree(left.matrix, other, effort.direct ? 0 : pow2(-44));
  const sides = [left, twins ? left : sideOf(other)], oriented = equation.claim !== undefined;
  const quick = effort.direct ? null : smithSolver(sides.map((side) => side.matrix), oriented);
  const solver = quick ?? directSolver(sides, oriented);
  return solver && { expansion, sides, solver, direct: !quick };
}

/** Whether a further step could not shrink the residual: its radii, not its midpoint, are left. */
function isSettled(residual: BallMatrix): boolean {
  // Radii of rounding error leave digits to spare; those of the input should not be added to.
  return residual.radii().every((r, i) =>
    modulusAt(residual.mid, i) <= r * (r < 1e-22 ? 16 : 0.004)
  );
}

/** Refines until the residual is settled, the error is beyond 106 bits, or the steps stall. */
export function refine(equation: Equation, start: BallMatrix, effort: Effort): Refinement | null {
  let x = start, linearization = linearize(equation, x, effort);
  const residualAt = (at: BallMatrix): BallMatrix =>
    recycling(() => equation.residual(at, { slices: effort.residualSlices }));
  let residual = residualAt(x);
  let last = Infinity, moved = 0, renewals = start.rows > 64 ? 10 : 50;
  const isStale = (): boolean =>
    linearization?.expansion.curvature !== undefined && moved > effort.stale * maxAbs(x.mid);
  for (let step = 0; linearization && step < MAX_STEPS; step++) {
    const { expansion, solver } = linearization;
    if (isSettled(residual)) {
      last = 0;
      break;
    }
    const solved = solver.solve((expansion.normalize?.(residual) ?? residual).mid);
    const size = solved ? maxAbs(solved) : NaN;
    if (!solved || !Number.isFinite(size)) break;
    if (size > last / 64 && isStale() && renewals-- > 0) {
      [linearization, moved] = [linearize(equation, x, effort), 0];
      // The step is taken again, and may be longer than the last: Newton's first ones often are.
      last = 4 * size;
      continue;
    }
    if (size > last / 2 && size < pow2(-30) * maxAbs(x.mid)) break;
    if (size > last && !expansion.curvature) break;
    const z = residual.isComplex ? solved : realPart(solved);
    x = midpoint(subtract(x, BallMatrix.exact(equation.hermitian ? hermitianPart(z) : z)));
    residual = residualAt(x);
    const predicted = last === Infinity ? size : size * Math.min(1, size / last);
    [last, moved] = [size, moved + size];
    if (predicted <= pow2(-108) * maxAbs(x.mid) || renewals < 0) break;
  }
  if (isStale()) linearization = linearize(equation, x, effort);
  return linearization &&
    { x, residual, linearization, converged: last <= pow2(-20) * maxAbs(x.mid) };
}
