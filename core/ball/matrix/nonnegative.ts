/** Upper bounds of products of nonnegative matrices (docs/proofs.md, "Nonnegative products"). */
import { multiply } from "../../linalg/dense/arithmetic.ts";
import { type Matrix, zeros } from "../../linalg/dense/matrix.ts";
import { exponentOf, ldexp, pow2 } from "../scalar/binary64.ts";
import { ETA, longSumUp } from "../scalar/rounding.ts";

/** Operands of the kernel are zero or at least this large, so that no product underflows. */
export const FLOOR: number = pow2(-480);
/** Each row of a left and each column of a right operand is scaled to about 2 to this power. */
const TARGET_EXPONENT = 400;

/** The exponent that scales a line with this largest entry to the kernel's working range. */
export function workingExponent(largest: number): number {
  return Math.min(1023, TARGET_EXPONENT - exponentOf(largest));
}

function lift(p: Matrix, byRow: boolean): { scaled: Matrix; exponents: Int32Array } {
  const { rows, cols, re } = p, scaled = zeros(rows, cols);
  const largest = zeros(1, byRow ? rows : cols).re;
  for (let i = 0, at = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++, at++) {
      if (re[at] > largest[byRow ? i : j]) largest[byRow ? i : j] = re[at];
    }
  }
  const exponents = Int32Array.from(largest, workingExponent);
  for (let i = 0, at = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++, at++) {
      const x = re[at] * pow2(exponents[byRow ? i : j]);
      scaled.re[at] = x >= FLOOR || re[at] === 0 ? x : re[at] > 0 ? FLOOR : NaN;
    }
  }
  return { scaled, exponents };
}

/** An upper bound of PQ for real P, Q ≥ 0. Entries that are exactly zero stay zero. */
export function productUp(p: Matrix, q: Matrix): Matrix {
  if (p.im || q.im) throw new RangeError("Cannot bound a product: a factor is complex");
  const left = lift(p, true), right = lift(q, false);
  const result = multiply(left.scaled, right.scaled), { re } = result;
  for (let i = 0, at = 0; i < p.rows; i++) {
    for (let j = 0; j < q.cols; j++, at++) {
      if (re[at] === 0) continue;
      re[at] = ldexp(longSumUp(re[at], p.cols), 0 - left.exponents[i] - right.exponents[j]) + ETA;
    }
  }
  return result;
}
