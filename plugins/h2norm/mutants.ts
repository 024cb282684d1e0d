/** The mutants of the bounds in this folder (CONTRIBUTING.md, "Mutation"). */
import type { Target } from "../../scripts/mutate/mutant.ts";

const targets: Target[] = [{
  file: "plugins/h2norm/auto.ts",
  tests: ["plugins/h2norm/auto_test.ts"],
  entries: [
    [
      "the radii of the Gramian",
      "[«gramian.value», model.c",
      "BallMatrix.exact(gramian.value.mid)",
    ],
    ["the radii of C", "gramian.value, «model.c»", "BallMatrix.exact(model.c.mid)"],
    ["the power of D", "«times(d, adjoint(d))»", "scaleByPow2($&, -1)"],
    ["D in continuous time", "«levelOf(given.d) !== -Infinity»", "false"],
  ],
}];
export default targets;
