/** Minimization of the residual over all entries of X. Nothing keeps the iterates stabilizing. */
import { defineMethod, type Method } from "../../../core/plugin/mod.ts";
import { iterationParams, minimize, minimizerApplies } from "../../../engines/classical/mod.ts";
import { equationOf } from "../machinery/riccati.ts";
import { fromStart } from "../machinery/start.ts";
import care, { type CareInput } from "../problem.ts";

const minimizeResidual: Method<CareInput> = defineMethod({
  problem: care,
  name: "minimize",
  kind: "approximation",
  summary: "Gauss–Newton and Newton descent on the squared residual, over n² unknowns",
  citation: "Mahmood 1990, 5.5",
  params: iterationParams(),
  applies: ({ a }) => minimizerApplies(a.rows),
  run: (input, limits) =>
    fromStart(input, (riccati, start) => minimize(equationOf(riccati), start, limits)),
});
export default minimizeResidual;
