/** The mutants of the bounds in this folder. */
import type { Target } from "../../scripts/mutate/mutant.ts";

const ZERO = "scale($&, 0)";

const targets: Target[] = [
  {
    file: "plugins/dare/machinery/equation.ts",
    tests: ["plugins/dare/machinery/equation_test.ts"],
    entries: [
      ["the residual in the right side", "«times(gu, h)»", ZERO],
      ["the residual in the left side", "«times(times(u, h), between)»", ZERO],
      ["the curvature", "scale(times(w, gu), «2»)", "(2 / 2)"],
      ["the factor of the residual", "w, precision), «-2»)", "(-2 / 2)"],
    ],
  },
];
export default targets;
