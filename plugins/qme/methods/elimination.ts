/** The iterated elimination method: a fixed-point iteration on the characteristic polynomial. */
import { fromRows, type Matrix, normFrobenius } from "../../../core/linalg/dense/mod.ts";
import { defineMethod } from "../../../core/plugin/mod.ts";
import { canIterate, iterateElimination, iterationParams } from "../../../engines/classical/mod.ts";
import { charpolyBy, charpolyParam } from "../../../engines/coefficients/mod.ts";
import { equationOf, hasMonicForm, monicForm } from "../machinery/floating.ts";
import qme from "../problem.ts";

/** The thesis's guess (4.38): the last row of the equation, were X a companion matrix. */
function guessCoefficients(monic: { p: Matrix; q: Matrix }): Matrix {
  const n = monic.q.rows, sizeP = normFrobenius(monic.p), sizeQ = normFrobenius(monic.q);
  const lastRow = ({ re }: Matrix, size: number): Float64Array =>
    re.slice(n * (n - 1)).map((x) => x < 0 ? -size : size);
  const p = lastRow(monic.p, sizeP), q = lastRow(monic.q, sizeQ);
  const size = (Math.hypot(sizeP, 2 * Math.sqrt(sizeQ)) - sizeP) / 2;
  const a = [1, size === p[n - 1] ? -size : size], divisor = a[1] - p[n - 1] || 1;
  if (n > 1) a[n] = -q[0] / divisor;
  for (let i = 1; i < n - 1; i++) a[n - i] = (a[n - i + 1] - p[i - 1] - q[i]) / divisor;
  return fromRows([a]);
}

export default defineMethod({
  problem: qme,
  name: "elimination",
  kind: "approximation",
  summary:
    "alternates the elimination step with the characteristic polynomial; linear, O(n⁴) a step",
  citation: "Mahmood 1990, 4.3",
  params: { charpoly: charpolyParam(), ...iterationParams(200) },
  applies: (input) => input.a.rows > 1 ? hasMonicForm(input) : canIterate(input.a.rows),
  run(input, params) {
    const monic = monicForm(input), { start } = input;
    const first = start ? charpolyBy(params.charpoly, start) : guessCoefficients(monic);
    return iterateElimination(equationOf(input), { monic, first }, params);
  },
});
