/** Upper bounds of entrywise operations on real matrices with no negative entry. */
import { type Matrix, zeros } from "../../linalg/dense/matrix.ts";
import { addUp, divUp, mulUp } from "../scalar/rounding.ts";

/** An upper bound of tP. */
export function scaledUp(p: Matrix, t: number): Matrix {
  const result = zeros(p.rows, p.cols);
  for (let i = 0; i < p.re.length; i++) result.re[i] = mulUp(t, p.re[i]);
  return result;
}

/** An upper bound of P + Q. */
export function plusUp(p: Matrix, q: Matrix): Matrix {
  const result = zeros(p.rows, p.cols);
  for (let i = 0; i < p.re.length; i++) result.re[i] = addUp(p.re[i], q.re[i]);
  return result;
}

/** A number t with P ≤ tQ, for Q > 0. NaN if an entry is. */
export function ratioUp(p: Matrix, q: Matrix): number {
  let ratio = 0;
  for (let i = 0; i < p.re.length; i++) ratio = Math.max(ratio, divUp(p.re[i], q.re[i]));
  return ratio;
}

/** The matrix with one value in every entry. */
export function filled({ rows, cols }: Pick<Matrix, "rows" | "cols">, value: number): Matrix {
  const result = zeros(rows, cols);
  result.re.fill(value);
  return result;
}
