/**
 * The box of uniqueness (docs/proofs/nonlinear.md, "Uniqueness"). If f is C¹ on a box and every
 * matrix in its Jacobian there is nonsingular, then f takes no value twice in the box.
 */
import { BallMatrix } from "../../../core/ball/matrix/mod.ts";
import {
  ball,
  distanceUp,
  type Interval,
  intervalMiddle,
  pow2,
} from "../../../core/ball/scalar/mod.ts";
import { comparisonBound, denseBound, type InverseBound } from "../../../core/ball/sparse/mod.ts";
import { maxAbs } from "../../../core/linalg/dense/mod.ts";
import { mapSparse, type Sparse } from "../../../core/linalg/sparse/mod.ts";
import { type Root, SMALL } from "./existence.ts";
import { doublePrecision } from "./precision.ts";

/** Boxes of 2⁻ᵏ times the scale are tried for these k, and then for some between the last two. */
const LADDER = [0, 1, 2, 4, 8, 16, 32, 52];
/** The search stops once k is known to this share of itself. */
const RESOLUTION = 1 / 8;
/** Sides are fitted to their components only if the largest one's can grow by this factor. */
const STRETCH = 16;

function isRegular(j: Sparse<Interval> | string, bound?: InverseBound): boolean {
  if (typeof j === "string") return false;
  const ones = new Float64Array(j.pattern.rows).fill(1);
  if (bound?.(j, ones)) return true;
  return (!bound || ones.length <= SMALL) &&
    Boolean(comparisonBound(j, ones) ?? denseBound(mapSparse(j, intervalMiddle))?.(j, ones));
}

/** The test of `regionAround` for a root's pieces: whether a box of these radii passes for all. */
export function injectiveAround(
  center: Float64Array,
  roots: readonly Root[],
): (radii: Float64Array) => boolean {
  return (radii): boolean =>
    roots.every(({ precision, bound }) =>
      isRegular(precision.on((i) => ball(center[i], radii[i])), bound)
    );
}

/** True proves that f takes no value twice in the box. A root's proof lends its bound and precision. */
export function isInjectiveOn(
  { system, bound, precision = doublePrecision(system) }: Partial<Root> & Pick<Root, "system">,
  box: readonly Interval[],
): boolean {
  const middle = box.map(intervalMiddle);
  return isRegular(precision.on((i) => ball(middle[i], distanceUp(box[i], middle[i]))), bound);
}

/** The least k, about, that passes; null if none does. */
function search(passes: (k: number) => boolean): number | null {
  const rung = LADDER.findIndex(passes);
  if (rung < 0) return null;
  let good = LADDER[rung];
  for (let bad = LADDER[rung - 1] ?? -1; good - bad > Math.max(1, RESOLUTION * good);) {
    const middle = (good + bad) >> 1;
    if (passes(middle)) good = middle;
    else bad = middle;
  }
  return good;
}

/**
 * A large box around `value`, which has a plain double midpoint, whose radii pass a test of
 * injectivity. Null if not even those of `value` do.
 */
export function regionAround(
  value: BallMatrix,
  passes: (radii: Float64Array) => boolean,
): BallMatrix | null {
  const center = value.mid.re;
  const grow = (radii: Float64Array, scale: (i: number) => number): Float64Array | null => {
    const sized = (k: number): Float64Array =>
      radii.map((r, i) => Math.max(r, scale(i) * pow2(-k)));
    const k = search((k): boolean => passes(sized(k)));
    return k === null ? null : sized(k);
  };
  // First a cube. Unknowns may differ in size: if that helps, stretch each side by its own.
  const largest = maxAbs(value.mid) || 1, own = value.radii();
  let cube = grow(own, () => largest);
  // A root near 0 says little about the scale of the system.
  if (cube && largest < 1 && cube.every((r) => r >= largest)) cube = grow(cube, () => 1) ?? cube;
  const probe = cube?.map((r, i) => Math.max(r, STRETCH * r * Math.abs(center[i]) / largest));
  const mayStretch = !probe || (probe.every((r) => r < largest) && passes(probe));
  const radii = (mayStretch ? grow(cube ?? own, (i) => Math.abs(center[i])) : null) ?? cube;
  if (!radii && !passes(own)) return null;
  return BallMatrix.fromParts(value.mid, radii ?? own);
}
