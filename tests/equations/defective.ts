/** Defective matrices with small dyadic entries. */
import { multiply } from "../../core/linalg/dense/arithmetic.ts";
import { type Matrix, tabulate } from "../../core/linalg/dense/matrix.ts";

/** The bidiagonal matrix with ones above the given diagonal. */
export function jordan(n: number, diagonal: (i: number) => number): Matrix {
  return tabulate(n, n, (i, j) => i === j ? diagonal(i) : Number(j === i + 1));
}

/** HAH, exactly, for the reflection H along the sum of the first 2ᵏ ≤ n unit vectors. */
export function disguised(a: Matrix): Matrix {
  const count = 1 << (31 - Math.clz32(a.rows));
  const h = tabulate(
    a.rows,
    a.rows,
    (i, j) => Number(i === j) - (i < count && j < count ? 2 / count : 0),
  );
  return multiply(multiply(h, a), h);
}
