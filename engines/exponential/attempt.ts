/** One pass of scaling and squaring, with degree, scaling and precision fitted to an aim. */
import { stage } from "../../core/plugin/mod.ts";
import {
  BallMatrix,
  movedIn,
  roughNorm2Up,
  scaleByPow2,
  widen,
} from "../../core/ball/matrix/mod.ts";
import { ETA } from "../../core/ball/scalar/mod.ts";
import { Carried, scoped } from "../../core/kernel/mod.ts";
import { zeros } from "../../core/linalg/dense/mod.ts";
import { survey } from "./forecast.ts";
import { type Aim, type Plan, planPass } from "./plan.ts";
import { exponentialSeries, squared } from "./series.ts";

export type { Aim };

/** How a pass ended. */
export interface Pass {
  /** Null if it overflowed. */
  readonly value: BallMatrix | null;
  /** Whether it was the exponential that overflowed, rather than its radii. */
  readonly tooLarge: boolean;
  /** What would keep a smaller aim from doing better. */
  readonly limit: Plan["limit"];
}

/** Sums of entries below the first size are worth a test of the norm; the second has a square below η. */
const VANISHING = { sum: 1e-170, norm: 1e-165 };
/** An overflow is the result's own if the factor was this large, with relative radii below the second. */
const OVERFLOWING = { sum: 1e100, width: 1e-3 };

function run(a: BallMatrix, aim: Aim): Pass {
  const n = a.rows, plan = planPass(a, aim), { squarings, keepZeros, limit } = plan;
  const power = new Carried(() =>
    exponentialSeries(squarings > 0 ? scaleByPow2(a, -squarings) : movedIn(a), plan)
  );
  let x = keepZeros ? power.update(keepZeros) : power.value;
  for (let left = squarings; left > 0; left--) {
    stage(`squaring, ${left} to go`);
    const entries = survey(x), { mass, width } = entries;
    if (!(mass + width < Infinity)) return { value: null, tooLarge: false, limit };
    // This square and all later ones are below the smallest double.
    if (mass + width < VANISHING.sum && roughNorm2Up(x) < VANISHING.norm) {
      const vanishing = widen(BallMatrix.exact(zeros(n, n, a.isComplex)), ETA);
      return { value: keepZeros?.(vanishing) ?? vanishing, tooLarge: false, limit };
    }
    x = power.update((old) => squared(old, plan, plan.slicesOfSquare(entries, left)));
    if (mass > OVERFLOWING.sum && !x.isFinite()) {
      return { value: null, tooLarge: width < OVERFLOWING.width * mass, limit };
    }
  }
  return { value: x.isFinite() ? x : null, tooLarge: false, limit };
}

/** Encloses exp(A) for every member. */
export function attempt(a: BallMatrix, aim: Aim): Pass {
  return scoped(() => run(a, aim));
}
