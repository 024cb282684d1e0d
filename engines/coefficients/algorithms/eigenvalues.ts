/** The coefficients as the symmetric functions of the computed eigenvalues: ∏(z − λᵢ), expanded. */
import { type Complex, entryAt, hypot, type Matrix } from "../../../core/linalg/dense/mod.ts";
import { eigenvalues } from "../../../core/linalg/schur/mod.ts";
import { type Algorithm, type Coefficients, fromRoots, NO_EIGENVALUES } from "../polynomial.ts";

/** The eigenvalues by increasing modulus. */
export function sortedEigenvalues(a: Matrix): Complex[] | null {
  const values = eigenvalues(a);
  return values && Array.from(values.re, (_, i) => entryAt(values, i))
    .sort((p, q) => hypot(p.re, p.im) - hypot(q.re, q.im));
}

const fromEigenvalues: Algorithm = {
  name: "eigenvalues",
  summary: "the product of the linear factors of the computed eigenvalues",
  citation: "Mahmood 1990, 4.5",
  compute(a): Coefficients | string {
    const roots = sortedEigenvalues(a);
    return roots ? fromRoots(roots) : NO_EIGENVALUES;
  },
};
export default fromEigenvalues;
