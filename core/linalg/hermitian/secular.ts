/** The eigenproblem of diag(d) + zzᵀ with d strictly ascending and no zero in z. */
import { EPSILON } from "../dense/complex.ts";
import { type Matrix, zeros } from "../dense/matrix.ts";

const MAX_STEPS = 200;

interface RankOne {
  readonly d: Float64Array;
  readonly z: Float64Array;
}

/** The step to the zero of c + s/(left − x) + t/(right − x) that is between or beyond the poles. */
function modelStep(
  { value, c, s, t }: { value: number; c: number; s: number; t: number },
  left: number,
  right: number,
): number {
  if (t === 0) return left + s / c;
  const a = c * (left + right) + s + t, b = left * right * value;
  const root = Math.sqrt(Math.abs(a * a - 4 * b * c));
  return a <= 0 ? (a - root) / (2 * c) : 2 * b / (a + root);
}

/**
 * The root j of 1 + Σ zᵢ²/(dᵢ − λ), by Li's "middle way" inside a bracket. It is sought as an offset
 * from the nearer pole, so that the `gaps` dᵢ − λ have full relative accuracy.
 */
function findRoot({ d, z }: RankOne, j: number, gaps: Float64Array): number {
  const n = d.length, last = j === n - 1;
  let origin = d[j], low = 0;
  let high = last ? z.reduce((sum, x) => sum + x * x, 0) : (d[j + 1] - d[j]) / 2, offset = high;
  for (let step = 0; step < MAX_STEPS; step++) {
    let below = 0, above = 0, slopeBelow = 0, slopeAbove = 0;
    for (let i = 0; i <= j; i++) {
      const ratio = z[i] / (gaps[i] = d[i] - origin - offset);
      below += z[i] * ratio;
      slopeBelow += ratio * ratio;
    }
    for (let i = n - 1; i > j; i--) {
      const ratio = z[i] / (gaps[i] = d[i] - origin - offset);
      above += z[i] * ratio;
      slopeAbove += ratio * ratio;
    }
    const value = 1 + below + above;
    if (Math.abs(value) <= 2 * EPSILON * (1 + above - below)) break;
    if (step === 0 && value < 0 && !last) [origin, offset, high] = [d[j + 1], -offset, 0];
    if (value < 0) low = offset;
    else high = offset;
    const left = gaps[j], right = last ? 0 : gaps[j + 1];
    const c = value - left * slopeBelow - right * slopeAbove;
    const model = { value, c, s: left * left * slopeBelow, t: right * right * slopeAbove };
    let next = offset + modelStep(model, left, right);
    if (next === offset) break;
    if (!(next > low && next < high)) next = (low + high) / 2;
    if (next === low || next === high) break;
    offset = next;
  }
  return origin + offset;
}

/**
 * The eigenvalues, ascending, and the eigenvectors as rows. These are orthogonal because z is
 * recomputed to fit the computed eigenvalues exactly (Gu and Eisenstat 1995).
 */
export function rankOneEigen(problem: RankOne): { values: Float64Array; rows: Matrix } {
  const { d, z } = problem, n = d.length, rows = zeros(n, n), u = rows.re;
  const values = d.map((_, j) => findRoot(problem, j, u.subarray(j * n, (j + 1) * n)));
  const squares = new Float64Array(n).fill(1);
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < n; i++) squares[i] *= u[j * n + i] / (i === j ? -1 : d[i] - d[j]);
  }
  const fitted = squares.map((square, i) => Math.sign(z[i]) * Math.sqrt(Math.abs(square)));
  for (let row = 0; row < n * n; row += n) {
    let sum = 0;
    for (let i = 0; i < n; i++) {
      const x = u[row + i] = fitted[i] / u[row + i];
      sum += x * x;
    }
    const norm = Math.sqrt(sum);
    for (let i = 0; i < n; i++) u[row + i] /= norm;
  }
  return { values, rows };
}
