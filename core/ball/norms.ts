/** Upper bounds of norms that hold for every member and cost O(n²). NaN if an entry is unknown. */
import { maxAbs } from "../linalg/arithmetic.ts";
import { zeros } from "../linalg/matrix.ts";
import type { BallMatrix } from "./ball_matrix.ts";
import { exponentOf, ldexp } from "./binary64.ts";
import { magnitude } from "./magnitude.ts";
import { addUp, ETA, longSumUp, mulUp, sqrtUp } from "./rounding.ts";

/** The largest modulus of an entry. */
export function maxUp(x: BallMatrix): number {
  return maxAbs(magnitude(x));
}

/** The 1-norm and the ∞-norm, in one pass. */
export function sumNormsUp(x: BallMatrix): { one: number; inf: number } {
  const { rows, cols, re } = magnitude(x), rowSums = zeros(rows, 1), colSums = zeros(1, cols);
  for (let i = 0, at = 0; i < rows; i++) {
    let sum = 0;
    for (let j = 0; j < cols; j++, at++) {
      sum += re[at];
      colSums.re[j] += re[at];
    }
    rowSums.re[i] = sum;
  }
  return { one: longSumUp(maxAbs(colSums), rows), inf: longSumUp(maxAbs(rowSums), cols) };
}

/** The largest column sum of moduli. */
export function norm1Up(x: BallMatrix): number {
  return sumNormsUp(x).one;
}

/** The largest row sum of moduli. */
export function normInfUp(x: BallMatrix): number {
  return sumNormsUp(x).inf;
}

/** The Frobenius norm. */
export function normFrobeniusUp(x: BallMatrix): number {
  const sizes = magnitude(x), largest = maxAbs(sizes), { re } = sizes;
  if (largest === 0 || !Number.isFinite(largest)) return largest;
  const e = exponentOf(largest);
  let sum = 0;
  for (let i = 0; i < re.length; i++) {
    const scaled = ldexp(re[i], -e);
    sum += scaled * scaled;
  }
  // The sum is at least 1, so one more rounding covers all that underflow has lost.
  return addUp(ldexp(sqrtUp(longSumUp(sum, re.length + 1)), e), ETA);
}

/** A rough bound of the 2-norm: the smaller of the Frobenius norm and √(‖X‖₁‖X‖∞). */
export function roughNorm2Up(x: BallMatrix): number {
  const { one, inf } = sumNormsUp(x);
  return Math.min(mulUp(sqrtUp(one), sqrtUp(inf)), normFrobeniusUp(x));
}
