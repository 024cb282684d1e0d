import { defineMethod } from "../../../core/plugin/types.ts";
import { iterationParams } from "../../classical/iteration.ts";
import { minimize, minimizerApplies } from "../../classical/minimizer.ts";
import sqrtm from "../problem.ts";
import { equationOf, startOf } from "./floating.ts";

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
