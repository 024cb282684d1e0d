/** Stein's equation X − AXAᴴ = C by the method of Bartels and Stewart. */
import { multiply, scale } from "../dense/arithmetic.ts";
import { divide, entryAt, times } from "../dense/complex.ts";
import { adjoint, allFinite, type Matrix, realPart, toComplex, zeros } from "../dense/matrix.ts";
import { adjointSchur, type SchurForm, toComplexSchur } from "../schur/schur_form.ts";
import type { LinearMap } from "./linear_map.ts";

/** Overwrites C with the Y of Y − TYTᴴ = C, for a triangular T, from the last entry to the first. */
function substitute(t: Matrix, c: Matrix): void {
  const n = t.rows, [tr, ti, yr, yi] = [t.re, t.im!, c.re, c.im!];
  // Row j of `known` is column j of YTᴴ, as far as it has been found.
  const known = zeros(n, n, true), [kr, ki] = [known.re, known.im!];
  for (let i = n - 1; i >= 0; i--) {
    for (let j = n - 1; j >= 0; j--) {
      let [ar, ai, br, bi] = [0, 0, 0, 0];
      for (let k = j + 1, p = i * n + k, q = j * n + k; k < n; k++, p++, q++) {
        ar += yr[p] * tr[q] + yi[p] * ti[q];
        ai += yi[p] * tr[q] - yr[p] * ti[q];
      }
      for (let k = i + 1, p = i * n + k, q = j * n + k; k < n; k++, p++, q++) {
        br += tr[p] * kr[q] - ti[p] * ki[q];
        bi += tr[p] * ki[q] + ti[p] * kr[q];
      }
      const left = entryAt(t, i * n + i), right = { re: tr[j * n + j], im: -ti[j * n + j] };
      const own = times(left, { re: ar, im: ai }), pivot = times(left, right), at = i * n + j;
      const y = divide(
        { re: yr[at] + own.re + br, im: yi[at] + own.im + bi },
        { re: 1 - pivot.re, im: -pivot.im },
      );
      const last = times(y, right);
      [yr[at], yi[at], kr[j * n + i], ki[j * n + i]] = [y.re, y.im, ar + last.re, ai + last.im];
    }
  }
}

/** The map from C to X, given a Schur form of A. It gives null if X is not finite. */
export function steinSolver(form: SchurForm): (c: Matrix) => Matrix | null {
  const { q, t } = toComplexSchur(form), back = adjoint(q);
  return (c) => {
    const y = toComplex(multiply(multiply(back, c), q));
    substitute(toComplex(t), y);
    const x = multiply(multiply(q, y), back);
    return !allFinite(x) ? null : form.t.im || c.im ? x : realPart(x);
  };
}

/** The inverse of X ↦ X − AXAᴴ from a Schur form; null without one. If singular, it yields NaN. */
export function steinInverse(form: SchurForm | null): LinearMap | null {
  if (!form) return null;
  const forward = steinSolver(form), back = steinSolver(adjointSchur(form));
  return { apply: (c) => forward(c) ?? scale(c, NaN), adjoint: (c) => back(c) ?? scale(c, NaN) };
}
