import { identity } from "../../../core/linalg/dense/mod.ts";
import { defineMethod } from "../../../core/plugin/mod.ts";
import { iterationParams, minimize, minimizerApplies } from "../../../engines/classical/mod.ts";
import { equationOf } from "../machinery/floating.ts";
import qme from "../problem.ts";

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
