/** exp(tA) = e^(−qt)·exp(t(A + qI)), with the q that makes the least diagonal entry zero. */
import { inTwoDoubles } from "../../../core/ball/long/mod.ts";
import {
  BallMatrix,
  magnitude,
  scaleByPow2,
  SparseBallMatrix,
} from "../../../core/ball/matrix/mod.ts";
import { ball, ballAdd, exponentOf } from "../../../core/ball/scalar/mod.ts";
import { maxAbs } from "../../../core/linalg/dense/mod.ts";
import type { Pattern } from "../../../core/linalg/sparse/mod.ts";
import { type Growth, powerGrowth } from "./growth.ts";

/** A real matrix A and a sign, with sign·A + shift·I in 2^exponent·B. */
export interface Shifted {
  readonly sign: 1 | -1;
  readonly shift: number;
  readonly exponent: number;
  /** Its largest entry is near 1, and no entry of its pattern is exactly zero. */
  readonly b: SparseBallMatrix;
  /** Bounds the powers of every member of B. */
  readonly growth: Growth;
  /** Whether no midpoint is negative, as for a Markov generator: then no term cancels another. */
  readonly isNonnegative: boolean;
}

/** A bound of the norm that is a tenth lower saves about that share of the products. */
const WORTHWHILE_GAIN = 0.1, MOST_ROUNDS = 12;

/** Where each diagonal entry is stored, or −1. */
export function diagonalPlaces({ rows, starts, columns }: Pattern): Int32Array {
  const places = new Int32Array(rows).fill(-1);
  for (let i = 0; i < rows; i++) {
    for (let at = starts[i]; at < starts[i + 1]; at++) if (columns[at] === i) places[i] = at;
  }
  return places;
}

/** Shifts and scales sign·A. */
export function shifted(a: SparseBallMatrix, sign: 1 | -1): Shifted {
  const { rows, starts: heads, columns: indices } = a.pattern, diagonal = diagonalPlaces(a.pattern);
  const { mid: { re: mids }, low: trailing, rad: radii } = inTwoDoubles(a.values);
  const lows = trailing?.re;
  let shift = -Infinity, missing = 0;
  for (let i = 0; i < rows; i++) {
    if (diagonal[i] < 0) missing++;
    shift = Math.max(shift, diagonal[i] < 0 ? 0 : -sign * mids[diagonal[i]]);
  }
  const room = mids.length + missing, starts = new Int32Array(rows + 1);
  const columns = new Int32Array(room), mid = new Float64Array(room);
  let low: Float64Array | undefined, rad: Float64Array | undefined, count = 0, isNonnegative = true;
  const keep = (j: number, x: number, xLow: number, xRad: number): void => {
    if (x === 0 && xRad === 0) return;
    if (xLow !== 0) (low ??= new Float64Array(room))[count] = xLow;
    if (xRad !== 0) (rad ??= new Float64Array(room))[count] = xRad;
    if (x < 0) isNonnegative = false;
    mid[count] = x;
    columns[count++] = j;
  };
  for (let i = 0; i < rows; starts[++i] = count) {
    if (diagonal[i] < 0) keep(i, shift, 0, 0);
    for (let at = heads[i]; at < heads[i + 1]; at++) {
      const x = sign * mids[at], xLow = lows ? sign * lows[at] : 0, xRad = radii ? radii[at] : 0;
      if (at !== diagonal[i] && xLow === 0) keep(indices[at], x, 0, xRad);
      else {
        // The sum's trailing part is at most u times its leading part, as the kernel needs.
        const sum = ballAdd({ mid: x, low: xLow, rad: xRad }, ball(at === diagonal[i] ? shift : 0));
        keep(indices[at], sum.mid, sum.low, sum.rad);
      }
    }
  }
  const column = (re: Float64Array) => ({
    rows: count,
    cols: 1,
    re: re.subarray(0, count),
    im: null,
  });
  const entries = BallMatrix.fromParts(
    column(mid),
    rad?.subarray(0, count) ?? null,
    low && column(low),
  );
  const largest = Math.max(maxAbs(entries.mid), rad ? maxAbs(column(rad)) : 0);
  const exponent = largest > 0 ? exponentOf(largest) : 0;
  const pattern = { rows, cols: rows, starts, columns: columns.subarray(0, count) };
  const b = new SparseBallMatrix(pattern, scaleByPow2(entries, -exponent));
  const growth = powerGrowth(pattern, magnitude(b.values).re, {
    rounds: MOST_ROUNDS,
    isWorthwhile: (before, after) => after < (1 - WORTHWHILE_GAIN) * before,
  });
  return { sign, shift, exponent, b, growth, isNonnegative };
}
