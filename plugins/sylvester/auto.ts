import { defineMethod, type Method } from "../../core/plugin/mod.ts";
import { encloseSylvester } from "../../engines/equations/mod.ts";
import sylvester, { type SylvesterInput } from "./problem.ts";

const auto: Method<SylvesterInput> = defineMethod({
  problem: sylvester,
  name: "auto",
  kind: "enclosure",
  summary: "proves that there is exactly one solution and encloses it, in O(n³)",
  scoped: true,
  run: (input, _, goal) => encloseSylvester(input, goal),
});
export default auto;
