/** The mutants of the bounds in this folder (CONTRIBUTING.md, "Mutation"). */
import { DROP, DROP_PAIR, HALF, HALF_PAIR, type Target } from "../../../scripts/mutate/mutant.ts";

const TESTS = ["norms_bounds", "linear", "passes_bounds"].map((name) =>
  `core/ball/matrix/${name}_test.ts`
);

const targets: Target[] = [
  {
    file: "core/ball/matrix/sets.ts",
    tests: ["core/ball/matrix/norms_bounds_test.ts", "core/ball/matrix/linear_test.ts"],
    entries: [
      ["the error of the offset in an intersection", "addUp(s, «slack[i]»)", DROP],
      ["the radius of an intersection", "ball(center, «half»)", HALF],
    ],
  },
  {
    file: "core/ball/matrix/shape.ts",
    tests: ["core/ball/matrix/norms_bounds_test.ts"],
    entries: [
      ["the real side of a rectangle", "hypotUp(«re[i].rad»,", HALF],
      ["the imaginary side of a rectangle", "«im[i].rad»", HALF],
    ],
  },
  {
    file: "core/ball/matrix/disc_sum.ts",
    tests: ["core/ball/matrix/linear_test.ts"],
    entries: [
      ["|x|·s", "«centerUp(x, i)»", HALF],
      ["r·|y|", "«centerUp(y, j)»", HALF],
      ["r·s", "centerUp(y, j) + «s»", HALF],
      ["the radius of the imaginary part", "«im.finish()»", "0 * $&"],
    ],
  },
  {
    file: "core/ball/matrix/entrywise.ts",
    tests: ["core/ball/matrix/linear_test.ts"],
    entries: [
      ["the residual of a reciprocal", "«divUp(rad[i], least[i])»", HALF],
    ],
  },
  {
    file: "core/ball/matrix/magnitude.ts",
    tests: TESTS,
    entries: [
      ["the low part of a diagonal's distance from 1", "offset + «low» +", DROP],
      ["the radius of a diagonal's distance from 1", "«x.rad[at]»", HALF],
      ["the low part of a center", "size + «modulusUp(x.low, index)»", DROP],
    ],
  },
  {
    file: "core/ball/matrix/linear.ts",
    tests: TESTS,
    entries: [
      ["the radius of a shifted diagonal", "«a.rad![at] = sum.rad»", ""],
    ],
  },
  {
    file: "core/ball/matrix/scaling.ts",
    tests: TESTS,
    entries: [
      ["the underflow beside a radius", "mid, «radii.re», low", "rad"],
    ],
  },
  {
    file: "core/ball/matrix/nonnegative.ts",
    tests: TESTS,
    entries: [
      ["the rounding of the product", "«longSumUp(1, p.cols)»", "1"],
      ["the floor of small entries", "scalars: [«FLOOR»] }", DROP],
      ["the test for small entries", "[«FLOOR», 1 / FLOOR]", DROP],
    ],
  },
  {
    file: "core/ball/matrix/assembly/nonnegative.as",
    tests: TESTS,
    entries: [
      ["the underflow of scaling back", "e), «eta»)", DROP_PAIR],
    ],
  },
  {
    file: "core/ball/matrix/norms.ts",
    tests: [...TESTS, "core/ball/verify/solve_test.ts"],
    entries: [
      ["the rounding of a column sum", "«longSumUp(one, rows)»", "one"],
      ["the rounding of a row sum", "«longSumUp(inf, cols)»", "inf"],
      ["the rounding of the sum of squares", "«longSumUp(sum, x.mid.re.length + 1)»", "sum"],
      ["the underflow of the Frobenius norm", ".squares), e), «ETA»)", DROP],
    ],
  },
  {
    file: "core/ball/matrix/assembly/bounds.as",
    tests: TESTS,
    entries: [
      ["the relative step to a neighbor", "«mul(all(PHI), abs2(x))»", DROP_PAIR],
      ["the absolute step to a neighbor", "abs2(x)), «all(ETA)»)", DROP_PAIR],
      [
        "the rounding of addUp",
        "add(sum, where(where(nonzero(sum), where(nonzero(a), nonzero(b))), «neighborGap(sum)»",
        DROP_PAIR,
      ],
      [
        "the rounding of subDown",
        "sub(sum, where(where(nonzero(sum), where(nonzero(a), nonzero(b))), «neighborGap(sum)»",
        DROP_PAIR,
      ],
      ["the rounding of mulUp", "«neighborGap(product)»", DROP_PAIR],
      ["the rounding of divUp", "«neighborGap(quotient)»", DROP_PAIR],
      ["the smaller part of a modulus", "«mul(ratio, ratio)»", HALF_PAIR],
      ["the rounding of a modulus", "1 + «4 * UNIT»", DROP],
      ["the rounding of a far modulus", "1 + «6 * UNIT»", DROP],
      ["the underflow of a far modulus", "«neighborGap(far)»", DROP_PAIR],
      ["the rounding of a modulus from below", "1 - «6 * UNIT»", DROP],
      ["the underflow of a modulus from below", "«neighborGap(bound)»", DROP_PAIR],
    ],
  },
  {
    file: "core/ball/matrix/assembly/balls.as",
    tests: TESTS,
    entries: [
      ["the error of adding the low parts", "«abs2(sumError(pLow, qLow, lows))»", HALF_PAIR],
      ["the error of adding the carry", "«abs2(sumError(carry, lows, tail))»", HALF_PAIR],
      ["the left radius of a sum", "«get(xRad + i)»", HALF_PAIR],
      ["the right radius of a sum", "«get(yRad + i)»", HALF_PAIR],
      ["the rounding of a sum's radii", "lost), «margin»)", "all(1)"],
      [
        "the low part in a magnitude",
        "add(high, «modulusUp(get(reLow + i), get(imLow + i), isComplex)»)",
        DROP_PAIR,
      ],
      ["the rounding of a magnitude", "has(1) ? «SUM_FACTOR»", "1"],
      ["the radius in a magnitude", "addUp(center, «get(rad + i)»)", HALF_PAIR],
      [
        "the low part in a mignitude",
        "addUp(«modulusUp(get(reLow + i), get(imLow + i), isComplex)»,",
        DROP_PAIR,
      ],
      ["the radius in a mignitude", "isComplex), «get(rad + i)»);", HALF_PAIR],
      ["the old radius in widen", "addUp(«get(old + i)», more)", HALF_PAIR],
      ["the extra of widen", "addUp(get(old + i), «more»)", HALF_PAIR],
      ["the smaller side of a comparison", "below(«get(p + i)», limit)", HALF_PAIR],
      [
        "the rounding of a compared product",
        "«neighborGap(limit)»",
        DROP_PAIR,
        "Covered by the strict comparison. A double below the rounded product is below the product.",
      ],
      ["the underflow of a scaling", "where(lost, «all(ETA)»)", DROP_PAIR],
      ["the real low part in a norm", "«abs2(reLow)»", DROP_PAIR],
      ["the imaginary low part in a norm", "«abs2(imLow)»", DROP_PAIR],
      ["the radius in a norm", "abs2(imLow)), «rad»)", HALF_PAIR],
      ["the rounding of an entry's size", "add(size, rest), «all(SUM_FACTOR)»)", "all(1)"],
    ],
  },
];
export default targets;
