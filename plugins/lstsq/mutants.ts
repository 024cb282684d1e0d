/** The mutants of the bounds in this folder (CONTRIBUTING.md, "Mutation"). */
import type { Target } from "../../scripts/mutate/mutant.ts";

const targets: Target[] = [
  {
    file: "plugins/lstsq/machinery/pseudoinverse.ts",
    tests: ["plugins/lstsq/auto_test.ts"],
    entries: [
      ["the radii of A in the residual", "subtract(b, times(«t», x))", "midpoint(t)"],
      ["the radii of a wide A in the residual", "times(adjoint(«t»), x)", "midpoint(t)"],
      ["the part outside the row space", "subtract(projected, «outside»)", "projected"],
    ],
  },
];
export default targets;
