import { identity } from "../../../core/linalg/matrix.ts";
import { defineMethod } from "../../../core/plugin/types.ts";
import { iterationParams } from "../../classical/iteration.ts";
import { minimize, minimizerApplies } from "../../classical/minimizer.ts";
import qme from "../problem.ts";
import { equationOf } from "./floating.ts";

export default defineMethod({
  problem: qme,
  name: "minimize",
  kind: "approximation",
  summary: "minimizes the residual over all n² unknowns, with the full Hessian; O(n⁶) a step",
  citation: "Mahmood 1990, 5.5",
  params: iterationParams(),
  applies: ({ a }) => minimizerApplies(a.rows),
  run: (input, limits) =>
    minimize(equationOf(input), input.start ?? identity(input.a.rows), limits),
});
