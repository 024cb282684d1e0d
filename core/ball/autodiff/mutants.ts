/** The mutants of the bounds in this folder (CONTRIBUTING.md, "Mutation"). */
import type { Target } from "../../../scripts/mutate/mutant.ts";

const targets: Target[] = [
  {
    file: "core/ball/autodiff/slopes.ts",
    tests: ["core/ball/autodiff/derivative_test.ts"],
    entries: [
      ["the kink of abs", "ball(«sign(x)»)", "sign(x) || 1"],
      ["the kink of min and max", "«sign(sub(a, b))»", "(sign(sub(a, b)) || 1)"],
      ["the cut of atan2", "«sign(b) > 0»", "true"],
    ],
  },
];
export default targets;
