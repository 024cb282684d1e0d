/**
 * The interval Newton test (docs/proofs/nonlinear.md, "Existence"). If f is C¹ on X = x̃ ± r, every
 * J in its Jacobian there is nonsingular, and |J⁻¹||f(x̃)| ≤ u ≤ r, then x̃ ± u holds a root.
 */
import { evaluate } from "../../../core/ball/autodiff/mod.ts";
import {
  addUp,
  type Ball,
  intervalMagnitude,
  intervalOfBall,
} from "../../../core/ball/scalar/mod.ts";
import {
  bandBound,
  comparisonBound,
  denseBound,
  type InverseBound,
} from "../../../core/ball/sparse/mod.ts";
import { isBanded, type Sparse } from "../../../core/linalg/sparse/mod.ts";
import { type Center, refine } from "../newton/refine.ts";
import { fitsDense, onBox, type System } from "../system.ts";
import { doublePrecision, extendedPrecision, type Precision } from "./precision.ts";
import { type Predictor, predictorAt } from "./predictor.ts";

/** Up to this many unknowns, dense work is too cheap to avoid. */
export const SMALL = 64;
/** A box that can pass the test does so within a few inflations; wide parameters need the most. */
const INFLATIONS = 12;
/** The next box exceeds the last image by this factor, since the image grows with the box. */
const GROWTH = 1.125;

/** The obstacle where no inverse bound succeeds. */
export const SINGULAR = "the Jacobian is not proved nonsingular";

/** A proof that for every choice of the system's parameters the box holds a root. */
export interface Root {
  readonly system: System;
  readonly box: readonly Ball[];
  /** The part of each radius that the first-order motion with the parameters does not explain. */
  readonly excess: Float64Array;
  /** The bound and the precision that the proof used. */
  readonly bound: InverseBound;
  readonly precision: Precision;
}

/** What is known about the neighborhood of an approximate root before any box is tried. */
interface Seed extends Center {
  readonly system: System;
  readonly precision: Precision;
  readonly predictor: Predictor | null;
}

/** The bounds for matrices near A, the cheapest first. */
export function* inverseBounds(system: System, a: Sparse): Generator<InverseBound | null> {
  if (a.pattern.rows > SMALL && isBanded(a.pattern)) {
    yield comparisonBound;
    yield bandBound(a);
  }
  if (fitsDense(system) === true) yield denseBound(a);
}

/** An upper bound of |f(x̃, p)| for all p, or why there is none. */
function plainResidual({ system, point, residual }: Seed): Float64Array | string {
  if (system.parameters.length === 0) return residual;
  const f = evaluate(system.tape, onBox(system, (i) => intervalOfBall(point[i])));
  return typeof f === "string" ? f : Float64Array.from(f, intervalMagnitude);
}

/** The u of the theorem for the box x̃ ± r, or why there is none. */
function image(seed: Seed, r: Float64Array, bound: InverseBound): Float64Array | string {
  const { system, point, residual, precision, predictor } = seed;
  const side = (i: number): Ball => ({ ...point[i], rad: r[i] }), j = precision.on(side);
  if (typeof j === "string") return j;
  const drift = predictor?.drift(onBox(system, (i) => intervalOfBall(side(i))), j);
  if (predictor && drift) {
    const rest = bound(j, drift.map((x, i) => addUp(x, residual[i])));
    return rest?.map((x, i) => addUp(x, predictor.reach[i])) ?? SINGULAR;
  }
  const f = plainResidual(seed);
  return typeof f === "string" ? f : bound(j, f) ?? SINGULAR;
}

function inflate(seed: Seed, bound: InverseBound): Root | string {
  const { system, point, precision, predictor } = seed,
    reach = (i: number): number => predictor?.reach[i] ?? 0;
  let r = Float64Array.from(point, (x, i) => GROWTH * reach(i) + precision.grain * Math.abs(x.mid));
  for (let attempt = 0; attempt < INFLATIONS; attempt++) {
    const u = image(seed, r, bound);
    if (typeof u === "string") return u;
    if (u.every((x, i) => x <= r[i])) {
      const box = point.map((x, i) => ({ ...x, rad: u[i] }));
      return { system, box, excess: u.map((x, i) => x - reach(i)), bound, precision };
    }
    r = r.map((x, i) => Math.max(x, GROWTH * u[i]));
  }
  return "no box passes the interval Newton test";
}

function proveIn(precision: Precision, system: System, x: Float64Array): Root | string {
  const center = refine(system, x, precision);
  if (typeof center === "string") return center;
  const refined = Float64Array.from(center.point, (t) => t.mid), a = precision.at(center.point);
  if (typeof a === "string") return a;
  const predictor = system.parameters.length > 0 ? predictorAt(system, refined) : null;
  let result: Root | string = SINGULAR;
  for (const bound of inverseBounds(system, a)) {
    if (bound) result = inflate({ ...center, system, precision, predictor }, bound);
    if (typeof result !== "string") break;
  }
  return result;
}

/** Proves a root near the approximation x, or says what stood in the way. */
export function proveRoot(system: System, x: Float64Array): Root | string {
  const first = proveIn(doublePrecision(system), system, x), extended = extendedPrecision(system);
  const second = typeof first === "string" && extended ? proveIn(extended, system, x) : first;
  return typeof second === "string" ? first : second;
}
