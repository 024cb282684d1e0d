/** The mutants of the bounds in this folder. */
import type { Target } from "../../scripts/mutate/mutant.ts";

const ZERO = "scaleByPow2($&, -9999)";

const targets: Target[] = [
  {
    file: "plugins/gram/machinery/squares.ts",
    tests: ["plugins/gram/machinery/squares_test.ts"],
    entries: [
      ["what the factor leaves of P", "hadamard(«unfactored», normOf(q, precision))", ZERO],
      ["the norm of Q", "hadamard(unfactored, «normOf(q, precision)»)", "scaleByPow2($&, -1)"],
      [
        "the distance from the Hermitian center",
        "«normOf(subtract(inner, center), precision)»",
        ZERO,
      ],
    ],
  },
];
export default targets;
