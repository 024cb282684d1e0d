import { defineMethod } from "../../../core/plugin/mod.ts";
import { bySchur } from "../machinery/approximation.ts";
import { judged } from "../machinery/judge.ts";
import problem from "../problem.ts";

export default defineMethod({
  problem,
  name: "schur",
  kind: "approximation",
  summary: "the ordered generalized Schur form of the extended pencil; A and R may be singular",
  citation: "Pappas, Laub and Sandell 1980; Van Dooren 1981",
  run: (input) =>
    judged(
      input,
      (c) => bySchur(c) ?? "the pencil has no deflating subspace [I; X] inside the unit circle",
    ),
});
