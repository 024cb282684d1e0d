/**
 * The Schur–Parlett method, in floating point: if A = QTQᴴ, then F = f(T) is triangular, and
 * FT = TF gives each entry from those to its left and below it (Parlett 1976).
 */
import {
  adjoint,
  divide,
  entryAt,
  type Matrix,
  minus,
  multiply,
  realPart,
  toComplex,
  transpose,
  zeros,
} from "../../core/linalg/dense/mod.ts";
import { complexSchur } from "../../core/linalg/schur/mod.ts";
import { approximate, type Approximation, failed, type Failure } from "../../core/plugin/mod.ts";
import { spoken } from "../equations/mod.ts";
import type { MatrixFunction } from "./function.ts";

/** f(A) without proof. Close eigenvalues cost digits, and equal ones that are coupled fail. */
export function parlett(f: MatrixFunction, a: Matrix): Approximation | Failure {
  const form = complexSchur(a);
  if (!form) return failed("the QR iteration for the Schur form does not converge");
  const n = a.rows, t = toComplex(form.t), tt = transpose(t), value = zeros(n, n, true);
  const [tr, ti, ur, ui, fr, fi] = [t.re, t.im!, tt.re, tt.im!, value.re, value.im!];
  for (let j = 0; j < n; j++) {
    const z = entryAt(t, j * n + j), column = zeros(1, n, true), cr = column.re, ci = column.im!;
    if (f.cut?.distance(z) === 0) {
      return failed(`the eigenvalue ${spoken(z)} is on ${f.cut.name}, where there is no ${f.name}`);
    }
    for (let i = j; i >= 0; i--) {
      let re = 0, im = 0;
      for (let k = i; k < j; k++) {
        const p = i * n + k, q = j * n + k;
        re += fr[p] * ur[q] - fi[p] * ui[q] - tr[p + 1] * cr[k + 1] + ti[p + 1] * ci[k + 1];
        im += fr[p] * ui[q] + fi[p] * ur[q] - tr[p + 1] * ci[k + 1] - ti[p + 1] * cr[k + 1];
      }
      const gap = minus(entryAt(t, i * n + i), z), isEqual = gap.re === 0 && gap.im === 0;
      if (i < j && isEqual && (tr[i * n + j] || ti[i * n + j] || re || im)) {
        return failed(`the recurrence divides by zero: ${spoken(z)} is a multiple eigenvalue`);
      }
      const entry = i === j ? f.at(z) : isEqual ? gap : divide({ re, im }, gap);
      fr[i * n + j] = cr[i] = entry.re;
      fi[i * n + j] = ci[i] = entry.im;
    }
  }
  const x = multiply(multiply(form.q, value), adjoint(form.q));
  return approximate(a.im ? x : realPart(x));
}
