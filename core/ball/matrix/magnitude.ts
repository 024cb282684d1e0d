/** Bounds of the moduli of a ball matrix's members, entry by entry. */
import { allocate } from "../../kernel/allocate.ts";
import type { Matrix } from "../../linalg/dense/matrix.ts";
import { addUp, hypotDown, hypotUp, subDown, sumUp } from "../scalar/rounding.ts";
import type { BallMatrix } from "./ball_matrix.ts";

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
  const re = allocate(x.mid.re.length), { rad } = x;
  for (let i = 0; i < re.length; i++) re[i] = rad ? addUp(centerUp(x, i), rad[i]) : centerUp(x, i);
  return { rows: x.rows, cols: x.cols, re, im: null };
}

/** A lower bound of |X| for every member X: 0 where an entry may hold zero, NaN if unknown. */
export function mignitude(x: BallMatrix): Matrix {
  const re = allocate(x.mid.re.length), { mid, low, rad } = x;
  for (let i = 0; i < re.length; i++) {
    const reach = addUp(low ? modulusUp(low, i) : 0, rad ? rad[i] : 0);
    const size = hypotDown(mid.re[i], mid.im ? mid.im[i] : 0);
    re[i] = Math.max(0, subDown(size, reach)) + 0 * size;
  }
  return { rows: x.rows, cols: x.cols, re, im: null };
}
