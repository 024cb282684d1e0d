/** The mutants of the bounds in this folder. */
import { DROP, HALF, type Target } from "../../scripts/mutate/mutant.ts";

const targets: Target[] = [
  {
    file: "engines/control/two_sided.ts",
    tests: ["engines/control/two_sided_test.ts"],
    entries: [["the factor of the residual", "w, precision), «2»)", HALF]],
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
