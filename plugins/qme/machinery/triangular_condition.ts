/**
 * The condition estimator of Mahmood 1990, 6.3.1. For upper triangular S and R, the matrix J of
 * D ↦ SD + DR is triangular too. Back substitution solves Jy = d, and takes each dₖ = ±1 so that y
 * and the partial sums grow most (Cline, Moler, Stewart and Wilkinson). Then ‖J‖∞‖y‖∞ ≤ κ∞(J).
 * A column of J has fewer than 2n nonzero entries, so the cost is O(n³).
 */
import {
  type Complex,
  divide,
  entryAt,
  hypot,
  type Matrix,
  modulusAt,
  toComplex,
  transpose,
} from "../../../core/linalg/dense/mod.ts";

/** The nonzero entries above the diagonal in a column of J, and the rows in which they lie. */
interface Run {
  readonly entries: Matrix;
  readonly first: number;
  readonly count: number;
  readonly row: number;
  readonly stride: number;
}

function rowSums(t: Matrix): number[] {
  return Array.from({ length: t.rows }, (_, i) => {
    let sum = 0;
    for (let k = 0; k < t.cols; k++) if (k !== i) sum += modulusAt(t, i * t.cols + k);
    return sum;
  });
}

/** A lower estimate of κ∞ of D ↦ SD + DR, for S and R of one order; not finite if it is singular. */
export function triangularCondition(s: Matrix, r: Matrix): number {
  const n = s.rows, columns = toComplex(transpose(s)), rows = toComplex(r);
  const [re, im, weight] = [0, 1, 2].map(() => new Float64Array(n * n));
  const pivot = (i: number, j: number): Complex => {
    const a = entryAt(s, i * n + i), b = entryAt(r, j * n + j);
    return { re: a.re + b.re, im: a.im + b.im };
  };
  const [across, down] = [rowSums(s), rowSums(transpose(r))];
  let norm = 0, largest = 0;
  for (let k = 0; k < n * n; k++) {
    const i = Math.floor(k / n), j = k % n, p = pivot(i, j), size = hypot(p.re, p.im);
    weight[k] = 1 / size;
    norm = Math.max(norm, size + across[i] + down[j]);
  }
  /** The weighted size of the partial sums once y is added to them, which `store` makes final. */
  const addTo = (
    { entries, first, count, row, stride }: Run,
    y: Complex,
    store: boolean,
  ): number => {
    let size = 0;
    for (let k = 0, at = row; k < count; k++, at += stride) {
      const a = entries.re[first + k], b = entries.im![first + k];
      const u = re[at] + a * y.re - b * y.im, v = im[at] + a * y.im + b * y.re;
      if (store) [re[at], im[at]] = [u, v];
      else size += weight[at] * (Math.abs(u) + Math.abs(v));
    }
    return size;
  };
  for (let j = 0; j < n; j++) {
    for (let i = n - 1; i >= 0; i--) {
      const at = i * n + j;
      const runs: Run[] = [
        { entries: columns, first: i * n, count: i, row: j, stride: n },
        { entries: rows, first: j * n + j + 1, count: n - 1 - j, row: at + 1, stride: 1 },
      ];
      const [plus, minus] = [1, -1].map((d) =>
        divide({ re: d - re[at], im: -im[at] }, pivot(i, j))
      );
      const growth = (y: Complex): number =>
        runs.reduce((sum, run) => sum + addTo(run, y, false), hypot(y.re, y.im));
      const y = growth(plus) >= growth(minus) ? plus : minus;
      for (const run of runs) addTo(run, y, true);
      largest = Math.max(largest, hypot(y.re, y.im));
    }
  }
  return norm * largest;
}
