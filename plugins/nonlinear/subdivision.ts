/** Bisection of wide parameters, where one proof fails or is much too wide. */
import { interval, intervalMiddle, intervalOfBall } from "../../core/ball/interval.ts";
import { isBanded } from "../../core/linalg/band.ts";
import { dampedNewton } from "./damped_newton.ts";
import { proveRoot, type Root } from "./existence.ts";
import type { System } from "./system.ts";

/** The most pieces. Large systems get fewer, so that all take about `WORK` steps a pass. */
const MAX_PIECES = 128;
const WORK = 2e5;
/** Pieces are split while their excess is above this share of the enclosure's width. */
const TOLERANCE = 1 / 64;

/** Part of the parameters' ranges, with the root at its middle as its start. */
interface Piece {
  readonly system: System;
  readonly result: Root | string;
}

function attempt(system: System): Piece {
  const found = dampedNewton(system);
  if (found.status === "failed") return { system, result: "Newton's method loses the root" };
  const start = found.value.re;
  return { system: { ...system, start }, result: proveRoot(system, start) };
}

/** The halves of a piece, cut in the parameter that has been cut least. None if all are points. */
function halves(piece: System, whole: System): System[] {
  const shares = piece.parameters.map(({ lo, hi }, k) => {
    const middle = intervalMiddle(piece.parameters[k]), range = whole.parameters[k];
    return lo < middle && middle < hi ? (hi / 2 - lo / 2) / (range.hi / 2 - range.lo / 2) : 0;
  });
  const k = shares.reduce((best, share, i) => share > shares[best] ? i : best, 0);
  if (!(shares[k] > 0)) return [];
  const { lo, hi } = piece.parameters[k], middle = intervalMiddle(piece.parameters[k]);
  return [interval(lo, middle), interval(middle, hi)].map((half) => (
    { ...piece, parameters: piece.parameters.map((range, i) => i === k ? half : range) }
  ));
}

/** The largest width of a component over the pieces' boxes. */
function widthOf(roots: readonly Root[]): number {
  return roots[0].box.reduce((most, _, i) => {
    const sides = roots.map(({ box }) => intervalOfBall(box[i]));
    return Math.max(
      most,
      Math.max(...sides.map((x) => x.hi)) - Math.min(...sides.map((x) => x.lo)),
    );
  }, 0);
}

/** The index of the piece to split next: a failed one, else the worst, else −1. */
function neediest(pieces: readonly Piece[]): number {
  const roots = pieces.flatMap(({ result }) => typeof result === "string" ? [] : [result]);
  if (roots.length < pieces.length) return pieces.findIndex((p) => typeof p.result === "string");
  const excesses = roots.map(({ excess }) => excess), worst = Math.max(...excesses);
  return worst > TOLERANCE * widthOf(roots) ? excesses.indexOf(worst) : -1;
}

/**
 * Proofs for pieces that together cover the parameters' ranges, from the approximate root x at
 * their middle; or what stood in the way.
 */
export function proveInPieces(system: System, x: Float64Array): Root[] | string {
  const { pattern, sweeps } = system.byUnknowns, first = proveRoot(system, x);
  const cost = sweeps.length + pattern.columns.length * system.parameters.length +
    (isBanded(pattern) ? 0 : x.length * x.length);
  const limit = system.parameters.length === 0 ? 1 : Math.min(MAX_PIECES, 4 + WORK / cost);
  const pieces: Piece[] = [{ system: { ...system, start: x }, result: first }];
  while (pieces.length < limit) {
    const index = neediest(pieces), parts = index < 0 ? [] : halves(pieces[index].system, system);
    if (parts.length === 0) break;
    const tried = parts.map(attempt), wasProved = typeof pieces[index].result !== "string";
    if (wasProved && tried.some(({ result }) => typeof result === "string")) break;
    pieces.splice(index, 1, ...tried);
  }
  const roots: Root[] = [];
  for (const { result } of pieces) {
    if (typeof result === "string") return typeof first === "string" ? first : result;
    roots.push(result);
  }
  return roots;
}
