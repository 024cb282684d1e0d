/** A check of an equation's expansion that needs no proof. */
import assert from "node:assert/strict";
import {
  add,
  type BallMatrix,
  maxUp,
  meets,
  negate,
  subtract,
} from "../../core/ball/matrix/mod.ts";
import { multiply } from "../../core/ball/product/mod.ts";
import type { Equation } from "../../engines/equations/mod.ts";

const PRECISION = { slices: 5 };

/** Asserts that the step from a point, however far, to a solution solves the expansion there. */
export function assertSolvesExpansion(
  equation: Equation,
  point: BallMatrix,
  solution: BallMatrix,
): void {
  const times = (...factors: (BallMatrix | undefined)[]): BallMatrix =>
    factors.filter((x) => x !== undefined).reduce((x, y) => multiply(x, y, PRECISION));
  const { left, right, curvature: k, normalize } = equation.expand(point, PRECISION)!;
  const f = equation.residual(point, PRECISION), z = subtract(solution, point);
  const linear = add(times(left, z), times(z, right)), r = normalize?.(f) ?? f;
  const rest = k ? add(linear, times(k.before, z, k.between, z, k.after)) : linear;
  assert.ok(meets(rest, negate(r)));
  assert.ok(maxUp(add(rest, r)) < 1e-15 * maxUp(r));
}
