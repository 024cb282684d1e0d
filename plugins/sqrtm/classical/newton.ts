/**
 * Newton's method: XD + DX = A − X². The simplified form assumes that D commutes with X, which
 * rounding errors undo: it is unstable unless the eigenvalues of A lie close together.
 */
import { addScaled, scale } from "../../../core/linalg/arithmetic.ts";
import { solve } from "../../../core/linalg/lu.ts";
import type { Matrix } from "../../../core/linalg/matrix.ts";
import { schur } from "../../../core/linalg/schur.ts";
import { sylvesterSolver } from "../../../core/linalg/sylvester.ts";
import { param } from "../../../core/plugin/params.ts";
import { defineMethod } from "../../../core/plugin/types.ts";
import { iterate, iterationParams } from "../../classical/iteration.ts";
import sqrtm from "../problem.ts";
import { equationOf, startOf } from "./floating.ts";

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
