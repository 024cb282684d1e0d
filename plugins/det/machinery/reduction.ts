/**
 * Triangular matrices with ones on the diagonal have determinant 1, whatever their other entries.
 * Those from a floating-point LU factorization make A nearly diagonal (after Rump 2020).
 */
import { longPrecision, shorten } from "../../../core/ball/long/mod.ts";
import { BallMatrix, negate, scaleByPow2, select } from "../../../core/ball/matrix/mod.ts";
import { multiply, type Precision } from "../../../core/ball/product/mod.ts";
import { equilibrate } from "../../../core/ball/verify/mod.ts";
import * as plain from "../../../core/linalg/dense/mod.ts";
import { lu, solveTriangular } from "../../../core/linalg/factor/mod.ts";
import { nearDiagonalDeterminant } from "./near_diagonal.ts";

/** A shift of an equilibrated matrix that takes a pivot away from zero. */
const NUDGE = 3 * plain.EPSILON;

/** det A = ±2^exponent·det(matrix). */
export interface Reduced {
  readonly matrix: BallMatrix;
  readonly exponent: number;
  readonly negative: boolean;
}

/** Ones on the diagonal, `entry` on one side of it and zeros on the other. */
function unitTriangle(
  like: plain.Matrix,
  lower: boolean,
  entry: (i: number, j: number) => plain.Complex,
): BallMatrix {
  const part = (name: "re" | "im", one: number): plain.Matrix =>
    plain.tabulate(like.rows, like.rows, (i, j) => {
      return i === j ? one : i > j === lower ? entry(i, j)[name] : 0;
    });
  return BallMatrix.exact({ ...part("re", 1), im: like.im && part("im", 0).re });
}

/** The same determinant with a matrix that is nearer to a diagonal one. */
export function reduce(from: Reduced, precision: Precision): Reduced {
  const { scaled, rows, cols } = equilibrate(from.matrix, longPrecision(0));
  const a = shorten(scaled), n = a.rows;
  const exponent = [...rows, ...cols].reduce((sum, e) => sum - e, from.exponent);
  const factors = lu(a.mid) ?? lu(plain.addIdentity(a.mid, NUDGE));
  if (!factors) return { ...from, matrix: a, exponent };
  const { packed, pivots } = factors, order = plain.indices(n);
  let negative = from.negative;
  pivots.forEach((other, k) => {
    [order[k], order[other]] = [order[other], order[k]];
    if (other !== k) negative = !negative;
  });
  const l = solveTriangular(packed, plain.identity(n), { lower: true, unit: true });
  const u = solveTriangular(packed, plain.identity(n));
  const left = unitTriangle(packed, true, (i, j) => plain.entryAt(l, i * n + j));
  const right = unitTriangle(packed, false, (i, j) => {
    return plain.times(plain.entryAt(u, i * n + j), plain.entryAt(packed, j * n + j));
  });
  const upper = multiply(left, select(a, order, plain.indices(n)), precision);
  return { matrix: multiply(upper, right, precision), exponent, negative };
}

/** Encloses the determinant, as a long 1×1 matrix. */
export function determinantOf({ matrix, exponent, negative }: Reduced): BallMatrix {
  const value = scaleByPow2(nearDiagonalDeterminant(matrix), exponent);
  return negative ? negate(value) : value;
}
