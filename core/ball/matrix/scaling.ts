/** Scaling by powers of two: exact, but for underflow, which goes into the radius. */
import { allocate } from "../../kernel/allocate.ts";
import type { Matrix } from "../../linalg/dense/matrix.ts";
import { carryScaling } from "../long/hooks.ts";
import { ldexp, pow2 } from "../scalar/binary64.ts";
import { addUp, ETA } from "../scalar/rounding.ts";
import { BallMatrix } from "./ball_matrix.ts";

interface Exponents {
  readonly rows: ArrayLike<number>;
  readonly cols: ArrayLike<number>;
}

/** The scaled array. Entries that have lost bits, less than η each, are listed in `inexact`. */
function scalePlane(
  source: Float64Array,
  { rows, cols }: Exponents,
  inexact: number[],
): Float64Array {
  const target = allocate(source.length), normal = pow2(-1022);
  for (let i = 0, at = 0; i < rows.length; i++) {
    for (let j = 0; j < cols.length; j++, at++) {
      const x = source[at];
      if (x === 0) continue;
      const e = rows[i] + cols[j], y = ldexp(x, e);
      target[at] = y;
      if (Math.abs(y) <= normal && ldexp(y, 0 - e) !== x) inexact.push(at);
    }
  }
  return target;
}

/** An exponent that fits 32 bits, as does the sum of two. */
function checked(e: number): number {
  if (Number.isInteger(e) && Math.abs(e) <= 1e9) return e;
  throw new RangeError(`Cannot scale: the exponent ${e} is no integer from -1e9 to 1e9`);
}

function scaleAll(a: BallMatrix, exponents: Exponents): BallMatrix {
  const { rows, cols } = a, inexact: number[] = [];
  const plane = (source: Float64Array): Float64Array => scalePlane(source, exponents, inexact);
  const part = ({ re, im }: Matrix): Matrix => ({ rows, cols, re: plane(re), im: im && plane(im) });
  const mid = part(a.mid), low = a.low && part(a.low);
  const rad = a.rad ? plane(a.rad) : inexact.length > 0 ? a.radii() : null;
  for (const at of inexact) rad![at] = addUp(rad![at], ETA);
  return BallMatrix.fromParts(mid, rad, low);
}

/** The matrix of aᵢⱼ·2^(rowExponents[i] + colExponents[j]), for integer exponents. */
export function scaleByDiagonals(
  a: BallMatrix,
  rowExponents: ArrayLike<number>,
  colExponents: ArrayLike<number>,
): BallMatrix {
  if (rowExponents.length !== a.rows || colExponents.length !== a.cols) {
    throw new RangeError("Cannot scale: the numbers of exponents differ from the matrix's shape");
  }
  if (a.beyond) {
    const short = (x: BallMatrix): BallMatrix => scaleByDiagonals(x, rowExponents, colExponents);
    return carryScaling(a, [rowExponents, colExponents], short);
  }
  const integers = (list: ArrayLike<number>): Int32Array => Int32Array.from(list, checked);
  return scaleAll(a, { rows: integers(rowExponents), cols: integers(colExponents) });
}

/** A·2ᵉ for an integer e. */
export function scaleByPow2(a: BallMatrix, e: number): BallMatrix {
  if (e === 0) return a;
  if (a.beyond) return carryScaling(a, [e], (x) => scaleByPow2(x, e));
  const rows = new Int32Array(a.rows).fill(checked(Math.max(-3000, Math.min(3000, e))));
  return scaleAll(a, { rows, cols: new Int32Array(a.cols) });
}
