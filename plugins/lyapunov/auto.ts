import { defineMethod, type Method } from "../../core/plugin/mod.ts";
import { encloseSylvester } from "../../engines/equations/mod.ts";
import lyapunov, { type LyapunovInput } from "./problem.ts";

const auto: Method<LyapunovInput> = defineMethod({
  problem: lyapunov,
  name: "auto",
  kind: "enclosure",
  summary: "proves that there is exactly one solution and encloses it; A need not be stable",
  scoped: true,
  run: ({ a, c }, _, goal) => encloseSylvester({ a, c }, goal),
});
export default auto;
