/** The mutants of the bounds in this folder (CONTRIBUTING.md, "Mutation"). */
import { DROP, DROP_PAIR, HALF, HALF_PAIR, type Target } from "../../scripts/mutate/mutant.ts";

const tests = ["plugins/expmv/bounds_test.ts", "plugins/expmv/auto_test.ts"];
const inMachinery = (name: string): string => `plugins/expmv/machinery/${name}.ts`;

const targets: Target[] = [
  {
    file: "plugins/expmv/assembly/series.as",
    tests,
    entries: [
      ["the radii of the vector", "«mul(abs2(a), bRad)»", HALF_PAIR],
      ["the radii of the matrix", "«get(radii + (k << 4))»", HALF_PAIR],
      ["the product of both radii", "add(abs2(b), «bRad»)", DROP_PAIR],
      ["the roundings of a row", "«all(m * m * rounding)»", DROP_PAIR],
      ["the radius of the coefficient", "rounding), «cRad»)", HALF_PAIR],
      ["the roundings of a term's radius", "1 + «8 * m * unit»", DROP],
      ["the underflow of a term", "unit)), «underflow»)", DROP_PAIR],
      ["the rounding of the sum", "termRad), «lost»)", DROP_PAIR],
      ["the roundings of the sum's radius", "all(1 + «8 * unit»)", DROP],
      ["the radius in the size of a term", "add(abs2(term), «termRad»)", DROP_PAIR],
    ],
  },
  {
    file: inMachinery("growth"),
    tests,
    entries: [
      ["the roundings of a row's sum", "«longSumUp(most, rows + 2)»", "most"],
      ["the spread of the weights", "«divUp(1, lightest)»", HALF],
      ["the order, between two norms", "factor: «pattern.rows»", HALF],
      ["the later terms of the tail", "subDown(1, «ratio»)", DROP],
      ["the column sums in the 2-norm", "«sqrtUp(largestColumnSum(pattern, sizes))»", HALF],
      [
        "the underflow of a row's sum",
        "«divUp(UNDERFLOW, LEAST_WEIGHT)»",
        DROP,
      ],
    ],
  },
  {
    file: inMachinery("series"),
    tests,
    entries: [
      ["the tail", "plane + i], «tail»)", DROP],
      ["the underflow of a rescaling", "«2 * ETA»", DROP],
    ],
  },
  { file: inMachinery("long"), tests, entries: [["the tail", "scalar(«factor»)", DROP]] },
  {
    file: inMachinery("march"),
    tests,
    entries: [
      ["the radii that join the ball", "ETA), «lengthUp(rad)»)", HALF],
      ["the radii of A in the ball", "addUp(error, «drift»)", HALF],
      ["the growth of the ball", "ball(«logNorm.bound»)", HALF],
    ],
  },
  {
    file: inMachinery("log_norm"),
    tests,
    entries: [
      ["the radii of A", "addUp(«spread», trailing)", HALF],
      ["the trailing parts of A", "addUp(spread, «trailing»)", HALF],
      [
        "the rounding of the symmetric part",
        "«mulUp(UNIT, rate)»",
        DROP,
        "Both bounds of the eigenvalue allow more than this for their own roundings.",
      ],
    ],
  },
  {
    file: inMachinery("definite"),
    tests,
    entries: [
      ["the roundings of Cholesky's method", "«2 * gamma(width + 2)»", DROP],
      [
        "the underflow of Cholesky's method",
        "«mulUp(UNDERFLOW, addUp(1, size))»",
        DROP,
        "A factorization is tried only where tσ is near 1 or more, and t would have to exceed 2⁸⁰⁰.",
      ],
    ],
  },
];
export default targets;
