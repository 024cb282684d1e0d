/**
 * The region of uniqueness as it is handed out. It is the one set that must be rounded inward:
 * a larger region would claim more than was proved (docs/proofs/check.md, "Regions").
 */
import { radiiOf } from "../../ball/long/measures.ts";
import { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { subtract } from "../../ball/matrix/linear.ts";
import { magnitude, mignitude } from "../../ball/matrix/magnitude.ts";
import { midpoint } from "../../ball/matrix/sets.ts";
import { hypotUp, subDown, subUp } from "../../ball/scalar/rounding.ts";
import type { Matrix } from "../../linalg/dense/matrix.ts";
import type { Enclosure } from "../define/outcome.ts";

function gapUp(a: number, b: number): number {
  return a > b ? subUp(a, b) : subUp(b, a);
}

/** An upper bound of |a − b| at one index. */
function distanceUp(a: Matrix, b: Matrix, at: number): number {
  return hypotUp(gapUp(a.re[at], b.re[at]), gapUp(a.im?.[at] ?? 0, b.im?.[at] ?? 0));
}

/** A subset with a plain double midpoint and finite radii, or null if there is none about `mid`. */
export function innerDouble(region: BallMatrix): BallMatrix | null {
  const { mid, low, long } = region;
  // The doubles of a long region hold more than it does.
  const rad = long ? mignitude(radiiOf(region)).re : region.rad;
  const shifts = long && magnitude(subtract(midpoint(region), BallMatrix.exact(mid))).re;
  const radii = mid.re.map((_, at) => {
    const shift = shifts ? shifts[at] : low ? hypotUp(low.re[at], low.im?.[at] ?? 0) : 0;
    return subDown(Math.min(rad?.[at] ?? 0, Number.MAX_VALUE), shift);
  });
  const inner = BallMatrix.fromParts(mid, radii);
  return inner.isFinite() ? inner : null;
}

/** The proof with its region in plain doubles. If nothing is left of that, uniqueness is dropped. */
export function withPlainRegion(proof: Enclosure): Enclosure {
  if (!proof.region) return proof;
  const region = innerDouble(proof.region);
  if (region) return { ...proof, region };
  return { ...proof, region: undefined, claims: proof.claims.filter((c) => c !== "unique") };
}

/**
 * For each entry, a radius about any member of `value` that stays within `region`; negative if
 * there is none. Both have plain double midpoints.
 */
export function clearance(value: BallMatrix, region: BallMatrix): Float64Array {
  return region.radii().map((radius, at) =>
    subDown(subDown(radius, distanceUp(value.mid, region.mid, at)), value.rad?.[at] ?? 0)
  );
}
