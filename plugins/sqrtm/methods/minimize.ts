import { defineMethod } from "../../../core/plugin/mod.ts";
import { iterationParams, minimize, minimizerApplies } from "../../../engines/classical/mod.ts";
import { equationOf, startOf } from "../machinery/floating.ts";
import sqrtm from "../problem.ts";

export default defineMethod({
  problem: sqrtm,
  name: "minimize",
  kind: "approximation",
  summary: "minimizes ‖X² − A‖ over all n² unknowns, with the full Hessian; O(n⁶) a step",
  citation: "Mahmood 1990, 5.5",
  params: iterationParams(),
  applies: ({ a }) => minimizerApplies(a.rows),
  run: (input, limits) => minimize(equationOf(input), startOf(input), limits),
});
