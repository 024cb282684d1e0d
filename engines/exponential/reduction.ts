/**
 * exp(A) = e^μ·D·exp(D⁻¹(A − μI)D)·D⁻¹ for any number μ and diagonal D. Here μ is the mean of the
 * diagonal and D balances. The way back is long, so that neither factor underflows on its own.
 */
import { entryExp, lengthen } from "../../core/ball/long/mod.ts";
import { BallMatrix, hadamard, scaleByDiagonals, subtract } from "../../core/ball/matrix/mod.ts";
import type { Precision } from "../../core/ball/product/mod.ts";
import { balance, fromRows } from "../../core/linalg/dense/mod.ts";

/** A matrix whose exponential is easier to enclose, and the way back from that. */
export interface Reduction {
  readonly matrix: BallMatrix;
  restore(x: BallMatrix): BallMatrix;
}

/** A as it is. */
export function unreduced(a: BallMatrix): Reduction {
  return { matrix: a, restore: (x) => x };
}

/** D⁻¹AD, or null if A is balanced. */
export function balanced(a: BallMatrix): Reduction | null {
  const exponents = balance(a.mid, { floor: 1 }), opposite = exponents.map((e) => -e);
  if (exponents.every((e) => e === 0)) return null;
  const matrix = scaleByDiagonals(a, opposite, exponents);
  return { matrix, restore: (x) => scaleByDiagonals(x, exponents, opposite) };
}

/** The mean of the diagonal of an n×n array. */
export function meanOfDiagonal(data: Float64Array, n: number): number {
  let sum = 0;
  for (let i = 0; i < n; i++) sum += data[i * n + i] / n;
  return sum;
}

/** A − μI, balanced, or null if μ is too small to matter. The way back has this precision. */
export function shifted(a: BallMatrix, precision: Precision): Reduction | null {
  // A short μ keeps short entries short.
  const n = a.rows,
    mean = (data: Float64Array): number[][] => [[Math.round(meanOfDiagonal(data, n))]];
  const mu = fromRows(mean(a.mid.re), a.mid.im ? mean(a.mid.im) : undefined);
  if (mu.re[0] === 0 && !mu.im?.[0]) return null;
  const rest = subtract(a, hadamard(BallMatrix.identity(n), BallMatrix.exact(mu)));
  const { matrix, restore } = balanced(rest) ?? unreduced(rest);
  return {
    matrix,
    restore: (x) =>
      hadamard(restore(lengthen(x, precision)), entryExp(BallMatrix.exact(mu), precision)),
  };
}
