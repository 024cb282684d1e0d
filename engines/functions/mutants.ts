/** The mutants of the bounds in this folder (CONTRIBUTING.md, "Mutation"). */
import { DROP, HALF, type Target } from "../../scripts/mutate/mutant.ts";

const tests = ["engines/functions/bounds_test.ts", "engines/functions/search_test.ts"];

const targets: Target[] = [
  {
    file: "engines/functions/series.ts",
    tests,
    entries: [
      ["the tail in doubles", "widen(x, «Math.max(ETA, ldexp(1, exponent))»)", DROP],
      ["the long tail", "BallMatrix.exact(filled(x, «1»))", DROP],
      ["the norms of the tail's first block", "«Math.max(...norms.slice(0, width))»", DROP],
    ],
  },
  {
    file: "engines/functions/diagonal.ts",
    tests,
    entries: [
      ["the second order", "«mulUp(rows[i], cols[j])»", DROP],
      ["the first order at equal eigenvalues", "scaledUp(relative, «f.weight»)", DROP],
      ["the coupling's norm", "subDown(1, «normFrobeniusUp(BallMatrix.exact(relative))»)", HALF],
    ],
  },
  {
    file: "engines/functions/logarithm.ts",
    tests,
    entries: [["the integral's weight", "weight: «up(Math.PI)»", "(($&) / 2 / 2)"]],
  },
  {
    file: "engines/functions/sign.ts",
    tests,
    entries: [["the integral's weight", "weight: «1»", "(($&) / 2 / 2)"]],
  },
  {
    file: "engines/functions/basis.ts",
    tests,
    entries: [["the residual of the basis", "multiply(back, «residual»,", "subtract(d, d)"]],
  },
];
export default targets;
