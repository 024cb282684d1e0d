/** On which side of the box's boundary a proved root lies (docs/proofs/roots.md, "The boundary"). */
import { evaluate, jacobian } from "../../../core/ball/autodiff/mod.ts";
import {
  type Ball,
  ball,
  ballSub,
  type Interval,
  interval,
  intervalHull,
  intervalMiddle,
  intervalOfBall,
} from "../../../core/ball/scalar/mod.ts";
import { denseBound } from "../../../core/ball/sparse/mod.ts";
import { forEachEntry, mapSparse } from "../../../core/linalg/sparse/mod.ts";
import { onBox } from "../../systems/mod.ts";
import type { BoxedSystem } from "../box.ts";

/** Where a root lies for every choice of the parameters. `unclear` claims nothing. */
export type Position = "inside" | "outside" | "unclear";

function positionOf(x: Ball, [lo, hi]: readonly [Ball, Ball]): Position {
  const margins = [ballSub(x, lo), ballSub(hi, x)].map(intervalOfBall);
  if (margins.some((margin) => margin.hi < 0)) return "outside";
  return margins.every((margin) => margin.lo >= 0) ? "inside" : "unclear";
}

/** Where a box lies, and so every point of it. */
export function locate({ ranges }: BoxedSystem, sides: readonly Ball[]): Position {
  const positions = sides.map((x, i) => positionOf(x, ranges[i]));
  if (positions.includes("outside")) return "outside";
  return positions.includes("unclear") ? "unclear" : "inside";
}

function isZero({ lo, hi }: Interval): boolean {
  return lo === 0 && hi === 0;
}

/** The doubles at the middle of a box, if f is exactly 0 there. */
function exactRoot(system: BoxedSystem, sides: readonly Ball[]): Ball[] | null {
  const f = evaluate(system.tape, onBox(system, (i) => interval(sides[i].mid)));
  return typeof f !== "string" && f.every(isZero) ? sides.map(({ mid }) => ball(mid)) : null;
}

/**
 * If k equations vanish on a face on which k unknowns are fixed, and their derivative with respect
 * to those is nonsingular from the box to the face, then every root in the box lies on the face.
 */
function onFace(system: BoxedSystem, sides: readonly Ball[]): Ball[] | null {
  const fixed = [...sides.keys()].filter((i) =>
    positionOf(sides[i], system.ranges[i]) === "unclear"
  );
  const pinned = sides.map((x, i) => {
    const [lo, hi] = system.ranges[i], end = x.mid - lo.mid < hi.mid - x.mid ? lo : hi;
    return fixed.includes(i) ? ball(end.mid) : x;
  });
  const face = pinned.map(intervalOfBall), k = fixed.length;
  const f = evaluate(system.tape, onBox(system, (i) => face[i]));
  const around = onBox(system, (i) => intervalHull(face[i], intervalOfBall(sides[i])));
  const j = jacobian(system.byUnknowns, around);
  if (typeof f === "string" || typeof j === "string") return null;
  const vanishing = [...f.keys()].filter((i) => isZero(f[i]));
  if (vanishing.length !== k) return null;
  const entries = new Array<Interval>(k * k).fill(interval(0));
  forEachEntry(j, (entry, row, col): void => {
    const [r, c] = [vanishing.indexOf(row), fixed.indexOf(col)];
    if (r >= 0 && c >= 0) entries[r * k + c] = entry;
  });
  const starts = new Int32Array(k + 1).map((_, i) => i * k);
  const pattern = {
    rows: k,
    cols: k,
    starts,
    columns: new Int32Array(k * k).map((_, at) => at % k),
  };
  const block = { pattern, entry: (at: number): Interval => entries[at] };
  return denseBound(mapSparse(block, intervalMiddle))?.(block, new Float64Array(k).fill(1))
    ? pinned
    : null;
}

/**
 * A box for the same root that does not reach across the boundary, if one is found. The root must be
 * the only one in the given box as rounded to doubles.
 */
export function pinnedToBoundary(system: BoxedSystem, sides: readonly Ball[]): readonly Ball[] {
  if (locate(system, sides) !== "unclear") return sides;
  return exactRoot(system, sides) ?? onFace(system, sides) ?? sides;
}
