/**
 * Danilevski's method after an orthogonal reduction to Hessenberg form, which is split wherever a
 * subdiagonal entry is negligible. Row operations then clear all but the subdiagonal and the last
 * column of each part.
 */
import {
  type Complex,
  divide,
  EPSILON,
  type Matrix,
  minus,
  modulusAt,
  submatrix,
  times,
} from "../../../core/linalg/dense/mod.ts";
import { hessenberg } from "../../../core/linalg/factor/mod.ts";
import { type Algorithm, polynomialProduct } from "../polynomial.ts";
import { at, Lines, negative, ONE, put } from "../elementary.ts";

/** The polynomial of a Hessenberg matrix with no zero on its subdiagonal, which is overwritten. */
function unreduced(h: Matrix): Complex[] {
  const n = h.rows, rows = new Lines(h, "rows");
  const below = Array.from({ length: n - 1 }, (_, i) => at(h, i + 1, i));
  for (let r = 0; r + 1 < n; r++) {
    const factors = below.slice(0, r + 1).map((_, i) => negative(divide(at(h, i, r), below[r])));
    factors.forEach((s, i) => rows.add(i, s, r + 1));
    factors.forEach((s, i) =>
      put(h, (i + 1) * n + r + 1, minus(at(h, i + 1, r + 1), times(s, below[i])))
    );
  }
  const p = [ONE];
  for (let i = n - 1, chain = negative(ONE); i >= 0; i--) {
    p.push(times(chain, at(h, i, n - 1)));
    if (i > 0) chain = times(chain, below[i - 1]);
  }
  return p;
}

const danilevskiExtended: Algorithm = {
  name: "danilevski-extended",
  summary: "orthogonal reduction to Hessenberg form, then Danilevski's steps on each part",
  citation: "Mahmood 1990, 3.5",
  compute(a): Complex[] {
    const n = a.rows, { h } = hessenberg(a);
    const size = (i: number, j: number): number => modulusAt(h, i * n + j);
    let p = [ONE];
    for (let start = 0, i = 1; i <= n; i++) {
      if (i < n && size(i, i - 1) > EPSILON * (size(i - 1, i - 1) + size(i, i))) continue;
      const part = submatrix(h, { row: start, col: start, rows: i - start, cols: i - start });
      p = polynomialProduct(p, unreduced(part));
      start = i;
    }
    return p;
  },
};
export default danilevskiExtended;
