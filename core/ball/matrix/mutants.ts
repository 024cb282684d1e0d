/** The mutants of the bounds in this folder (docs/mutation.md). */
import { DROP, HALF, type Target } from "../../../scripts/mutate/mutant.ts";

const targets: Target[] = [
  {
    file: "core/ball/matrix/radii.ts",
    tests: ["core/ball/scalar/rounding_bounds_test.ts", "engines/equations/contraction_test.ts"],
    entries: [
      ["the rounding of scaledUp", "«mulUp(t, p.re[i])»", "t * p.re[i]"],
      ["the rounding of plusUp", "«addUp(p.re[i], q.re[i])»", "p.re[i] + q.re[i]"],
      ["the rounding of ratioUp", "«divUp(p.re[i], q.re[i])»", "p.re[i] / q.re[i]"],
    ],
  },
  {
    file: "core/ball/matrix/magnitude.ts",
    tests: ["core/ball/matrix/norms_bounds_test.ts", "core/ball/matrix/linear_test.ts"],
    entries: [
      ["the low part in a magnitude", "size + «modulusUp(x.low, index)»", DROP],
      ["the radius in a magnitude", "centerUp(x, i), «rad[i]»)", HALF],
      ["the low part in a mignitude", "low ? «modulusUp(low, i)»", DROP],
      ["the radius in a mignitude", "rad ? «rad[i]» : 0", HALF],
    ],
  },
  {
    file: "core/ball/matrix/norms.ts",
    tests: ["core/ball/matrix/norms_bounds_test.ts", "core/ball/verify/solve_test.ts"],
    entries: [
      ["the real low part", "«Math.abs(lowRe[at])»", DROP],
      ["the imaginary low part", "«Math.abs(lowIm[at])»", DROP],
      ["the radius", "rad ? «rad[at]»", HALF],
      ["the rounding of a column sum", "«longSumUp(one, rows)»", "one"],
      ["the rounding of a row sum", "«longSumUp(inf, cols)»", "inf"],
      ["the rounding of the sum of squares", "«longSumUp(sum, x.mid.re.length + 1)»", "sum"],
      ["the underflow of the Frobenius norm", ".squares), e), «ETA»)", DROP],
      ["the rounding of an entry's size", "«sumUp»(size + rest)", ""],
    ],
  },
  {
    file: "core/ball/matrix/sets.ts",
    tests: ["core/ball/matrix/norms_bounds_test.ts", "core/ball/matrix/linear_test.ts"],
    entries: [
      ["the low part in toDouble", "«modulusUp(low, i)»)", HALF],
      ["the extra of widen", ": 0, «more»)", HALF],
      ["the error of the offset in an intersection", "addUp(s, «slack[i]»)", DROP],
      ["the radius of an intersection", "ball(center, «half»)", HALF],
      ["the old radius in toDouble", "old ? «old[i]» : 0, modulusUp", HALF],
      ["the old radius in widen", "old ? «old[i]» : 0, more", HALF],
      ["the reach in the test of inclusion", "=> «reach» < rad[i]", HALF],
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
    file: "core/ball/matrix/nonnegative.ts",
    tests: ["core/ball/matrix/linear_test.ts"],
    entries: [
      ["the floor of small entries", "> 0 ? «FLOOR»", DROP],
      ["the rounding of the product", "«longSumUp(re[at], p.cols)»", "re[at]"],
      ["the underflow of scaling back", "+ «ETA»", DROP],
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
    file: "core/ball/matrix/linear.ts",
    tests: ["core/ball/matrix/linear_test.ts"],
    entries: [
      ["the error of adding the low parts", "«Math.abs(sumError(pLow, qLow, lows))»", HALF],
      ["the error of adding the carry", "«Math.abs(sumError(carry, lows, tail))»", HALF],
      ["the left radius", "«xRad[i]»", HALF],
      ["the right radius", "«yRad[i]»", HALF],
      ["the rounding of the radii", "rad[i] = «sumUp»(", ""],
      ["the radius of a shifted diagonal", "«a.rad![at] = sum.rad»", ""],
    ],
  },
  {
    file: "core/ball/matrix/scaling.ts",
    tests: ["core/ball/matrix/linear_test.ts"],
    entries: [
      ["the underflow", "addUp(rad![at], «ETA»)", DROP],
    ],
  },
];
export default targets;
