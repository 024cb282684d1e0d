/** The mutants of the bounds in this folder (CONTRIBUTING.md, "Mutation"). */
import type { Target } from "../../scripts/mutate/mutant.ts";

const targets: Target[] = [
  {
    file: "plugins/care/machinery/sign.ts",
    tests: ["tests/equations/resort_test.ts"],
    entries: [["the count of stable eigenvalues", "«magnitude(trace).re[0]» < 2", "0"]],
  },
];
export default targets;
