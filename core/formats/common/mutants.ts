/** The mutants of the bounds in this folder (CONTRIBUTING.md, "Mutation"). */
import { DROP, HALF, type Target } from "../../../scripts/mutate/mutant.ts";

const tests = ["core/formats/common/typed_entry_test.ts"];

const targets: Target[] = [
  {
    file: "core/formats/common/typed_entry.ts",
    tests,
    entries: [
      ["the trailing part of a formula", "addUp(«Math.abs(low)», rad)", HALF],
      ["the radius of a formula", "addUp(Math.abs(low), «rad»)", DROP],
      ["the rounding of a typed midpoint", "addUp(«rad», width)", HALF],
      ["a typed radius", "addUp(rad, «width»)", HALF],
      ["the rounding of a typed radius", "«addUp(given.mid, given.rad)»", "given.mid"],
      ["the magnitude under a percentage", "addUp(«hypotUp(mid, im ?? 0)», rad)", HALF],
    ],
  },
  {
    file: "core/ball/scalar/between.ts",
    tests,
    entries: [["the rounding of a typed end", "ball(mid, «rad»)", DROP]],
  },
];
export default targets;
