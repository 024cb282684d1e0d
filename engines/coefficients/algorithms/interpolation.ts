/**
 * The polynomial p − zⁿ takes the value −λⁿ at each eigenvalue λ. The algorithm of Björck and
 * Pereyra solves that Vandermonde system; it is accurate only with the nodes in increasing order.
 */
import { type Complex, divide, minus, times } from "../../../core/linalg/dense/mod.ts";
import { type Algorithm, NO_EIGENVALUES } from "../polynomial.ts";
import { negative, ONE } from "../elementary.ts";
import { sortedEigenvalues } from "./eigenvalues.ts";

/** Eigenvalues this close, relative to their size, leave their divided difference no digits. */
const COINCIDENT = 1e-12;

const interpolation: Algorithm = {
  name: "interpolation",
  summary: "a Vandermonde system at the eigenvalues, which must be distinct",
  citation: "Björck and Pereyra, in Mahmood 1990, 3.8",
  compute(a): Complex[] | string {
    const n = a.rows, nodes = sortedEigenvalues(a);
    if (!nodes) return NO_EIGENVALUES;
    const c = nodes.map((node) => nodes.reduce((power) => times(power, node), negative(ONE)));
    for (let k = 1; k < n; k++) {
      for (let i = n - 1; i >= k; i--) {
        const gap = minus(nodes[i], nodes[i - k]), size = Math.hypot(nodes[i].re, nodes[i].im);
        if (Math.hypot(gap.re, gap.im) <= COINCIDENT * size) {
          return "two eigenvalues coincide, so the Vandermonde matrix is singular";
        }
        c[i] = divide(minus(c[i], c[i - 1]), gap);
      }
    }
    for (let k = n - 2; k >= 0; k--) {
      for (let i = k; i + 1 < n; i++) c[i] = minus(c[i], times(nodes[k], c[i + 1]));
    }
    return [ONE, ...c.reverse()];
  },
};
export default interpolation;
