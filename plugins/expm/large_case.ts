/** A dense matrix of any even order whose exponential is known, at O(n²) cost. */
import { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { tabulate } from "../../core/linalg/dense/mod.ts";
import type { Fraction, KnownCase, Random } from "../../core/plugin/mod.ts";

/** The eigenvalues and the entries of v are multiples of 1/STEP. */
const STEP = 64;
/** Exponentials are in units of 1/ONE. For |x| ≤ 4, TERMS terms leave an error below 2¹⁰ units. */
const ONE = 1n << 160n, TERMS = 80;
/** That error, times the 2²⁰ by which the similarity can at most enlarge it. */
const SLACK: Fraction = [1n << 30n, ONE];

function exponential(steps: bigint): bigint {
  let sum = 0n, term = ONE;
  for (let k = 1; k <= TERMS; k++) {
    sum += term;
    term = term * steps / BigInt(k * STEP);
  }
  return sum;
}

/** A = SDS⁻¹ with D diagonal and S = I + uvᵀ. Since vᵀu = 0, S⁻¹ = I − uvᵀ. For n up to 512. */
export function similarToDiagonal(random: Random, order: number): KnownCase {
  const n = order + order % 2, step = BigInt(STEP);
  const u = Array.from({ length: n }, () => BigInt(2 * random.integer(0, 1) - 1));
  const v = u.map((sign, i) => i % 2 ? sign : -sign);
  /** STEP² times the rows of SES⁻¹, for the diagonal e. */
  const similar = (e: readonly bigint[]): bigint[][] => {
    const inner = e.reduce((sum, x, k) => sum + v[k] * x * u[k], 0n);
    return e.map((x, i) =>
      e.map((y, j) => (i === j ? x * step * step : 0n) + u[i] * v[j] * ((y - x) * step - inner))
    );
  };
  const d = u.map((_, i) => BigInt(i - n / 2)), a = similar(d);
  const A = tabulate(n, n, (i, j) => Number(a[i][j]) / (STEP * STEP * STEP));
  const re = similar(d.map(exponential))
    .map((row) => row.map((x): Fraction => [x, ONE * step * step]));
  const given = { matrices: { A: BallMatrix.exact(A) } };
  return { name: `similar to a diagonal, ${n}×${n}`, given, solution: { re }, slack: SLACK };
}
