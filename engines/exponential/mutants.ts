/** The mutants of the bounds in this folder (CONTRIBUTING.md, "Mutation"). */
import { DROP, HALF, type Target } from "../../scripts/mutate/mutant.ts";

const targets: Target[] = [
  {
    file: "engines/exponential/series.ts",
    tests: ["plugins/expm/auto_bounds_test.ts", "plugins/expm/auto_test.ts"],
    entries: [
      ["the tail", "widen(horner.value!, «tail»)", HALF],
      ["the later terms of the tail's first block", "mulUp(«norms[r]», upperOf", "r > 0 ? 0 : 1"],
      [
        "the later blocks of the tail",
        "«divUp(norms[b], decay)»",
        DROP,
      ],
    ],
  },
  {
    file: "engines/exponential/attempt.ts",
    tests: ["plugins/expm/auto_test.ts"],
    entries: [
      ["the radius of a result that underflows", "a.isComplex)), «ETA»)", DROP],
    ],
  },
  {
    file: "engines/exponential/long.ts",
    tests: ["plugins/expm/auto_bounds_test.ts", "plugins/expm/auto_test.ts"],
    entries: [
      ["the tail", "const tail = «2» +", "-1000"],
      [
        "the radius of a result that vanishes",
        "«keepZeros(within»(hadamard",
        "keepZeros(((x) => x)",
      ],
    ],
  },
  {
    file: "engines/exponential/wide.ts",
    tests: ["plugins/expm/auto_test.ts"],
    entries: [["the perturbation bound", "mulUp(«roughNorm2Up(radiiOf(a))»,", HALF], [
      "the logarithmic norm",
      "«largestEigenvalueUp(a, 1e-4)»",
      HALF,
    ], ["the spread around the midpoint's exponential", "widen(center, «spread»)", HALF]],
  },
  {
    file: "engines/exponential/assembly/small.as",
    tests: ["engines/exponential/small_test.ts"],
    entries: [
      ["the tail of the small series", "«2e-24»", HALF],
      ["the size of a coefficient", "«(abs(c) + beyondMid)»", HALF],
      ["the radius of a coefficient", "abs(cLow) + «rad» + LEAST_WEIGHT", HALF],
      ["the norm that sets the halvings", "«sum * SUM_FACTOR»", HALF],
    ],
  },
];
export default targets;
