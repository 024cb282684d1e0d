/**
 * Any model as a well-scaled one in continuous time, without E. In discrete time z = (1 + s)/(1 − s)
 * maps s = i·tan(θ/2) to z = exp(iθ). With W = (A + I)⁻¹, the transfer function in s then has the
 * realization (I − 2W, WB, 2CW, D − CWB).
 */
import {
  bitsOf,
  entryLog,
  inTwoDoubles,
  lengthen,
  longPrecision,
  pi,
} from "../../../core/ball/long/mod.ts";
import {
  addIdentity,
  BallMatrix,
  hadamard,
  imagPart,
  scale,
  scaleByDiagonals,
  scaleByPow2,
  subtract,
} from "../../../core/ball/matrix/mod.ts";
import { multiply, type Precision } from "../../../core/ball/product/mod.ts";
import { balance, fromRows } from "../../../core/linalg/dense/mod.ts";
import { leftDivided } from "../../../engines/control/mod.ts";
import { levelOf } from "../../../engines/eigen/mod.ts";
import { derived, firstFinite, opposite } from "../../../engines/equations/mod.ts";
import { type Model, type Realization, withUnitGains } from "../../../engines/norms/mod.ts";

/** The imaginary unit, as a 1×1 matrix. */
export const IMAGINARY: BallMatrix = BallMatrix.exact(fromRows([[0]], [[1]]));

/** A system whose gain at ω is 2^−exponent times the model's at `frequencyOf(ω)`. */
export interface Equivalent {
  readonly system: Realization;
  readonly exponent: number;
  /** Null stands for infinity. */
  frequencyOf(omega: BallMatrix | null, precision: Precision): BallMatrix | null;
}

function bilinear({ a, b, c, d }: Realization): Realization | null {
  const sum = derived([a], 0, (long) => addIdentity(lengthen(a, long), 1));
  const w = sum && leftDivided(sum, BallMatrix.identity(a.rows));
  if (!w) return null;
  const of = (make: (long: Precision) => BallMatrix): BallMatrix => derived([w, b, c, d], 0, make)!;
  return {
    a: of((long) => addIdentity(scale(lengthen(w, long), -2), 1)),
    b: of((long) => multiply(w, b, long)),
    c: of((long) => scale(multiply(c, w, long), 2)),
    d: of((long) => subtract(lengthen(d, long), multiply(c, multiply(w, b, long), long))),
  };
}

/** θ = 2·arg(1 + iω). */
function angleOf(omega: BallMatrix | null, precision: Precision): BallMatrix {
  if (!omega) return pi(precision);
  const level = levelOf(omega);
  if (level === -Infinity) return omega;
  const finer = longPrecision(bitsOf(precision) + Math.max(0, -level));
  const point = addIdentity(hadamard(lengthen(omega, finer), IMAGINARY), 1);
  return scale(imagPart(entryLog(point, finer)), 2);
}

/** Null unless E, and in discrete time A + E, is proved nonsingular. */
export function equivalentOf(model: Model): Equivalent | null {
  const [a, b, c, d] = [model.a, model.b, model.c, model.d].map(inTwoDoubles);
  const [dynamics, drive] = [a, b].map((x) => leftDivided(model.e, x));
  const explicit = dynamics && drive && { a: dynamics, b: drive, c, d };
  const given = explicit && model.discrete ? bilinear(explicit) : explicit;
  if (!given) return null;
  const states = balance(given.a.mid), back = opposite(states);
  const even = scaleByDiagonals(given.a, back, states), rate = firstFinite(levelOf(even));
  const { scaled, exponent } = withUnitGains({
    a: scaleByPow2(even, -rate),
    b: scaleByDiagonals(given.b, back, new Int32Array(b.cols).fill(-rate)),
    c: scaleByDiagonals(given.c, new Int32Array(c.rows), states),
    d: given.d,
  });
  return {
    system: scaled,
    exponent,
    frequencyOf(omega, precision): BallMatrix | null {
      const unscaled = omega && scaleByPow2(omega, rate);
      return model.discrete ? angleOf(unscaled, precision) : unscaled;
    },
  };
}
