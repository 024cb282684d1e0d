import { defineMethod } from "../../core/plugin/mod.ts";
import { encloseStein } from "../../engines/control/mod.ts";
import problem from "./problem.ts";

export default defineMethod({
  problem,
  name: "auto",
  kind: "enclosure",
  summary: "proves that there is exactly one solution and encloses it; A need not be stable",
  scoped: true,
  run: (input, _, goal) => encloseStein(input, goal),
});
