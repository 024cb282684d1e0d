/** Floating-point polynomials, and what an algorithm for the characteristic one is. */
import {
  allFinite,
  type Complex,
  fromRows,
  type Matrix,
  minus,
  times,
} from "../../core/linalg/dense/mod.ts";
import { negative, ONE, ZERO } from "./elementary.ts";

/** Coefficients, highest power first. */
export type Coefficients = readonly Complex[];

/** A classical algorithm: it gives the polynomial of a matrix, or the cause of its breakdown. */
export interface Algorithm {
  readonly name: string;
  readonly summary: string;
  readonly citation: string;
  compute(a: Matrix): Coefficients | string;
}

/** Why a method that starts from the eigenvalues cannot start. */
export const NO_EIGENVALUES = "the QR iteration for the eigenvalues does not converge";

/** p − t·q·r, where the product has no higher degree than p. */
export function subtractProduct(
  p: Coefficients,
  t: Complex,
  [q, r]: readonly [Coefficients, Coefficients],
): Complex[] {
  const result = [...p], offset = p.length - (q.length + r.length - 1);
  q.forEach((x, i) => {
    const factor = times(t, x);
    r.forEach((y, j) => result[offset + i + j] = minus(result[offset + i + j], times(factor, y)));
  });
  return result;
}

/** pq. */
export function polynomialProduct(p: Coefficients, q: Coefficients): Complex[] {
  return subtractProduct(new Array(p.length + q.length - 1).fill(ZERO), negative(ONE), [p, q]);
}

/** ∏(z − rᵢ), one factor at a time. */
export function fromRoots(roots: readonly Complex[]): Coefficients {
  return roots.reduce((p: Coefficients, root) => polynomialProduct(p, [ONE, negative(root)]), [
    ONE,
  ]);
}

/** The coefficients as a row; of a real one, the imaginary parts are dropped. */
export function toRow(p: Coefficients, complex: boolean): Matrix {
  return fromRows([p.map(({ re }) => re)], complex ? [p.map(({ im }) => im)] : undefined);
}

/** The polynomial of `a` by an algorithm, as a finite row that is real if `a` is; else the cause. */
export function coefficientRow({ compute }: Algorithm, a: Matrix): Matrix | string {
  const p = compute(a);
  if (typeof p === "string") return p;
  const row = toRow(p, a.im !== null);
  return allFinite(row) ? row : "a coefficient or an intermediate result overflows binary64";
}
