/**
 * Newton's method: XD + DX = A − X². The simplified form assumes that D commutes with X, which
 * rounding errors undo: it is unstable unless the eigenvalues of A lie close together.
 */
import { addScaled, type Matrix, scale } from "../../../core/linalg/dense/mod.ts";
import { solve } from "../../../core/linalg/factor/mod.ts";
import { schur } from "../../../core/linalg/schur/mod.ts";
import { sylvesterSolver } from "../../../core/linalg/sylvester/mod.ts";
import { defineMethod, param } from "../../../core/plugin/mod.ts";
import { iterate, iterationParams } from "../../../engines/classical/mod.ts";
import { equationOf, startOf } from "../machinery/floating.ts";
import sqrtm from "../problem.ts";

function fullSolve(x: Matrix, f: Matrix): Matrix | null {
  const form = schur(x);
  return form && sylvesterSolver(form, form)(f);
}

export default defineMethod({
  problem: sqrtm,
  name: "newton",
  kind: "approximation",
  summary: "Newton's method, with a Sylvester equation a step",
  citation: "Mahmood 1990, 5.4.1",
  params: {
    simplified: param.boolean(false, "solve 2XD = A − X² instead, which is cheap and unstable"),
    ...iterationParams(),
  },
  run(input, params) {
    const step = (x: Matrix, f: Matrix): Matrix | string => {
      const d = params.simplified ? solve(scale(x, 2), f) : fullSolve(x, f);
      return d ? addScaled(x, -1, d) : "the derivative is singular";
    };
    return iterate(equationOf(input), { start: startOf(input), step }, params);
  },
});
