/** Scaling by powers of two: exact, but for underflow, which goes into the radius. */
import { allocate } from "../kernel/allocate.ts";
import type { Matrix } from "../linalg/matrix.ts";
import { BallMatrix } from "./ball_matrix.ts";
import { ldexp, pow2 } from "./binary64.ts";
import { addUp, ETA } from "./rounding.ts";

const SMALLEST_NORMAL = pow2(-1022);

/** The matrix of aᵢⱼ·2^(rowExponents[i] + colExponents[j]), for integer exponents. */
export function scaleByDiagonals(
  a: BallMatrix,
  rowExponents: ArrayLike<number>,
  colExponents: ArrayLike<number>,
): BallMatrix {
  const { rows, cols } = a, inexact: number[] = [];
  const plane = (source: Float64Array): Float64Array => {
    const target = allocate(source.length);
    for (let i = 0, at = 0; i < rows; i++) {
      for (let j = 0; j < cols; j++, at++) {
        const e = rowExponents[i] + colExponents[j], x = ldexp(source[at], e);
        target[at] = x;
        if (Math.abs(x) <= SMALLEST_NORMAL && ldexp(x, -e) !== source[at]) inexact.push(at);
      }
    }
    return target;
  };
  const part = ({ re, im }: Matrix): Matrix => ({ rows, cols, re: plane(re), im: im && plane(im) });
  const mid = part(a.mid), low = a.low && part(a.low);
  const rad = a.rad ? plane(a.rad) : inexact.length > 0 ? a.radii() : null;
  for (const at of inexact) rad![at] = addUp(rad![at], ETA);
  return BallMatrix.fromParts(mid, rad, low);
}

/** A·2ᵉ for an integer e. */
export function scaleByPow2(a: BallMatrix, e: number): BallMatrix {
  return e === 0 ? a : scaleByDiagonals(a, allocate(a.rows).fill(e), allocate(a.cols));
}
