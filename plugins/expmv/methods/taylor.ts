/**
 * The truncated Taylor method behind MATLAB's and SciPy's actions of the exponential, with its
 * highest degree and with the steps chosen from the 1-norm.
 */
import { nearestDouble } from "../../../core/ball/decimal/mod.ts";
import { UNIT } from "../../../core/ball/scalar/mod.ts";
import { add, type Matrix, maxAbs, scale, zeros } from "../../../core/linalg/dense/mod.ts";
import { approximate, defineMethod, failed, param } from "../../../core/plugin/mod.ts";
import { realForm } from "../machinery/real_form.ts";
import { diagonalPlaces } from "../machinery/shifted.ts";
import problem, { byTime } from "../problem.ts";
import { BallMatrix, type SparseBallMatrix } from "../../../core/ball/matrix/mod.ts";

/** The degree, and the norm up to which its backward error is below the unit roundoff. */
const DEGREE = 55, REACH = 9.9;

/** factor·(A − mean·I)x. */
function product(
  { pattern, values }: SparseBallMatrix,
  x: Matrix,
  { mean, factor }: Record<string, number>,
): Matrix {
  const { rows, cols, re } = x,
    { starts, columns } = pattern,
    entries = values.mid.re,
    y = zeros(rows, cols);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++) {
      let sum = -mean * re[i * cols + j];
      for (let at = starts[i]; at < starts[i + 1]; at++) {
        sum += entries[at] * re[columns[at] * cols + j];
      }
      y.re[i * cols + j] = factor * sum;
    }
  }
  return y;
}

/** The mean of the diagonal, and the 1-norm of A less that. */
function centered(
  { pattern, values: { mid: { re } } }: SparseBallMatrix,
): { mean: number; norm: number } {
  const diagonal = Float64Array.from(diagonalPlaces(pattern), (at) => at < 0 ? 0 : re[at]);
  const mean = diagonal.reduce((sum, x) => sum + x / diagonal.length, 0);
  const sums = diagonal.map((x) => Math.abs(x - mean) - Math.abs(x));
  pattern.columns.forEach((j, at) => sums[j] += Math.abs(re[at]));
  return { mean, norm: sums.reduce((most, x) => Math.max(most, x), 0) };
}

export default defineMethod({
  problem,
  name: "taylor",
  kind: "approximation",
  summary: "scaled and truncated Taylor steps in floating point",
  citation: "Al-Mohy and Higham, SIAM J. Sci. Comput. 33 (2011), Algorithm 3.2",
  params: { steps: param.integer(100_000, "most steps to take for one time", { min: 1 }) },
  run(input, { steps: most }) {
    const { a, v, restore } = realForm(input.a, input.v), { mean, norm } = centered(a);
    const results: Matrix[] = [];
    let iterations = 0;
    for (const t of input.times.map(nearestDouble)) {
      const steps = Math.max(1, Math.ceil(Math.abs(t) * norm / REACH));
      if (!(steps <= most)) return failed(`it needs ${steps} steps; raise --param steps`);
      let x = v.mid;
      for (let step = 0; step < steps; step++) {
        for (let k = 1, term = x, before = maxAbs(x); k <= DEGREE; k++) {
          term = product(a, term, { mean, factor: t / (steps * k) });
          x = add(x, term);
          iterations++;
          const size = maxAbs(term);
          if (before + size <= UNIT * maxAbs(x)) break;
          before = size;
        }
        x = scale(x, Math.exp(t * mean / steps));
      }
      results.push(restore(BallMatrix.exact(x)).mid);
    }
    const [value, extras] = byTime(results);
    return approximate(value, { ...extras, iterations });
  },
});
