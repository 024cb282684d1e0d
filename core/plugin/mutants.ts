/** The mutants of the bounds in this folder (CONTRIBUTING.md, "Mutation"). */
import type { Target } from "../../scripts/mutate/mutant.ts";

const targets: Target[] = [
  {
    file: "core/plugin/run/unordered.ts",
    tests: ["core/plugin/run/unordered_test.ts"],
    entries: [
      ["the radii in the least distance of two sets", 'members(b, form), «"lower"»)', '"upper"'],
      ["the radii in the distance of two rows", 'distances(found, x, «"lower"»)', '"upper"'],
    ],
  },
  {
    file: "core/plugin/run/matching.ts",
    tests: ["core/plugin/run/unordered_test.ts"],
    entries: [["the augmenting paths", "«costs[row][j] < least[j]»", "false"]],
  },
  {
    file: "core/plugin/run/reference.ts",
    tests: ["plugins/reference_test.ts"],
    entries: [["the distance of other solutions", "«radius >= error»", "true"]],
  },
];
export default targets;
