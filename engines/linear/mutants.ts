/** The mutants of the bounds in this folder (CONTRIBUTING.md, "Mutation"). */
import { HALF, type Target } from "../../scripts/mutate/mutant.ts";

const tests = ["engines/linear/wide/solve_test.ts"];

const targets: Target[] = [
  {
    file: "engines/linear/wide/comparison.ts",
    tests,
    entries: [
      ["the least diagonal", "«least[i * n + j]»", "most[i * n + j]"],
      ["the coupling", "-«most[i * n + j]»", HALF],
      ["the sign of the weights", "every((x) => «x > 0»)", "x !== 0"],
    ],
  },
  {
    file: "engines/linear/wide/hull.ts",
    tests,
    entries: [
      ["the proof of a sign", "«least > 0»", "true"],
      ["the second end", "«[-1, 1]»", "[1]"],
      ["the radius in a part's bound", "«upperOf(x)»", "x.mid"],
      ["the radii of undecided entries", "? 0 : «rad[i * cols + j]»", "0"],
    ],
  },
];
export default targets;
