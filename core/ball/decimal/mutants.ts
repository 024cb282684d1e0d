/** The mutants of the bounds in this folder (CONTRIBUTING.md, "Mutation"). */
import { DROP, HALF, type Target } from "../../../scripts/mutate/mutant.ts";

const targets: Target[] = [
  {
    file: "core/ball/decimal/decimal_read.ts",
    tests: ["core/ball/decimal/decimal_read_test.ts"],
    entries: [
      ["the offset on the fast path", "addUp(«offset», error)", HALF],
      ["the error of the fast path", "addUp(offset, «error»)", DROP],
      ["the rounding of the exact rest", "«up»(Math.abs(nearestDouble(rest)))", ""],
    ],
  },
  {
    file: "core/ball/decimal/decimal_print.ts",
    tests: ["core/ball/decimal/decimal_print_test.ts"],
    entries: [
      ["the distance of a decimal from its double", "subUp(x, read.mid), «read.rad»)", HALF],
      ["the move of the printed midpoint", "addUp(rad, «moved»)", HALF],
      ["the rounding of a stored radius", "«up»(printed.rad)", ""],
      ["the move of its imaginary part", "«distance(imText, im!)»", HALF],
    ],
  },
];
export default targets;
