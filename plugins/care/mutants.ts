/** The mutants of the bounds in this folder (CONTRIBUTING.md, "Mutation"). */
import { DROP, type Target } from "../../scripts/mutate/mutant.ts";

const targets: Target[] = [
  {
    file: "plugins/care/machinery/sign.ts",
    tests: ["tests/equations/resort_test.ts"],
    entries: [["the count of stable eigenvalues", "«magnitude(trace).re[0]» < 2", "0"]],
  },
  {
    file: "engines/control/state.ts",
    tests: ["plugins/care/machinery/congruence_test.ts"],
    entries: [
      ["the radii around the center", "«symmetricRadii(magnitude(subtract(x, center)))»", DROP],
    ],
  },
];
export default targets;
