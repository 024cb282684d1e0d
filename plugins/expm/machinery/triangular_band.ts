/**
 * The diagonal of the exponential of a triangular matrix, and the band beside it, have closed
 * forms. Al-Mohy and Higham put them back before each squaring, which undoes overscaling.
 */
import {
  type Complex,
  divide,
  entryAt,
  type Matrix,
  minus,
  times,
} from "../../../core/linalg/dense/mod.ts";

/** Whether all entries below the diagonal are zero. */
export function isUpperTriangular({ rows: n, re, im }: Matrix): boolean {
  for (let i = 1; i < n; i++) {
    for (let at = i * n; at < i * n + i; at++) if (re[at] !== 0 || im?.[at]) return false;
  }
  return true;
}

function exp({ re, im }: Complex): Complex {
  return { re: Math.exp(re) * Math.cos(im), im: Math.exp(re) * Math.sin(im) };
}

/** (eˣ − eʸ)/(x − y), without cancellation or needless overflow. */
function dividedDifference(x: Complex, y: Complex): Complex {
  if (x.re < y.re) return dividedDifference(y, x);
  const gap = minus(y, x);
  if (gap.re === 0 && gap.im === 0) return exp(x);
  const re = Math.expm1(gap.re) * Math.cos(gap.im) - 2 * Math.sin(gap.im / 2) ** 2;
  return times(exp(x), divide({ re, im: exp(gap).im }, gap));
}

/** Overwrites those two bands of X by the ones of exp(tA), for an upper triangular A. */
export function restoreBands(x: Matrix, a: Matrix, t: number): void {
  const n = a.rows, scaled = (at: number): Complex => times(entryAt(a, at), { re: t, im: 0 });
  const store = (at: number, { re, im }: Complex): void => {
    x.re[at] = re;
    if (x.im) x.im[at] = im;
  };
  for (let at = 0; at < n * n; at += n + 1) {
    store(at, exp(scaled(at)));
    if (at === n * n - 1) break;
    store(at + 1, times(scaled(at + 1), dividedDifference(scaled(at), scaled(at + n + 1))));
  }
}
