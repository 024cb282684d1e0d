import { defineMethod, type Method } from "../../../core/plugin/mod.ts";
import { iterationParams } from "../../../engines/classical/mod.ts";
import { newtonSolvent } from "../machinery/line_newton.ts";
import qme, { type QmeInput } from "../problem.ts";

const newtonLineSearch: Method<QmeInput> = defineMethod({
  problem: qme,
  name: "newton-line-search",
  kind: "approximation",
  summary: "Newton's method with exact line searches, from the start or else from zero",
  citation: "Higham and Kim, SIAM J. Matrix Anal. Appl. 23 (2001); Hashemi and Dehghan (2010)",
  params: iterationParams(),
  run: (input, limits) => newtonSolvent(input, limits),
});
export default newtonLineSearch;
