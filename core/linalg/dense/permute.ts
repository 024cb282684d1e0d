/** Permutations that expose eigenvalues, so that a triangular matrix in disguise stays exact. */
import { sizeAt } from "./complex.ts";
import { type Matrix, zeros } from "./matrix.ts";

/** The entries at the given rows and columns, in that order. */
export function pick(a: Matrix, rows: readonly number[], cols: readonly number[]): Matrix {
  const result = zeros(rows.length, cols.length, Boolean(a.im));
  const width = cols.length;
  const plane = (target: Float64Array, source: Float64Array): void => {
    for (let i = 0; i < rows.length; i++) {
      const from = rows[i] * a.cols, to = i * width;
      for (let j = 0; j < width; j++) target[to + j] = source[from + cols[j]];
    }
  };
  plane(result.re, a.re);
  if (a.im) plane(result.im!, a.im);
  return result;
}

/** 0, 1, …, n − 1. */
export function indices(n: number): number[] {
  const result: number[] = [];
  for (let i = 0; i < n; i++) result.push(i);
  return result;
}

/** Removes from `rest`, one by one, each index that is linked to no other one left. */
function peel(rest: number[], linked: (i: number, j: number) => boolean): number[] {
  const peeled: number[] = [];
  const links = rest.map((i) => rest.reduce((sum, j) => sum + Number(i !== j && linked(i, j)), 0));
  for (let at = links.indexOf(0); at >= 0; at = links.indexOf(0)) {
    const [gone] = rest.splice(at, 1);
    links.splice(at, 1);
    rest.forEach((i, k) => links[k] -= Number(linked(i, gone)));
    peeled.push(gone);
  }
  return peeled;
}

/** An order of the indices in which A is upper triangular outside a least middle block. */
export function isolatingOrder(a: Matrix): number[] {
  const n = a.rows, rest = indices(n);
  const first = peel(rest, (i, j) => sizeAt(a, j * n + i) !== 0);
  const last = peel(rest, (i, j) => sizeAt(a, i * n + j) !== 0);
  return [...first, ...rest, ...last.reverse()];
}
