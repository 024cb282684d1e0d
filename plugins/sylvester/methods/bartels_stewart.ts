/** Schur forms of A and B turn the equation into a triangular one. */
import { solveSylvester } from "../../../core/linalg/sylvester/mod.ts";
import { defineMethod, type Method } from "../../../core/plugin/mod.ts";
import { judge } from "../../../engines/classical/mod.ts";
import sylvester, { type SylvesterInput } from "../problem.ts";

const bartelsStewart: Method<SylvesterInput> = defineMethod({
  problem: sylvester,
  name: "bartels-stewart",
  kind: "approximation",
  summary: "Schur forms of A and B, then substitution",
  citation: "Bartels and Stewart 1972; Mahmood 1990, 1.4.3",
  run: ({ a, b, c }) => judge([a.mid, b.mid, c.mid], solveSylvester(a.mid, b.mid, c.mid)),
});
export default bartelsStewart;
