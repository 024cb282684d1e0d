/** The mutants of the bounds in this folder (CONTRIBUTING.md, "Mutation"). */
import { HALF, type Target } from "../../scripts/mutate/mutant.ts";

const targets: Target[] = [
  {
    file: "engines/eigen/roots.ts",
    tests: ["plugins/svd/auto_test.ts"],
    entries: [["the upper end of a root", "most = «sqrtUp(upperOf(x))»", HALF]],
  },
  {
    file: "plugins/svd/machinery/left.ts",
    tests: ["plugins/svd/auto_test.ts"],
    entries: [[
      "the projection of a completion",
      "«subtract(z, multiply(u, multiply(adjoint(u), z, options), options))»",
      "z",
    ]],
  },
  {
    file: "plugins/svd/auto.ts",
    tests: ["plugins/svd/auto_test.ts"],
    entries: [[
      "the vector of a value that Weyl's bound lifts",
      "isRegular || «isLifted» ? n",
      "false",
    ]],
  },
];
export default targets;
