/**
 * Elimination 2: the polynomial of the root is ∏(z − √μ) over the eigenvalues μ of A, and one
 * elimination step gives the root. The eigenvalues are computed directly, or as the zeros of the
 * polynomial of A that another method gives.
 */
import { entryAt, type Matrix, scale, squareRoot, zeros } from "../../../core/linalg/dense/mod.ts";
import { defineMethod, failed } from "../../../core/plugin/mod.ts";
import { conclude, eliminate } from "../../../engines/classical/mod.ts";
import {
  charpolyBy,
  charpolyParam,
  fromEigenvalues,
  fromRoots,
  negative,
  NO_EIGENVALUES,
  put,
  sortedEigenvalues,
  toRow,
} from "../../../engines/coefficients/mod.ts";
import { equationOf, isNegative, NO_PRINCIPAL_ROOT } from "../machinery/floating.ts";
import sqrtm from "../problem.ts";

function companion(p: Matrix | string): Matrix | string {
  if (typeof p === "string") return p;
  const n = p.cols - 1, result = zeros(n, n, p.im !== null);
  for (let j = 0; j < n; j++) put(result, j, negative(entryAt(p, j + 1)));
  for (let i = 1; i < n; i++) result.re[i * n + i - 1] = 1;
  return result;
}

export default defineMethod({
  problem: sqrtm,
  name: "elimination-2",
  kind: "approximation",
  summary: "one elimination step, with coefficients from the square roots of the eigenvalues",
  citation: "Mahmood 1990, 4.5",
  params: { charpoly: charpolyParam(fromEigenvalues) },
  run(input, { charpoly }) {
    const a = input.a.mid;
    const similar = charpoly === fromEigenvalues.name ? a : companion(charpolyBy(charpoly, a));
    if (typeof similar === "string") return failed(similar);
    const values = sortedEigenvalues(similar);
    if (!values) return failed(NO_EIGENVALUES);
    if (values.some(isNegative)) return failed(NO_PRINCIPAL_ROOT);
    const coefficients = toRow(fromRoots(values.map(squareRoot)), a.im !== null);
    const x = eliminate({ q: scale(a, -1) }, coefficients);
    return typeof x === "string" ? failed(x) : conclude(equationOf(input), x);
  },
});
