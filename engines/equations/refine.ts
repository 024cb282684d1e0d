/** Newton's method on a double-double iterate, with residuals from split products. */
import { shorten } from "../../core/ball/long/mod.ts";
import { add, BallMatrix, midpoint, subtract } from "../../core/ball/matrix/mod.ts";
import { multiply, type ProductOptions } from "../../core/ball/product/mod.ts";
import { pow2 } from "../../core/ball/scalar/mod.ts";
import { scoped } from "../../core/kernel/mod.ts";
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
  /** Whether a large residual may have rank-one radii, and be updated after a small step. */
  readonly thrifty?: boolean;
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
  /** Whether the solver uses Schur forms, which are then at hand for the proof too. */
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

/** Newton's method gains at least a bit a step, even at a double root; rough starts need no more. */
const MAX_STEPS = 60;
/** Sides that agree to this are factored once: rounding errors alone make them differ so much. */
const TWIN_TOLERANCE = pow2(-44);
/** How often the derivative may be factored anew. Each time costs as much as dozens of steps. */
const RENEWALS = { small: 50, large: 10, largeAbove: 64 };
/** Steps that shrink by less than this factor are worth a new linearization. */
const GOOD_CONTRACTION = 64;
/** The step after a new linearization may be this much longer, as Newton's first ones often are. */
const RENEWED_GROWTH = 4;
/** Relative sizes of a step. */
const STEP = {
  /** Below this a proof is worth trying. */
  converged: pow2(-20),
  /** Below this, a step that fails to halve is rounding noise. */
  noise: pow2(-30),
  /** Below this it would not change a double-double iterate. */
  invisible: pow2(-108),
  /** Below this, and above that order, the residual is updated at no loss: by plain products if below `plain`. */
  updated: pow2(-24),
  plain: pow2(-45),
  updatedAbove: 100,
};
/** A residual's radius below this comes from rounding, and one above it from the input's radii. */
const ROUNDING_RADIUS = 1e-22;
/**
 * The ratio of a residual's midpoint to its radius at which refinement stops. The error bound grows
 * with their sum: a factor of 17 is harmless at 30 digits, but not on top of the input's radii.
 */
const SETTLED = { rounding: 16, input: 0.004 };

function linearize(equation: Equation, x: BallMatrix, effort: Effort): Linearization | null {
  const expansion = equation.expand(shorten(x), effort);
  if (!expansion?.left.isFinite() || !expansion.right.isFinite()) return null;
  const left = sideOf(expansion.left.mid), other = adjoint(expansion.right.mid);
  const twins = agree(left.matrix, other, effort.direct ? 0 : TWIN_TOLERANCE);
  const sides = [left, twins ? left : sideOf(other)], oriented = equation.claim !== undefined;
  const quick = effort.direct ? null : smithSolver(sides.map((side) => side.matrix), oriented);
  const solver = quick ?? directSolver(sides, oriented);
  return solver && { expansion, sides, solver, direct: !quick };
}

/** Whether the residual's radii outweigh its midpoint, so that further steps would gain nothing. */
function isSettled(residual: BallMatrix): boolean {
  return residual.radii().every((r, i) =>
    modulusAt(residual.mid, i) <= r * (r < ROUNDING_RADIUS ? SETTLED.rounding : SETTLED.input)
  );
}

/** Encloses F(X̃ + Z), given an expansion at X̃ that needs no normalization, and F(X̃). */
function residualAfter(
  { left, right, curvature }: Expansion,
  residual: BallMatrix,
  { z, slices }: { readonly z: BallMatrix; readonly slices: number },
): BallMatrix {
  const times = (a: BallMatrix, b: BallMatrix): BallMatrix =>
    multiply(a, b, { slices, rankOne: "if dense" });
  return scoped(() => {
    const linear = add(residual, add(times(left, z), times(z, right)));
    if (!curvature) return shorten(linear);
    const factors = [curvature.before, z, curvature.between, z, curvature.after];
    return shorten(add(linear, factors.filter((k) => k !== undefined).reduce(times)));
  });
}

/** Refines until the residual is settled, the error is beyond the precision, or the steps stall. */
export function refine(equation: Equation, start: BallMatrix, effort: Effort): Refinement | null {
  const precision: ProductOptions = {
    slices: effort.residualSlices,
    rankOne: effort.thrifty && "if dense",
  };
  let x = start, linearization = linearize(equation, x, effort);
  const residualAt = (at: BallMatrix): BallMatrix =>
    scoped(() => shorten(equation.residual(at, precision)));
  let residual = residualAt(x);
  let last = Infinity, moved = 0;
  let renewals = start.rows > RENEWALS.largeAbove ? RENEWALS.large : RENEWALS.small;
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
    if (size > last / GOOD_CONTRACTION && isStale() && renewals-- > 0) {
      [linearization, moved] = [linearize(equation, x, effort), 0];
      last = RENEWED_GROWTH * size;
      continue;
    }
    if (size > last / 2 && size < STEP.noise * maxAbs(x.mid)) break;
    if (size > last && !expansion.curvature) break;
    const z = residual.isComplex ? solved : realPart(solved);
    const old = x;
    x = scoped(() =>
      midpoint(subtract(old, BallMatrix.exact(equation.hermitian ? hermitianPart(z) : z)))
    );
    const isExpandedHere = moved === 0 || !expansion.curvature;
    const updates = effort.thrifty && x.rows > STEP.updatedAbove &&
      size < STEP.updated * maxAbs(x.mid);
    residual = updates && isExpandedHere && !expansion.normalize
      ? residualAfter(expansion, residual, {
        z: subtract(x, old),
        slices: size < STEP.plain * maxAbs(x.mid) ? 1 : 2,
      })
      : residualAt(x);
    const predicted = last === Infinity ? size : size * Math.min(1, size / last);
    [last, moved] = [size, moved + size];
    if (predicted <= STEP.invisible * maxAbs(x.mid) || renewals < 0) break;
  }
  if (isStale()) linearization = linearize(equation, x, effort);
  return linearization &&
    { x, residual, linearization, converged: last <= STEP.converged * maxAbs(x.mid) };
}
