/** Floating-point polynomials, and what makes a classical method of a way to compute one. */
import {
  addIdentity,
  allFinite,
  type Complex,
  entryAt,
  fromRows,
  hypot,
  type Matrix,
  minus,
  norm1,
  scale,
  times,
  transpose,
} from "../../../core/linalg/dense/mod.ts";
import { determinant, lu } from "../../../core/linalg/factor/mod.ts";
import { approximate, defineMethod, failed, type Method } from "../../../core/plugin/mod.ts";
import charpoly, { type CharpolyInput } from "../problem.ts";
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

/** Beyond this, a result is no approximation but plainly wrong. */
const LARGEST_DISCREPANCY = 1e-3;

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

/** How far p is from det(zI − A) at one point near the unit circle, relative to its coefficients. */
function discrepancy(p: Matrix, a: Matrix): number {
  const z = { re: 1 - 1 / (Math.PI * p.cols), im: 0 }, factors = lu(addIdentity(scale(a, -1), z));
  let value = ZERO;
  for (let k = 0; k < p.cols; k++) value = minus(times(value, z), negative(entryAt(p, k)));
  const { re, im } = minus(value, factors ? determinant(factors) : ZERO);
  return hypot(re, im) / norm1(transpose(p));
}

/** The method plugin of an algorithm. */
export function asMethod(algorithm: Algorithm): Method<CharpolyInput> {
  const { name, summary, citation } = algorithm;
  return defineMethod({
    problem: charpoly,
    kind: "approximation",
    name,
    summary,
    citation,
    run({ a }) {
      const row = coefficientRow(algorithm, a.mid);
      if (typeof row === "string") return failed(row);
      const off = discrepancy(row, a.mid);
      if (!(off > LARGEST_DISCREPANCY)) return approximate(row);
      const figure = `it misses a determinant by ${off.toExponential(1)} of its size`;
      return failed(`rounding errors have spoiled the polynomial: ${figure}; use auto`);
    },
  });
}
