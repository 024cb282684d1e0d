/** Bounds of the moduli of a ball matrix's members, entry by entry. */
import { entrywise } from "../../kernel/mod.ts";
import { type Matrix, unfilled } from "../../linalg/dense/matrix.ts";
import { hypotUp, subUp, sumUp } from "../scalar/rounding.ts";
import type { BallMatrix } from "./ball_matrix.ts";
import { planesOf } from "./planes.ts";

/** An upper bound of the modulus of the entry at a row-major index. */
export function modulusUp(a: Matrix, index: number): number {
  return a.im ? hypotUp(a.re[index], a.im[index]) : Math.abs(a.re[index]);
}

/** An upper bound of |mid + low| at a row-major index. */
export function centerUp(x: BallMatrix, index: number): number {
  const size = modulusUp(x.mid, index);
  return x.low ? sumUp(size + modulusUp(x.low, index)) : size;
}

/** An upper bound of |X| for every member X. */
export function magnitude(x: BallMatrix): Matrix {
  const bound = unfilled(x);
  entrywise("magnitudes", x, { inputs: planesOf(x), outputs: [bound.re] });
  return bound;
}

/** A lower bound of |X| for every member X: 0 where an entry may hold zero, NaN if unknown. */
export function mignitude(x: BallMatrix): Matrix {
  const bound = unfilled(x);
  entrywise("mignitudes", x, { inputs: planesOf(x), outputs: [bound.re] });
  return bound;
}

/** An upper bound of |I − X| for every member X, which must be square. */
export function distanceFromIdentity(x: BallMatrix): Matrix {
  const bound = magnitude(x), n = x.rows;
  for (let at = 0; at < n * n; at += n + 1) {
    const low = x.low ? modulusUp(x.low, at) : 0, re = x.mid.re[at];
    const offset = hypotUp(re > 1 ? subUp(re, 1) : subUp(1, re), x.mid.im ? x.mid.im[at] : 0);
    bound.re[at] = sumUp(offset + low + (x.rad ? x.rad[at] : 0));
  }
  return bound;
}
