/** The Cholesky factorization, halved recursively. */
import { allFinite, copy, type Matrix } from "../dense/matrix.ts";
import {
  adjointOf,
  type Panel,
  part,
  productInto,
  type Span,
  SUBTRACT,
  whole,
} from "../dense/panel.ts";
import { substitute } from "./triangular.ts";

const LEAF = 16;

function factorLeaf({ rows: n, re, im, offset, stride }: Panel): boolean {
  for (let k = 0; k < n; k++) {
    const top = offset + k * stride;
    if (!(re[top + k] > 0)) return false;
    const pivot = re[top + k] = Math.sqrt(re[top + k]);
    if (im) im[top + k] = 0;
    for (let j = k + 1; j < n; j++) {
      re[top + j] /= pivot;
      if (im) im[top + j] /= pivot;
    }
    for (let i = k + 1; i < n; i++) {
      const row = offset + i * stride, x = re[top + i], y = im ? im[top + i] : 0;
      for (let j = i; j < n; j++) {
        re[row + j] -= x * re[top + j];
        if (!im) continue;
        re[row + j] -= y * im[top + j];
        im[row + j] -= x * im[top + j] - y * re[top + j];
      }
    }
  }
  return true;
}

function factor(a: Panel): boolean {
  if (a.rows <= LEAF) return factorLeaf(a);
  const first: Span = [0, a.rows >> 1], second: Span = [a.rows >> 1, a.rows];
  const head = part(a, first, first), side = part(a, first, second), tail = part(a, second, second);
  if (!factor(head)) return false;
  substitute(adjointOf(head), side, { lower: true });
  productInto(tail, [adjointOf(side), side], { ...SUBTRACT, upper: true });
  return factor(tail);
}

/** The upper triangular R with A = RᴴR, from A's upper triangle; null if a pivot is not positive. */
export function cholesky(a: Matrix): Matrix | null {
  const r = copy(a), n = a.rows;
  if (!factor(whole(r))) return null;
  for (let i = 1; i < n; i++) {
    r.re.fill(0, i * n, i * n + i);
    r.im?.fill(0, i * n, i * n + i);
  }
  return allFinite(r) ? r : null;
}
