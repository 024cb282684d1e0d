/** The mutants of the bounds in this folder (CONTRIBUTING.md, "Mutation"). */
import type { Target } from "../../scripts/mutate/mutant.ts";

const targets: Target[] = [
  {
    file: "plugins/roots/methods/krawczyk.ts",
    tests: ["plugins/roots/auto_test.ts"],
    entries: [
      ["the term (I − RJ)(X − c)", "intervalSub(«spread», step)", "interval(0)"],
      ["the box of the Jacobian", "(i) => «box[i]»", "c[i]"],
    ],
  },
];
export default targets;
