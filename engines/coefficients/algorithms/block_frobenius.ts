/**
 * The method of Wang and Chen. Elementary similarities with pivoting reduce the matrix to blocks
 * in which only the first row is full and the subdiagonal is 1. A small subdiagonal entry starts a
 * new block: it is neither dropped nor divided by, but enters a recurrence over the blocks.
 */
import {
  type Complex,
  copy,
  divide,
  type Matrix,
  maxAbs,
  modulusAt,
  submatrix,
  times,
} from "../../../core/linalg/dense/mod.ts";
import { type Algorithm, polynomialProduct, subtractProduct } from "../polynomial.ts";
import { at, Lines, negative, ONE, put, ZERO } from "../elementary.ts";

/** A subdiagonal entry below this share of its row is small. */
const SMALL = 1e-8;

/** Reduces h to Hessenberg form by Gaussian similarities with partial pivoting. */
function eliminateBelow(h: Matrix): void {
  const n = h.rows, rows = new Lines(h, "rows"), columns = new Lines(h, "columns");
  for (let k = 0; k + 2 < n; k++) {
    let pivot = k + 1;
    for (let i = k + 2; i < n; i++) {
      if (modulusAt(h, i * n + k) > modulusAt(h, pivot * n + k)) pivot = i;
    }
    if (modulusAt(h, pivot * n + k) === 0) continue;
    rows.swap(pivot, k + 1);
    columns.swap(pivot, k + 1);
    for (let i = k + 2; i < n; i++) {
      const s = divide(at(h, i, k), at(h, k + 1, k));
      rows.add(i, negative(s), k + 1);
      put(h, i * n + k, ZERO);
      columns.add(k + 1, s, i);
    }
  }
}

/** Reduces a Hessenberg matrix to block Frobenius form. Gives the first row of each block, then n. */
function toBlocks(h: Matrix): number[] {
  const n = h.rows, rows = new Lines(h, "rows"), columns = new Lines(h, "columns");
  const starts = Array.from({ length: n }, (_, i) => i).filter((i) =>
    i === 0 ||
    modulusAt(h, i * n + i - 1) <=
      SMALL * maxAbs(submatrix(h, { row: i, col: 0, rows: 1, cols: n }))
  );
  const inner = Array.from({ length: n }, (_, i) => i).filter((i) => !starts.includes(i));
  for (const i of inner) {
    const below = at(h, i, i - 1);
    rows.map(i, (z) => divide(z, below));
    columns.map(i, (z) => times(z, below));
  }
  for (const i of inner.reverse()) {
    const factors = Array.from({ length: n - i }, (_, j) => at(h, i, i + j));
    factors.forEach((s, j) => columns.add(i + j, negative(s), i - 1));
    factors.forEach((s, j) => rows.add(i - 1, s, i + j));
  }
  return [...starts, n];
}

const blockFrobenius: Algorithm = {
  name: "block-frobenius",
  summary: "pivoted reduction to blocks of companion form, and a recurrence over the blocks",
  citation: "Wang and Chen, in Mahmood 1990, 3.6",
  compute(a): Complex[] {
    const h = copy(a);
    eliminateBelow(h);
    const starts = toBlocks(h), minors = [[ONE]];
    for (let j = 0; j + 1 < starts.length; j++) {
      const from = starts[j], size = starts[j + 1] - from;
      let minor = polynomialProduct(minors[j], [ONE, ...new Array(size).fill(ZERO)]);
      for (let k = j, chain = ONE; k >= 0; k--) {
        const row = Array.from({ length: size }, (_, t) => at(h, starts[k], from + t));
        minor = subtractProduct(minor, chain, [row, minors[k]]);
        if (k > 0) chain = times(chain, at(h, starts[k], starts[k] - 1));
      }
      minors.push(minor);
    }
    return minors[minors.length - 1];
  },
};
export default blockFrobenius;
