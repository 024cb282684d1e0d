/** Permutations that expose eigenvalues, so that a triangular matrix in disguise stays exact. */
import {
  allocateUnfilled,
  allRows,
  copyBlock,
  eachRow,
  runPass,
  scoped,
  WRITE,
} from "../../kernel/mod.ts";
import { sizeAt } from "./complex.ts";
import { fromPlanes, type Matrix } from "./matrix.ts";

/** The entries at the given rows and columns, in that order. */
export function pick(a: Matrix, rows: ArrayLike<number>, cols: ArrayLike<number>): Matrix {
  const shape = { rows: rows.length, cols: cols.length }, index = Float64Array.from(cols);
  if (!index.every((j) => j >= 0 && j < a.cols)) {
    throw new RangeError("Cannot pick: there is no such column");
  }
  const plane = (source: Float64Array): Float64Array =>
    scoped(() => {
      const target = allocateUnfilled(shape.rows * shape.cols);
      let chosen = source;
      for (let i = 0; i < rows.length && chosen === source; i++) {
        if (rows[i] !== i) chosen = allocateUnfilled(shape.rows * a.cols);
      }
      for (let i = 0; i < rows.length && chosen !== source; i++) {
        const from = { data: source, offset: rows[i] * a.cols, stride: a.cols };
        copyBlock({ data: chosen, offset: i * a.cols, stride: a.cols }, from, 1, a.cols);
      }
      const slots = [eachRow(chosen, a.cols), allRows(index), eachRow(target, shape.cols, WRITE)];
      runPass("pickColumns", { ...shape, slots });
      return target;
    });
  return fromPlanes(shape, plane(a.re), a.im && plane(a.im));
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
