/** Sylvester equations between Schur factors, halved recursively (Jonsson and Kågström 2002). */
import { block, runPass, type Slot, UPDATE } from "../../kernel/mod.ts";
import { divide } from "../dense/complex.ts";
import {
  colsOf,
  type Panel,
  part,
  productInto,
  rowsOf,
  type Span,
  SUBTRACT,
} from "../dense/panel.ts";
import type { SylvesterSystem } from "./small_sylvester.ts";

/** The largest order of a complex block that is solved directly, and the most entries of a real one. */
const LEAF = 16, REAL_LEAF = 1600;
/** The doubles in which the pass solves for one block of X. */
const SYSTEM_LENGTH = 24;

/** Whether rows k − 1 and k form a 2×2 block. */
function isPaired(t: Panel, k: number): boolean {
  return k > 0 && k < t.rows && t.re[t.offset + k * t.stride + k - 1] !== 0;
}

/** Two halves of the indices of a quasi-triangular matrix that cut no block. */
export function halves(t: Panel): [Span, Span] {
  const middle = (t.rows >> 1) + Number(isPaired(t, t.rows >> 1));
  return [[0, middle], [middle, t.rows]];
}

/** All that lies between the first and the last entry of a panel. */
function spanOf({ rows, cols, re: data, offset, stride }: Panel, access?: Slot["access"]): Slot {
  return block({ data, offset, stride: 0 }, (rows - 1) * stride + cols, access);
}

function solveRealLeaf({ s, t, c, sign, floor }: SylvesterSystem): void {
  if (c.rows === 0 || c.cols === 0) return;
  const slots = [spanOf(s), spanOf(t), spanOf(c, UPDATE)];
  const scalars = [s.stride, t.stride, c.stride, c.rows, c.cols, sign, floor];
  runPass("solveQuasiTriangular", { rows: 1, cols: SYSTEM_LENGTH, slots, scalars, registers: 1 });
}

function solveComplexLeaf({ s, t, c, sign, floor }: SylvesterSystem): void {
  const xr = c.re, xi = c.im!, sr = s.re, si = s.im!, tr = t.re, ti = t.im!;
  for (let i = c.rows - 1; i >= 0; i--) {
    const line = c.offset + i * c.stride, own = s.offset + i * (s.stride + 1);
    for (let j = 0; j < c.cols; j++) {
      let re = 0, im = 0, at = t.offset + j;
      for (let p = line; p < line + j; p++, at += t.stride) {
        re += xr[p] * tr[at] - xi[p] * ti[at];
        im += xr[p] * ti[at] + xi[p] * tr[at];
      }
      re = xr[line + j] - sign * re;
      im = xi[line + j] - sign * im;
      for (let p = own + 1, q = line + c.stride + j; p < own + c.rows - i; p++, q += c.stride) {
        re -= sr[p] * xr[q] - si[p] * xi[q];
        im -= sr[p] * xi[q] + si[p] * xr[q];
      }
      const pivot = { re: sr[own] + sign * tr[at], im: si[own] + sign * ti[at] };
      if (Math.abs(pivot.re) + Math.abs(pivot.im) < floor) pivot.re = floor;
      const x = divide({ re, im }, pivot);
      xr[line + j] = x.re;
      xi[line + j] = x.im;
    }
  }
}

/** Solves in place. S and T are both real, or both complex and triangular with C complex too. */
export function solveInPlace(system: SylvesterSystem): void {
  const { s, t, c, sign, floor } = system;
  if (s.im ? Math.max(c.rows, c.cols) <= LEAF : c.rows * c.cols <= REAL_LEAF) {
    if (s.im) return solveComplexLeaf(system);
    solveRealLeaf(system);
    if (c.im) solveRealLeaf({ s, t, c: { ...c, re: c.im }, sign, floor });
  } else if (c.rows >= c.cols) {
    const [top, bottom] = halves(s), known = rowsOf(c, bottom);
    solveInPlace({ s: part(s, bottom, bottom), t, c: known, sign, floor });
    productInto(rowsOf(c, top), [part(s, top, bottom), known], SUBTRACT);
    solveInPlace({ s: part(s, top, top), t, c: rowsOf(c, top), sign, floor });
  } else {
    const [left, right] = halves(t), known = colsOf(c, left);
    solveInPlace({ s, t: part(t, left, left), c: known, sign, floor });
    const mode = { accumulate: true, negate: sign > 0 };
    productInto(colsOf(c, right), [known, part(t, left, right)], mode);
    solveInPlace({ s, t: part(t, right, right), c: colsOf(c, right), sign, floor });
  }
}
