/** Where a box is cut in two. The choice affects only the cost of a search. */
import { jacobian } from "../../core/ball/autodiff/mod.ts";
import {
  type Interval,
  interval,
  intervalMagnitude,
  intervalMignitude,
} from "../../core/ball/scalar/mod.ts";
import { forEachEntry } from "../../core/linalg/sparse/mod.ts";
import { onBox } from "../systems/mod.ts";
import { type Box, type BoxedSystem, halfWidth } from "./box.ts";

/** A side of this share of its ends is a few dozen doubles, and is not cut. */
const FINEST = 2 ** -47;
/** Nor is one of this size, below which the bounds allow for underflow. */
const FINEST_AT_ZERO = 2 ** -990;
/** A side whose ends differ by this factor is cut between their exponents. */
const LOPSIDED = 2 ** 20;
/** The place of a cut: beside the middle, since roots often lie at round numbers. */
const OFF_CENTER = 0.49;
/** A side this much smaller than another, each as a share of the whole, waits for that one. */
const IMBALANCE = 2 ** -12;

/** Whether a side is as narrow as a search makes it. */
function isFinest(side: Interval): boolean {
  return halfWidth(side) <= Math.max(FINEST * intervalMagnitude(side), FINEST_AT_ZERO);
}

/** For each side its share of the whole, or 0 if it cannot be cut. */
export function openShares(box: Box, whole: Box): number[] {
  return box.map((side, i) =>
    isFinest(side) ? 0 : halfWidth(side) / halfWidth(whole[i]) || Number.MIN_VALUE
  );
}

/** The side that has the largest share of the whole. */
export function widestSide(box: Box, whole: Box): number {
  const shares = openShares(box, whole);
  return shares.indexOf(Math.max(...shares));
}

/** The side with the largest part in the variation of the equations, each of which counts alike. */
export function mostInfluential(system: BoxedSystem, box: Box): number {
  const shares = openShares(box, system.box), widest = Math.max(...shares);
  const j = jacobian(system.byUnknowns, onBox(system, (i) => box[i]));
  if (typeof j === "string") return shares.indexOf(widest);
  const totals = box.map(() => 0), scores = box.map(() => 0);
  const smear = (slope: Interval, k: number): number =>
    intervalMagnitude(slope) * halfWidth(box[k]);
  forEachEntry(j, (slope, row, k): void => void (totals[row] += smear(slope, k)));
  forEachEntry(j, (slope, row, k): void => void (scores[k] += smear(slope, k) / totals[row] || 0));
  const eligible = scores.map((score, k) => shares[k] > IMBALANCE * widest ? score : -1);
  return eligible.indexOf(Math.max(...eligible));
}

function cutOf(side: Interval): number {
  const near = Math.max(1, intervalMignitude(side)), far = intervalMagnitude(side);
  if (far < LOPSIDED * near) return (1 - OFF_CENTER) * side.lo + OFF_CENTER * side.hi;
  return (far === side.hi ? 1 : -1) * Math.sqrt(near) * Math.sqrt(far);
}

/** Two boxes whose union is the box. */
export function halves(box: Box, k: number): [Box, Box] {
  const { lo, hi } = box[k], cut = Math.min(hi, Math.max(lo, cutOf(box[k])));
  return [box.with(k, interval(lo, cut)), box.with(k, interval(cut, hi))];
}
