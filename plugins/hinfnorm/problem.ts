import { copiesOf, defineProblem, type Problem } from "../../core/plugin/mod.ts";
import { type Model, MODEL_PROBLEM, STABLE } from "../../engines/norms/mod.ts";

const hinfnorm: Problem<Model> = defineProblem({
  name: "hinfnorm",
  summary: "the H∞ norm of a stable system, and a frequency of its peak",
  equation: "sup ‖C(iωE − A)⁻¹B + D‖₂",
  ...MODEL_PROBLEM,
  outputs: [{ name: "X", summary: "1×1: the norm" }, {
    name: "frequency",
    summary: "where the gain reaches the lower bound, in radians per unit of time or per sample",
    unique: false,
    optional: true,
  }],
  claims: {
    stable: STABLE,
    "at-infinity": "the gain of D reaches the lower bound, so that no frequency is given",
  },
  memory: ({ a }): number => copiesOf(150, a),
});
export default hinfnorm;
