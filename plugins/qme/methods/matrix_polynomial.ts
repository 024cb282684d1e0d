/**
 * The method of Dennis, Traub and Weber for the dominant solvent. Its first stage reduces zˡ modulo
 * z²I + Pz + Q to a linear Gₗ(z); its second iterates X ← Gₗ(X)Gₗ₋₁(X)⁻¹.
 */
import {
  add,
  identity,
  type Matrix,
  maxAbs,
  multiply,
  scale,
  subtract,
  transpose,
  zeros,
} from "../../../core/linalg/dense/mod.ts";
import { solve } from "../../../core/linalg/factor/mod.ts";
import { defineMethod, failed, param } from "../../../core/plugin/mod.ts";
import { iterate, iterationParams } from "../../../engines/classical/mod.ts";
import { equationOf, hasMonicForm, monicForm } from "../machinery/floating.ts";
import qme from "../problem.ts";

const NEEDS = "the method needs a dominant solvent";
const SINGULAR = `a matrix to invert is singular; ${NEEDS}`;

/** AB⁻¹. */
function quotient(a: Matrix, b: Matrix): Matrix | string {
  const solved = solve(transpose(b), transpose(a));
  return solved ? transpose(solved) : SINGULAR;
}

export default defineMethod({
  problem: qme,
  name: "matrix-polynomial",
  kind: "approximation",
  summary: "a two-stage power iteration for the dominant solvent, from no start",
  citation: "Dennis, Traub and Weber, in Mahmood 1990, 5.3.2",
  params: {
    powers: param.integer(7, "steps of the first stage", { min: 1, max: 1000 }),
    ...iterationParams(200),
  },
  applies: (input) =>
    input.start ? "it finds the dominant solvent, not one near a start" : hasMonicForm(input),
  run(input, params) {
    const { p, q } = monicForm(input), n = q.rows;
    let last = [identity(n), zeros(n, n)], before = last;
    for (let i = 0; i < params.powers; i++) {
      before = last.map((t) => scale(t, 1 / (maxAbs(last[0]) || 1)));
      last = [subtract(before[1], multiply(before[0], p)), scale(multiply(before[0], q), -1)];
    }
    const start = quotient(last[0], before[0]);
    if (typeof start === "string") return failed(start);
    const step = (x: Matrix): Matrix | string =>
      quotient(add(multiply(last[0], x), last[1]), add(multiply(before[0], x), before[1]));
    const outcome = iterate(equationOf(input), { start, step }, params);
    if (outcome.status !== "failed" || outcome.reason.includes(NEEDS)) return outcome;
    return { ...outcome, reason: `${outcome.reason}; ${NEEDS}` };
  },
});
