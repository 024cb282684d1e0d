/**
 * Danilevski's method, without pivoting. Step k is the similarity with the identity whose column
 * k + 1 is column k of the matrix; it turns column k into the next unit vector. The last column of
 * the companion matrix that results holds the coefficients.
 */
import {
  type Complex,
  copy,
  divide,
  entryAt,
  modulusAt,
  multiply,
  setBlock,
  submatrix,
} from "../../../core/linalg/dense/mod.ts";
import type { Algorithm } from "../polynomial.ts";
import { at, Lines, negative, ONE } from "../elementary.ts";

const danilevski: Algorithm = {
  name: "danilevski",
  summary: "direct reduction to companion form, without pivoting",
  citation: "Mahmood 1990, 3.5",
  compute(a): Complex[] | string {
    const n = a.rows, x = copy(a), rows = new Lines(x, "rows");
    for (let k = 0; k + 1 < n; k++) {
      const column = submatrix(x, { row: 0, col: k, rows: n, cols: 1 });
      if (modulusAt(column, k + 1) === 0) {
        return `the pivot of step ${k + 1} is zero; try danilevski-extended`;
      }
      rows.map(k + 1, (z) => divide(z, entryAt(column, k + 1)));
      for (let i = 0; i < n; i++) if (i !== k + 1) rows.add(i, negative(entryAt(column, i)), k + 1);
      setBlock(x, { row: 0, col: k + 1 }, multiply(x, column));
    }
    return [ONE, ...Array.from({ length: n }, (_, k) => negative(at(x, n - 1 - k, n - 1)))];
  },
};
export default danilevski;
