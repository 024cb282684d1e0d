/** Sums and products of matrices. */
import { DROP, HALF, type Target } from "../mutant.ts";

const targets: Target[] = [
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
    file: "core/ball/product/square.ts",
    tests: ["core/ball/product/product_test.ts"],
    entries: [
      [
        "the range of a diagonal entry's square",
        "«Math.max(subUp(right, mid), subUp(mid, left))»",
        HALF,
      ],
    ],
  },
  {
    file: "core/ball/scalar/accumulator.ts",
    tests: ["core/ball/matrix/linear_bounds_test.ts", "core/ball/scalar/scalar_test.ts"],
    entries: [
      ["u|p| of a tiny product", "«UNIT * Math.abs(product)»", DROP],
      ["the underflow of a tiny product", "Math.abs(product) + «2 * ETA»", DROP],
      ["the rounding of the exact errors", "«Math.abs(carry) + Math.abs(error)»", DROP],
      [
        "the rounding of the small products",
        "«Math.abs(first) + Math.abs(second) + Math.abs(third)»",
        DROP,
      ],
      ["the underflow of the small products", "this.spread += «2 * ETA»", DROP],
      ["the rounding of the low part", "«Math.abs(this.low)»", DROP],
      ["the underflow of a radius", "p * q + «ETA»", DROP],
      ["the rounding of the radii", "«longSumUp(this.spread, this.terms + 2)»", "this.spread"],
      [
        "the rounding of the weight",
        "«longSumUp(this.weight, this.terms + 8)»",
        "this.weight",
        "Covered by the 5u on terms that pass through only four roundings, up to n = 10⁷ products. With " +
        "S the total size of those terms, uS is to spare. The weight is about (n + 5)S at most and loses " +
        "at most n + 8 roundings, which costs under uS/50. Longer sums need the term.",
      ],
      [
        "the rounding of the last sum",
        "«sumUp»(rounding +",
        "",
        "Covered by the `longSumUp` of each summand. With t = `terms`, they allow 2t + 20 and 2t + 8 " +
        "roundings, and need at most t + 8 and t + 4, this one included.",
      ],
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
