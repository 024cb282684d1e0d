/** Directed rounding, real balls and decimals. */
import { DROP, HALF, type Target } from "../mutant.ts";

const targets: Target[] = [
  {
    file: "core/ball/scalar/rounding.ts",
    tests: ["core/ball/scalar/scalar_test.ts", "core/ball/scalar/rounding_bounds_test.ts"],
    entries: [
      ["the relative step of up", "x + («PHI * Math.abs(x)»", HALF],
      ["the η of up", "x + (PHI * Math.abs(x) + «ETA»", DROP],
      ["the relative step of down", "x - («PHI * Math.abs(x)»", HALF],
      ["the η of down", "x - (PHI * Math.abs(x) + «ETA»", DROP],
      ["the rounding of addUp", "«up»(sum)", ""],
      ["the rounding of addDown", "«down»(sum)", ""],
      ["the rounding of mulUp", "«up»(a * b)", ""],
      ["the rounding of mulDown", "«down»(a * b)", ""],
      ["the rounding of divUp", "«up»(a / b)", ""],
      ["the rounding of divDown", "«down»(a / b)", ""],
      ["the rounding of sqrtUp", "«up»(Math.sqrt(a))", ""],
      ["the rounding of sqrtDown", "«down»(Math.sqrt(a))", ""],
      ["the 32u of sumUp", "1 + «32 * UNIT»", DROP],
      ["the growth of longSumUp with the terms", "(«terms» + 2) * UNIT", DROP],
      ["γₙ", "divUp(«n * UNIT»,", HALF],
      ["the rounding of powUp", "«mulUp(result, a)»", "result * a"],
      ["the 4u of hypotUp", "(1 + «4 * UNIT»)", DROP],
      ["the 6u of hypotUp", "(1 + «6 * UNIT»)", DROP],
      ["the last rounding of hypotUp", "«up»(large *", ""],
      ["the 6u of hypotDown", "(1 - «6 * UNIT»)", DROP],
      ["the last rounding of hypotDown", "«down»(large *", ""],
    ],
  },
  {
    file: "core/ball/scalar/scalar.ts",
    tests: ["core/ball/scalar/scalar_test.ts"],
    entries: [
      ["the radius in upperOf", "addUp(x.low, «x.rad»)", HALF],
      ["the radius in lowerOf", "subDown(x.low, «x.rad»)", HALF],
      ["the extra of ballWiden", "addUp(x.rad, «extra»)", HALF],
      ["the error of adding the low parts", "«Math.abs(sumError(x.low, y.low, lows))»", HALF],
      ["the error of adding the carry", "«Math.abs(sumError(carry, lows, tail))»", HALF],
      ["the radii of a sum", "sumUp(«x.rad + y.rad» + lost)", HALF],
      ["|x|·s in a product", "Math.abs(x.low)), «y.rad»)", HALF],
      ["r·|y| in a product", "«Math.abs(y.mid)» + Math.abs(y.low)", HALF],
      ["r·s in a product", "Math.abs(y.low) + «y.rad»)", HALF],
      ["the underflow of ballLdexp", "addUp(rad, «3 * ETA»)", DROP],
      ["the residual of a quotient", "«magnitudeOf(ballSub(x, ballMul(quotient, y)))»", HALF],
      ["the residual of a root", "«magnitudeOf(ballSub(x, ballMul(root, root)))»", HALF],
      ["the low part in upperOf", "addUp(«x.low», x.rad)", DROP],
      ["the low part in lowerOf", "subDown(«x.low», x.rad)", DROP],
      ["|x′|·s in a product", "«Math.abs(x.low)»), y.rad)", DROP],
      ["r·|y′| in a product", "«Math.abs(y.low)» + y.rad", DROP],
      ["the rounding of a sum's radius", "«sumUp»(x.rad + y.rad", ""],
      ["the radius of a divisor", "y))), «least»)", "Math.abs(y.mid)"],
      ["the radius in the divisor of a root", "«sqrtDown(least)»", "first"],
    ],
  },
  {
    file: "core/ball/scalar/ratio.ts",
    tests: ["core/ball/scalar/scalar_test.ts"],
    entries: [
      ["the remainder of the division", "=== top ? 0 : «1»", HALF],
    ],
  },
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
  {
    file: "core/ball/verify/error_bounds.ts",
    tests: ["core/ball/scalar/rounding_bounds_test.ts", "core/ball/verify/error_bounds_test.ts"],
    entries: [
      [
        "the rounding of the least relative error",
        "«divDown(error.lower, size.upper)»",
        "error.lower / size.upper",
      ],
      [
        "the rounding of the largest relative error",
        "«divUp(error.upper, size.lower)»",
        "error.upper / size.lower",
      ],
      ["the radius of the truth in the least", "divDown(error.lower, «size.upper»)", "size.lower"],
      ["the radius of the truth in the largest", "divUp(error.upper, «size.lower»)", "size.upper"],
      ["the rounding of 10⁻ᵏ for the fewest digits", "«divDown(1, power)»", "1 / power"],
      [
        "the rounding of 10⁻ᵏ for the most digits",
        "«divUp(1, power)»",
        "1 / power",
        "Covered by the strict comparison. A double above the double nearest to 10⁻ᵏ is above 10⁻ᵏ.",
      ],
    ],
  },
];
export default targets;
