import { defineMethod } from "../../core/plugin/mod.ts";
import { encloseGramian } from "../../engines/control/mod.ts";
import { withHankelValues } from "./machinery/hankel.ts";
import problem from "./problem.ts";

export default defineMethod({
  problem,
  name: "auto",
  kind: "enclosure",
  summary: "proves the system stable and encloses its Gramian, with BBᴴ formed inside the proof",
  scoped: true,
  run: ({ system, c }, _, goal) =>
    c ? withHankelValues(system, c, goal) : encloseGramian(system, goal),
});
