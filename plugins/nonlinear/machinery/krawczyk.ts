/**
 * What `rump` and `hou-zhang` share (docs/proofs/nonlinear.md, "Krawczyk's test"). If 0 ∈ Y and
 * K ⊇ −R f(x̃) + (I − R J(x̃ + Y))Y lies in the interior of Y, then x̃ + K holds a root, and every
 * matrix in J is nonsingular. Both work in double precision with dense matrices, as published.
 */
import { evaluate, jacobian } from "../../../core/ball/autodiff/mod.ts";
import {
  add,
  BallMatrix,
  entry,
  isInside,
  negate,
  toDouble,
  transpose,
  widen,
} from "../../../core/ball/matrix/mod.ts";
import { multiply } from "../../../core/ball/product/mod.ts";
import {
  distanceUp,
  type Interval,
  interval,
  intervalAdd,
  intervalHull,
  intervalMiddle,
  intervalMul,
  intervalOfBall,
  UNIT,
} from "../../../core/ball/scalar/mod.ts";
import { asColumn } from "../../../core/ball/sparse/mod.ts";
import type { Matrix } from "../../../core/linalg/dense/mod.ts";
import { inverse } from "../../../core/linalg/factor/mod.ts";
import { type Sparse, toDense } from "../../../core/linalg/sparse/mod.ts";
import {
  type Enclosure,
  failed,
  type Failure,
  type Param,
  param,
  verified,
} from "../../../core/plugin/mod.ts";
import { dampedNewton, onBox, type System, unproved } from "../../../engines/systems/mod.ts";

/** Whether to begin with Newton's method. */
export const NEWTON: Param<boolean> = param.boolean(
  true,
  "improve the start by Newton's method first",
);

/** The relative and the absolute inflation, as published. */
const STRETCH = interval(0.9, 1.1), PADDING = interval(-1e-20, 1e-20);

/** The obstacle when K is not inside Y. */
export const NO_INCLUSION = "Krawczyk's test fails";

/** What stands in the way of a proof. It never leaves this module's `fromApproximation`. */
class Obstacle extends Error {}

/** The result, unless it is the text of an obstacle, which ends the method as a failure. */
export function orFail<T>(result: T | string): T {
  if (typeof result === "string") throw new Obstacle(result);
  return result;
}

/** Runs a test from x̃, which is the system's start or Newton's limit from it. */
export function fromApproximation(
  system: System,
  newton: boolean,
  test: (x: Float64Array) => Enclosure | string,
): Enclosure | Failure {
  const found = newton ? dampedNewton(system) : null;
  if (found?.status === "failed") return found;
  try {
    return orFail(test(found?.value.re ?? system.start));
  } catch (error) {
    if (!(error instanceof Obstacle)) throw error;
    return failed(
      unproved(error.message) +
        (system.parameters.length > 0 ? ", or the parameters may be too wide" : "") +
        (newton ? "" : ", or the start too rough"),
    );
  }
}

function toColumn(sides: readonly Interval[]): BallMatrix {
  const mid = Float64Array.from(sides, intervalMiddle);
  return BallMatrix.fromParts(asColumn(mid), mid.map((m, i) => distanceUp(sides[i], m)));
}

/** An approximate inverse. */
export function invert(a: Sparse): Matrix {
  return orFail(inverse(toDense(a)) ?? "the Jacobian is singular");
}

/** An enclosure of f(x̃), as a column. */
export function enclosedResidual(system: System, x: Float64Array): BallMatrix {
  return toColumn(orFail(evaluate(system.tape, onBox(system, (i) => interval(x[i])))));
}

/** An enclosure of −Rf. */
export function newtonStep(r: Matrix, f: BallMatrix): BallMatrix {
  return negate(multiply(BallMatrix.exact(r), f, { slices: 1 }));
}

/** A box of corrections, with the Jacobian on a region that holds x̃ + Y. */
export interface Trial {
  readonly y: BallMatrix;
  readonly jacobian: Sparse<Interval>;
  /** The proof, if the Krawczyk image K lies in the interior of Y. */
  conclude(k: BallMatrix, iterations: number): Enclosure | null;
}

/** The trial of Y = hull(K·[0.9, 1.1] + 10⁻²⁰·[−1, 1], 0). */
export function inflated(system: System, x: Float64Array, k: BallMatrix): Trial {
  const y = toColumn(Array.from(x, (_, i) => {
    const stretched = intervalMul(intervalOfBall(entry(k, i, 0)), STRETCH);
    return intervalHull(intervalAdd(stretched, PADDING), interval(0));
  }));
  const shifted = (by: BallMatrix): BallMatrix => transpose(add(BallMatrix.exact(asColumn(x)), by));
  // The margin keeps the result inside the region when it is rounded to doubles.
  const tight = toDouble(shifted(y));
  const region = widen(tight, {
    ...tight.mid,
    re: tight.mid.re.map((t) => 4 * UNIT * Math.abs(t)),
  });
  const box = onBox(system, (i) => intervalOfBall(entry(region, 0, i)));
  return {
    y,
    jacobian: orFail(jacobian(system.byUnknowns, box)),
    conclude: (image, iterations): Enclosure | null =>
      isInside(image, y)
        ? verified(shifted(image), ["exists", "unique"], { region, iterations })
        : null,
  };
}
