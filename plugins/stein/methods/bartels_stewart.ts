import { defineMethod } from "../../../core/plugin/mod.ts";
import { approximateStein } from "../../../engines/classical/mod.ts";
import problem from "../problem.ts";

export default defineMethod({
  problem,
  name: "bartels-stewart",
  kind: "approximation",
  summary: "Schur form of A, then substitution",
  citation: "Bartels and Stewart 1972; Barraud 1977",
  run: ({ a, c }) => approximateStein(a.mid, c.mid),
});
