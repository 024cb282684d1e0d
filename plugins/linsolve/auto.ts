import { defineMethod } from "../../core/plugin/mod.ts";
import { proveLinear } from "../../engines/linear/mod.ts";
import problem from "./problem.ts";

export default defineMethod({
  problem,
  name: "auto",
  kind: "enclosure",
  summary: "iterative refinement with accurate residuals, and a contraction proof",
  scoped: true,
  run: (input, _, goal) => proveLinear(input, goal),
});
