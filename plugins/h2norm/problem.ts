import { copiesOf, defineProblem, type Problem } from "../../core/plugin/mod.ts";
import { type Model, MODEL_PROBLEM, STABLE } from "../../engines/norms/mod.ts";

/** Why a model in continuous time with a D is refused. */
export const DIRECT_TERM = "D is not zero, so the H₂ norm in continuous time is infinite; " +
  "pass --d 0 for that of the strictly proper part, or --discrete for a system in discrete time";

const h2norm: Problem<Model> = defineProblem({
  name: "h2norm",
  summary: "the H₂ norm of a stable system",
  equation: "√trace(CWCᴴ + DDᴴ) for the Gramian W",
  ...MODEL_PROBLEM,
  outputs: [{ name: "X", summary: "1×1: the norm" }],
  claims: { stable: STABLE },
  memory: ({ a }): number => copiesOf(35, a),
});
export default h2norm;
