/** Upper bounds of entrywise operations on real matrices with no negative entry. */
import { entrywise, scoped } from "../../kernel/mod.ts";
import { type Matrix, type Shape, unfilled } from "../../linalg/dense/matrix.ts";
import { maxAbs } from "../../linalg/dense/norms.ts";

/** An upper bound of tP. */
export function scaledUp(p: Matrix, t: number): Matrix {
  const result = unfilled(p);
  entrywise("combineUp", p, { inputs: [p.re, null], outputs: [result.re], scalars: [t] });
  return result;
}

/** An upper bound of P + Q. */
export function plusUp(p: Matrix, q: Matrix): Matrix {
  const result = unfilled(p);
  entrywise("combineUp", p, { inputs: [p.re, q.re], outputs: [result.re], scalars: [1] });
  return result;
}

/** A number t with P ≤ tQ, for Q > 0. NaN if an entry is. */
export function ratioUp(p: Matrix, q: Matrix): number {
  return scoped(() => maxAbs(quotientsUp(p, q)));
}

function extremes(p: Matrix, q: Matrix, isLarger: boolean): Matrix {
  const result = unfilled(p);
  entrywise("extremes", p, {
    inputs: [p.re, q.re],
    outputs: [result.re],
    scalars: [Number(isLarger)],
  });
  return result;
}

/** The smaller of P and Q in each entry. */
export function smallerOf(p: Matrix, q: Matrix): Matrix {
  return extremes(p, q, false);
}

/** The larger of P and Q in each entry. */
export function largerOf(p: Matrix, q: Matrix): Matrix {
  return extremes(p, q, true);
}

/** An upper bound of P/Q in each entry, for Q > 0. */
export function quotientsUp(p: Matrix, q: Matrix): Matrix {
  const result = unfilled(p);
  entrywise("quotientsUp", p, { inputs: [p.re, q.re], outputs: [result.re] });
  return result;
}

/** True proves P < Q, or with R that P < Q∘R, in every entry. */
export function isBelow(p: Matrix, q: Matrix, r?: Matrix): boolean {
  return entrywise("findNotBelow", p, { inputs: [p.re, q.re, r?.re ?? null] }) === 0;
}

/** The matrix with one value in every entry. */
export function filled(shape: Shape, value: number): Matrix {
  const result = unfilled(shape);
  result.re.fill(value);
  return result;
}
