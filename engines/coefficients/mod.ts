/** The classical floating-point algorithms for the coefficients of the characteristic polynomial. */
export { default as fromEigenvalues, sortedEigenvalues } from "./algorithms/eigenvalues.ts";
export { ALGORITHMS, charpolyBy, charpolyParam } from "./choice.ts";
export { at, Lines, negative, put, ZERO } from "./elementary.ts";
export { type Algorithm, coefficientRow, fromRoots, NO_EIGENVALUES, toRow } from "./polynomial.ts";
