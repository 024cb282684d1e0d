/** Sums and products of matrices. */
import { DROP, HALF, type Target } from "../mutant.ts";

const HOLDER =
  "Covered by the `longSumUp` of `split_product.ts`. For the inner order k, it allows " +
  "over 4k roundings for products on the kernel, which Hölder's bound replaces. The norms in " +
  "that bound lose at most k.";

const targets: Target[] = [
  {
    file: "core/ball/mixed_sum.ts",
    tests: ["core/ball/linear_bounds_test.ts", "core/ball/linear_test.ts"],
    entries: [
      ["u|c||x| of a rough term", "«mulUp(UNIT, Math.abs(factor))»", DROP],
      ["|c′||x| of a rough term", "Math.abs(factor)), addUp(«Math.abs(c.low)»", DROP],
      ["ρ|x| of a rough term", "Math.abs(factor)), addUp(Math.abs(c.low), «c.rad»", HALF],
      ["u|l| of a rough term", "«unit * Math.abs(tail)»", DROP],
      ["C|x′| of a rough term", "«Math.abs(low[i])»", DROP],
      ["Cr of a rough term", "(rad ? «rad[i]» : 0)", HALF],
      ["the underflow of a rough term", "«3 * ETA»", DROP],
      ["2u|e| of a fine term", "«2 * Math.abs(errors)»", DROP],
      ["u|l| of a fine term", "Math.abs(errors) + «Math.abs(tail)»", DROP],
      ["u|cx| of a tiny fine term", "0 : «Math.abs(product)»", DROP],
      ["4u|c′||x| of a fine term", "«mulUp(4 * UNIT, Math.abs(c.low))»", DROP],
      ["ρ|x| of a fine term", "UNIT, Math.abs(c.low)), «c.rad»", HALF],
      ["4u|c||x′| of a fine term", "«mulUp(4 * UNIT, Math.abs(c.mid))»", DROP],
      ["|c′||x′| of a fine term", "Math.abs(c.mid)), addUp(«Math.abs(c.low)»", DROP],
      ["ρ|x′| of a fine term", "Math.abs(c.mid)), addUp(Math.abs(c.low), «c.rad»", DROP],
      ["Cr of a fine term", "«size * r» + eta", HALF],
      ["the underflow of a fine term", "«4 * ETA»", DROP],
      ["the rounding of the radii", "«longSumUp(radii[i], terms)»", "radii[i]"],
    ],
  },
  {
    file: "core/ball/nonnegative.ts",
    tests: ["core/ball/linear_test.ts"],
    entries: [
      ["the floor of small entries", "> 0 ? «FLOOR»", DROP],
      ["the rounding of the product", "«longSumUp(re[at], p.cols)»", "re[at]"],
      ["the underflow of scaling back", "+ «ETA»", DROP],
    ],
  },
  {
    file: "core/ball/square.ts",
    tests: ["core/ball/product_test.ts"],
    entries: [
      [
        "the range of a diagonal entry's square",
        "«Math.max(subUp(right, mid), subUp(mid, left))»",
        HALF,
      ],
    ],
  },
  {
    file: "core/ball/accumulator.ts",
    tests: ["core/ball/linear_bounds_test.ts", "core/ball/scalar_test.ts"],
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
    file: "core/ball/disc_sum.ts",
    tests: ["core/ball/linear_test.ts"],
    entries: [
      ["|x|·s", "«centerUp(x, i)»", HALF],
      ["r·|y|", "«centerUp(y, j)»", HALF],
      ["r·s", "centerUp(y, j) + «s»", HALF],
      ["the radius of the imaginary part", "«im.finish()»", "0 * $&"],
    ],
  },
  {
    file: "core/ball/entrywise.ts",
    tests: ["core/ball/linear_test.ts"],
    entries: [
      ["the residual of a reciprocal", "«divUp(rad[i], least[i])»", HALF],
    ],
  },
  {
    file: "core/ball/linear.ts",
    tests: ["core/ball/linear_test.ts"],
    entries: [
      ["the error of adding the low parts", "«Math.abs(sumError(pLow, qLow, lows))»", HALF],
      ["the error of adding the carry", "«Math.abs(sumError(carry, lows, tail))»", HALF],
      ["the left radius", "«xRad[i]»", HALF],
      ["the right radius", "«yRad[i]»", HALF],
      ["the rounding of the radii", "rad[i] = «sumUp»(", ""],
      ["the radius of a shifted diagonal", "«rad[at] = sum.rad»", ""],
    ],
  },
  {
    file: "core/ball/scaling.ts",
    tests: ["core/ball/linear_test.ts"],
    entries: [
      ["the underflow", "addUp(rad![at], «ETA»)", DROP],
    ],
  },
  {
    file: "core/ball/slices.ts",
    tests: ["core/ball/product_bounds_test.ts", "core/ball/product_test.ts"],
    entries: [
      ["the floor of a radius", "«if (r < floor) r = floor»", ""],
      ["a leading part below the floor", "a = 0; r += «floor»", DROP],
      ["a low part below the floor", "b = 0; r += «floor»", DROP],
      ["the norm that sets the first unit", "unitFor(«norm»)", HALF],
      [
        "the norm that sets the later units",
        "«Math.sqrt(lines.filled[line]) * units[line] / 2»",
        HALF,
      ],
    ],
  },
  {
    file: "core/ball/split_radius.ts",
    tests: ["core/ball/product_bounds_test.ts", "core/ball/product_test.ts"],
    entries: [
      ["the kernel's rounding γ", "«gamma(terms + 3)»", HALF],
      ["the tails in γ", "gamma(terms + «3»)", DROP],
      ["the √2 of complex products", "«1.4143»", "1"],
      [
        "the rounding of a factor",
        "«sumUp»(weight * size",
        "",
        "Covered by the `longSumUp` of `split_product.ts`. For m ≥ 2 pairs of factors, the inner order " +
        "k and p ≥ 1 products of pieces, it allows 2mk + 4p + 6 roundings. The kernel, the sums and it " +
        "take at most mk + 2p − 1. That leaves 11 or more, and the two factors of a pair lose at most 10.",
      ],
      ["the floor of a factor", "!== 0 ? «floor»", "value"],
      ["the slice that exceeds its entry", "«left.slices[0] ?? null»", "null"],
      ["the rounding with the right rest", "factor(«g», last > 0", DROP],
      ["the rounding with the left rest", "factor(«g», left.rests[last]", DROP],
      ["the rounding of the middle products", "factor(«g», left.slices[i])", DROP],
      ["the right radius", ": null, «right.rad»)", "null"],
      ["the left radius", "«left.rad»", "null"],
      ["the product of the radii", "factor(1, b, «right.rad»)", "null"],
      ["Hölder's bound", "+= «bound»", HALF],
      ["the rounding of a line's 1-norm", "«longSumUp(sum, terms)»", "sum", HOLDER],
      ["the rounding of a line's 2-norm", "«longSumUp(sum, terms + 1)»", "sum", HOLDER],
    ],
  },
  {
    file: "core/ball/split_product.ts",
    tests: ["core/ball/product_bounds_test.ts", "core/ball/product_test.ts"],
    entries: [
      ["what the low part loses", "«Math.abs(sumError(low[at], carry, tail))»", DROP],
      ["the rounding of the radii", "«longSumUp(rad[at], terms)»", "rad[at]"],
      ["the underflow of a radius", "exponents[j]) + «ETA»", DROP],
      ["the underflow of a midpoint", "«2 * ETA»", DROP],
    ],
  },
];
export default targets;
