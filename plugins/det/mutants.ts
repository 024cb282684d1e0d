/** The mutants of the bounds in this folder (CONTRIBUTING.md, "Mutation"). */
import { HALF, type Target } from "../../scripts/mutate/mutant.ts";

const tests = ["plugins/det/auto_test.ts"];

const targets: Target[] = [
  {
    file: "plugins/det/machinery/near_diagonal.ts",
    tests,
    entries: [
      ["the rows' norms", "«normFrobeniusUp(rowOf(e, i))»", HALF],
      ["the second order", "divUp(«mulUp(phi, phi)», 2 *", HALF],
    ],
  },
  {
    file: "plugins/det/machinery/exact.ts",
    tests,
    entries: [["Hadamard's bound", "«Math.ceil(plan.bits)» + 1", "Math.ceil(plan.bits / 2)"]],
  },
];
export default targets;
