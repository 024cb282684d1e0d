/** Boxes, and the system that is searched in one. */
import {
  distanceUp,
  type Interval,
  intervalHull,
  intervalMiddle,
} from "../../core/ball/scalar/mod.ts";
import type { Range, System } from "../systems/mod.ts";

/** A bounded interval for each unknown. */
export type Box = readonly Interval[];

/** A system with the box in which its roots are wanted. */
export interface BoxedSystem extends System {
  /** The exact ends of each side. */
  readonly ranges: readonly Range[];
  /** The same box, rounded outward. */
  readonly box: Box;
  /** The most boxes to examine. */
  readonly budget: number;
}

/** An upper bound of the distance of any member from `intervalMiddle`. */
export function radiusOf(side: Interval): number {
  return distanceUp(side, intervalMiddle(side));
}

/** About half the width, which cannot overflow. It enters no bound. */
export function halfWidth({ lo, hi }: Interval): number {
  return hi / 2 - lo / 2;
}

/** The least box that holds both. */
export function hullOf(a: Box, b: Box): Box {
  return a.map((side, i) => intervalHull(side, b[i]));
}

/** Whether two boxes have a point in common. */
export function touches(a: Box, b: Box): boolean {
  return a.every(({ lo, hi }, i) => !(lo > b[i].hi || hi < b[i].lo));
}

/** Whether the first box is a subset of the second. */
export function liesIn(a: Box, b: Box): boolean {
  return a.every(({ lo, hi }, i) => lo >= b[i].lo && hi <= b[i].hi);
}

/** The largest share that a side has of the same side of `whole`. */
export function shareOf(box: Box, whole: Box): number {
  return box.reduce(
    (most, side, i) => Math.max(most, halfWidth(side) / halfWidth(whole[i]) || 0),
    0,
  );
}

/** Whether some side of `after` is less than this share of what it was. */
export function hasShrunk(after: Box, before: Box, share: number): boolean {
  return after.some((side, i) => halfWidth(side) < share * halfWidth(before[i]));
}
