/** Scaling by powers of two: exact, but for underflow, which goes into the radius. */
import {
  allocate,
  allocateUnfilled,
  allRows,
  eachRow,
  runPass,
  scoped,
  UPDATE,
  WRITE,
} from "../../kernel/mod.ts";
import { fromPlanes, type Matrix } from "../../linalg/dense/matrix.ts";
import { carryScaling } from "../long/hooks.ts";
import { BallMatrix } from "./ball_matrix.ts";
import { plusUp } from "./radii.ts";

interface Exponents {
  readonly rows: Float64Array;
  readonly cols: Float64Array;
}

/** An exponent that fits 32 bits, as does the sum of two. */
function checked(e: number): number {
  if (Number.isInteger(e) && Math.abs(e) <= 1e9) return e;
  throw new RangeError(`Cannot scale: the exponent ${e} is no integer from -1e9 to 1e9`);
}

function scaleAll(a: BallMatrix, exponents: Exponents): BallMatrix {
  const { rows, cols } = a, size = rows * cols;
  let losses: Float64Array | null = null;
  const plane = (source: Float64Array): Float64Array => {
    const target = allocateUnfilled(size);
    const slots = [
      eachRow(source, cols),
      eachRow(exponents.rows, 1),
      allRows(exponents.cols),
      eachRow(target, cols, WRITE),
    ];
    const run = (lost: Float64Array | null): number =>
      runPass("scalePlane", { rows, cols, slots: [...slots, eachRow(lost, cols, UPDATE)] });
    // An entry that has lost bits has lost less than η. That is rare, so it is counted in a second run.
    if (run(null)) run(losses ??= allocate(size));
    return target;
  };
  const part = ({ re, im }: Matrix): Matrix => fromPlanes(a, plane(re), im && plane(im));
  const mid = part(a.mid), low = a.low && part(a.low), rad = a.rad && plane(a.rad);
  if (!rad || !losses) return BallMatrix.fromParts(mid, rad ?? losses, low);
  const radii = plusUp(fromPlanes(a, rad, null), fromPlanes(a, losses, null));
  return BallMatrix.fromParts(mid, radii.re, low);
}

function listed(exponents: ArrayLike<number>): Float64Array {
  const list = allocateUnfilled(exponents.length);
  for (let i = 0; i < list.length; i++) list[i] = checked(exponents[i]);
  return list;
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
  return scoped(() => {
    const rows = listed(rowExponents), cols = listed(colExponents);
    const isIdentity = rows.every((e) => e === rows[0]) && cols.every((e) => e === -rows[0]);
    return isIdentity ? a : scaleAll(a, { rows, cols });
  });
}

/** A·2ᵉ for an integer e. */
export function scaleByPow2(a: BallMatrix, e: number): BallMatrix {
  if (e === 0) return a;
  if (a.beyond) return carryScaling(a, [e], (x) => scaleByPow2(x, e));
  const exponent = checked(Math.max(-3000, Math.min(3000, e)));
  return scoped(() =>
    scaleAll(a, { rows: allocate(a.rows).fill(exponent), cols: allocate(a.cols) })
  );
}
