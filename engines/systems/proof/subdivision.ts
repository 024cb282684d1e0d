/** Bisection of wide parameters, where one proof fails or is much too wide. */
import { jacobian } from "../../../core/ball/autodiff/mod.ts";
import {
  type Ball,
  ball,
  distanceUp,
  interval,
  intervalHull,
  intervalMagnitude,
  intervalMiddle,
  intervalOfBall,
} from "../../../core/ball/scalar/mod.ts";
import { forEachEntry } from "../../../core/linalg/sparse/mod.ts";
import { dampedNewton } from "../newton/damped_newton.ts";
import { factoringCost, onBox, type System } from "../system.ts";
import { proveRoot, type Root } from "./existence.ts";

/** The most pieces. Large systems get fewer, so that all take about `WORK` steps a pass. */
const MAX_PIECES = 128;
const WORK = 2e5;
/** Pieces are split while they overhang the root's range by this share of its width. */
const TOLERANCE = 1 / 64;
/** Even the costliest system gets this many pieces. */
const LEAST_PIECES = 4;
/** A range below this share of its component is rounding noise, which no split narrows. */
const NOISE = 2 ** -44;
/** A component this much narrower than the widest counts as constant. */
const NEGLIGIBLE = 2 ** -100;

/** The halves of a piece that lost the root get no better start, so this many losses end the search. */
const MOST_LOSSES = 16;

const LOST = "Newton's method loses the root";

/** Part of the parameters' ranges, with the root at its middle as its start. */
interface Piece {
  readonly system: System;
  readonly result: Root | string;
}

function attempt(system: System): Piece {
  const found = dampedNewton(system);
  if (found.status === "failed") return { system, result: LOST };
  const start = found.value.re;
  return { system: { ...system, start }, result: proveRoot(system, start) };
}

/** For each parameter, the largest share that it has in the variation of an equation; 1 if unknown. */
function influences(piece: System): Float64Array {
  const j = jacobian(piece.byParameters, onBox(piece, (i) => interval(piece.start[i])));
  const widths = Float64Array.from(piece.parameters, ({ lo, hi }) => hi / 2 - lo / 2);
  const totals = new Float64Array(piece.start.length), shares = new Float64Array(widths.length);
  if (typeof j !== "string") {
    forEachEntry(
      j,
      (slope, i, k): void => void (totals[i] += intervalMagnitude(slope) * widths[k]),
    );
    forEachEntry(j, (slope, i, k): void => {
      shares[k] = Math.max(shares[k], intervalMagnitude(slope) * widths[k] / totals[i] || 0);
    });
  }
  return shares.map((share) => share || 1);
}

/** The halves of a piece, cut in a parameter that matters and is cut least. None if all are points. */
function halves(piece: System, whole: System): System[] {
  const shares = influences(piece).map((influence, k) => {
    const { lo, hi } = piece.parameters[k], range = whole.parameters[k];
    const middle = intervalMiddle(piece.parameters[k]),
      share = (hi / 2 - lo / 2) / (range.hi / 2 - range.lo / 2);
    return lo < middle && middle < hi ? influence * share : 0;
  });
  const k = shares.reduce((best, share, i) => share > shares[best] ? i : best, 0);
  if (!(shares[k] > 0)) return [];
  const { lo, hi } = piece.parameters[k], middle = intervalMiddle(piece.parameters[k]);
  return [interval(lo, middle), interval(middle, hi)].map((half) => (
    { ...piece, parameters: piece.parameters.map((range, i) => i === k ? half : range) }
  ));
}

/** In one component, the piece whose box reaches farthest past the estimated range of the root. */
function overhangIn(
  roots: readonly Root[],
  i: number,
): { index: number; size: number; width: number } {
  const sides = roots.map(({ box }) => box[i]);
  const sure = roots.map(({ excess }, k) => Math.max(0, sides[k].rad - 2 * excess[i]));
  const lo = Math.min(...sides.map(({ mid }, k) => mid - sure[k]));
  const hi = Math.max(...sides.map(({ mid }, k) => mid + sure[k]));
  const sizes = sides.map(({ mid, rad }) => Math.max(mid + rad - hi, lo - (mid - rad)));
  const size = Math.max(...sizes), noise = NOISE * Math.max(-lo, hi);
  return { index: sizes.indexOf(size), size, width: hi - lo + noise };
}

/**
 * The piece to split next, or −1. Overhangs are measured first against the widest component's range,
 * which the normwise digits depend on, and then each against that of its own component.
 */
function loosest(roots: readonly Root[]): number {
  const overhangs = roots[0].box.map((_, i) => overhangIn(roots, i));
  const widest = overhangs.reduce((most, { width }) => Math.max(most, width), 0);
  for (const floor of [widest, NEGLIGIBLE * widest]) {
    const ratios = overhangs.map(({ size, width }) => size / Math.max(width, floor) || 0);
    const worst = ratios.reduce((best, ratio, i) => ratio > ratios[best] ? i : best, 0);
    if (ratios[worst] > TOLERANCE) return overhangs[worst].index;
  }
  return -1;
}

/**
 * Proofs for pieces that together cover the parameters' ranges, or what stood in the way. The
 * system starts at its root for their middle, and `first` is the attempt on the whole ranges.
 */
export function proveInPieces(system: System, first: Root | string): Root[] | string {
  if (system.parameters.length === 0) return typeof first === "string" ? first : [first];
  const cost = factoringCost(system) +
    system.byUnknowns.pattern.columns.length * system.parameters.length;
  const limit = Math.min(MAX_PIECES, LEAST_PIECES + WORK / cost),
    pieces: Piece[] = [{ system, result: first }];
  for (let proved = typeof first === "string" ? first : [first], losses = 0;;) {
    const roots = pieces.flatMap(({ result }) => typeof result === "string" ? [] : [result]);
    if (roots.length === pieces.length) proved = roots;
    const index = proved === roots
      ? loosest(roots)
      : pieces.findIndex(({ result }) => typeof result === "string");
    const isSpent = pieces.length >= limit || losses >= MOST_LOSSES;
    const parts = index < 0 || isSpent ? [] : halves(pieces[index].system, system);
    if (parts.length === 0) return proved;
    const tried = parts.map(attempt);
    losses += tried.filter(({ result }) => result === LOST).length;
    pieces.splice(index, 1, ...tried);
  }
}

/** A box that holds those of all pieces. */
export function hullOfPieces(roots: readonly Root[]): Ball[] {
  return roots[0].box.map((side, i): Ball => {
    if (roots.length === 1) return side;
    const hull = roots.map(({ box }) => intervalOfBall(box[i])).reduce(intervalHull);
    return ball(intervalMiddle(hull), distanceUp(hull, intervalMiddle(hull)));
  });
}
