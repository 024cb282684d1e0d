/**
 * Values and derivatives of a nonlinear system, for methods of the problem `nonlinear`. A box is a
 * real row or column. What is returned holds for every point of the box and every value of the
 * parameters. A string in its place says why there is no bound, such as a function's domain.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { ball, BallMatrix, float, problems, system } from "verimat";
 *
 * const object = { variables: ["x"], equations: ["x^2 - 2"], start: [3] };
 * const f = problems.nonlinear.prepare({ matrices: {}, object }, {});
 * const point = (x: number) => BallMatrix.exact(float.fromRows([[x]]));
 * assert(ball.meets(system.values(f, point(3)) as BallMatrix, point(7)));
 * assert(ball.meets(system.jacobian(f, point(3)) as BallMatrix, point(6)));
 * ```
 *
 * @module
 */
import { jacobian as differentiate } from "../core/ball/autodiff/derivative.ts";
import { type Arguments, evaluate } from "../core/ball/autodiff/tape.ts";
import { BallMatrix } from "../core/ball/matrix/ball_matrix.ts";
import { entry } from "../core/ball/matrix/shape.ts";
import {
  distanceUp,
  type Interval,
  intervalMiddle,
  intervalOfBall,
} from "../core/ball/scalar/interval.ts";
import { shapeOf, zeros } from "../core/linalg/dense/matrix.ts";
import { forEachEntry } from "../core/linalg/sparse/sparse.ts";
import { onBox, type System } from "../engines/systems/system.ts";

function sidesOf(f: System, box: BallMatrix): Arguments<Interval> {
  const n = f.names.length, isRow = box.rows === 1;
  if (box.isComplex || box.mid.re.length !== n || !(isRow || box.cols === 1)) {
    throw new RangeError(`Cannot evaluate: the box is ${shapeOf(box)}, expected ${n} real sides`);
  }
  return onBox(f, (i) => intervalOfBall(isRow ? entry(box, 0, i) : entry(box, i, 0)));
}

/** The set with the entries that `fill` puts in, and exact zeros elsewhere. */
function collect(
  rows: number,
  cols: number,
  fill: (put: (x: Interval, i: number, j: number) => void) => void,
): BallMatrix {
  const mid = zeros(rows, cols), rad = zeros(rows, cols).re;
  fill((x, i, j) => {
    mid.re[i * cols + j] = intervalMiddle(x);
    rad[i * cols + j] = distanceUp(x, mid.re[i * cols + j]);
  });
  return BallMatrix.fromParts(mid, rad);
}

/** An enclosure of f on a box, as a column. */
export function values(f: System, box: BallMatrix): BallMatrix | string {
  const sides = evaluate(f.tape, sidesOf(f, box));
  if (typeof sides === "string") return sides;
  return collect(sides.length, 1, (put) => sides.forEach((x, i) => put(x, i, 0)));
}

/** An enclosure of the Jacobian on a box, which proves f continuously differentiable there. */
export function jacobian(f: System, box: BallMatrix): BallMatrix | string {
  const sparse = differentiate(f.byUnknowns, sidesOf(f, box)), n = f.names.length;
  return typeof sparse === "string" ? sparse : collect(n, n, (put) => forEachEntry(sparse, put));
}
