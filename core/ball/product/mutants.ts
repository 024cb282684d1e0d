/** The mutants of the bounds in this folder (CONTRIBUTING.md, "Mutation"). */
import { DROP, DROP_PAIR, HALF, HALF_PAIR, type Target } from "../../../scripts/mutate/mutant.ts";

const SUMS = ["core/ball/matrix/linear_bounds_test.ts", "core/ball/matrix/linear_test.ts"];

const PRODUCTS = ["product_bounds", "lines", "product"].map((name) =>
  `core/ball/product/${name}_test.ts`
);

const FACTOR =
  "Covered by the `longSumUp` of `split_product.ts`. For m ≥ 2 pairs of factors, the inner order " +
  "k and p ≥ 1 products of pieces, it allows 2mk + 4p + 6 roundings. The kernel, the sums and it " +
  "take at most mk + 2p − 1. That leaves 11 or more, and the two factors of a pair lose at most 10.";

const MODULUS = "Covered by the 1 + 32u of the factor that takes the modulus. Without the 6u the " +
  "modulus loses under 4 roundings, and the factor with the tail of its entry 4 more.";

const BOTH_PARTS = "The derivation needs it, since it allows any order of summation. Our kernel " +
  "sums each real product of a block apart, and ends all four before the next block. No input is " +
  "known on which both parts then err by as much as one can.";

const targets: Target[] = [
  {
    file: "core/ball/product/mixed_sum.ts",
    tests: SUMS,
    entries: [
      ["u|c||x| of a rough term", "«mulUp(UNIT, Math.abs(c.mid))»", DROP],
      ["|c′||x| of a rough term, and |c′||x′| of a fine one", "= addUp(«Math.abs(c.low)»", DROP],
      ["ρ|x| of a rough term, and ρ|x′| of a fine one", "= addUp(Math.abs(c.low), «c.rad»", HALF],
      ["4u|c′||x| of a fine term", "«mulUp(4 * UNIT, Math.abs(c.low))»", DROP],
      ["ρ|x| of a fine term", "UNIT, Math.abs(c.low)), «c.rad»", HALF],
      ["4u|c||x′| of a fine term", "«mulUp(4 * UNIT, Math.abs(c.mid))»", DROP],
      ["(|c′| + ρ)|x′| of a fine term", "4 * UNIT, Math.abs(c.mid)), «beyondMid»", DROP],
      ["the rounding of the radii", "isLast ? «inflation»", "1"],
    ],
  },
  {
    file: "core/ball/product/assembly/mixed.as",
    tests: SUMS,
    entries: [
      ["u|l| of a rough term", "«mul(unit, abs2(tail))»", DROP_PAIR],
      ["C|x′| of a rough term", "«abs2(get(low + i))»", DROP_PAIR],
      ["Cr of a rough term", "abs2(get(low + i)), «get(rad + i)»", HALF_PAIR],
      ["the underflow of a rough term", "«3 * ETA»", DROP],
      ["2u|e| of a fine term", "«abs2(add(errors, errors))»", DROP_PAIR],
      ["u|l| of a fine term", "errors)), «abs2(tail)»", DROP_PAIR],
      ["u|cx| of a tiny or huge fine term", "«where(inexact, abs2(product))»", DROP_PAIR],
      ["Cr of a fine term", "«mul(onRad, r)»", HALF_PAIR],
      ["the underflow of a fine term", "«4 * ETA»", DROP],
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
    file: "core/ball/product/assembly/lines.as",
    tests: PRODUCTS,
    entries: [
      ["the norm that sets the first unit", "«sqrt(squares) * factor»", HALF],
      ["the norm that sets the later units", "«root * unit / 2»", HALF],
      ["the 1-norm of a line", "«surveyed(line, 6, true) * factor»", HALF],
      ["the ∞-norm of a line", "«modulus * (largestPart * factor)»", HALF],
      ["the 1-norm of the radii", "+= 24, «radii»,", HALF],
      ["the 2-norm of the radii", "«sqrt(radiiSquared)»", HALF],
      ["the 2-norm of tiny or huge radii", "«sqrt(radii)»", HALF],
      ["the ∞-norm of the radii", "length, «widest * factor»)", HALF],
      ["the margin of the norms", "«1.00001»", "1"],
      ["the 1-norm of a rest", "min(«sum»,", HALF],
      ["the 2-norm of a rest", "1 ? «root»", HALF],
      ["the ∞-norm of a rest", "root : «largest»", HALF],
      ["what is dropped below the floor", "24) + «scalar(7)»)", DROP],
      ["the slice that exceeds its line", "whole + «restNorm(line, 1, p)»", DROP],
      ["the rank-one rounding with the right rest", "last > 0 ? «rounded»", DROP],
      ["the rank-one rounding with the left rest", "byRow ? «rounded» : whole", DROP],
      ["the rank-one rounding of the middle products", "byRow ? «g» * (", DROP],
    ],
  },
  {
    file: "core/ball/product/assembly/operand.as",
    tests: PRODUCTS,
    entries: [
      ["the floor of a radius", "«larger(mul(r, factor), least)»", "mul(r, factor)"],
      ["a leading part below the floor", "«where(where(aLost, nonzero(x)), least)»", DROP_PAIR],
      ["a low part below the floor", "«where(where(bLost, nonzero(y)), least)»", DROP_PAIR],
      ["the rounding of a modulus", "1 + «6 * UNIT»", DROP, MODULUS],
      ["the rounding of a factor", "«SUM_FACTOR»", "1", FACTOR],
      ["the floor of a factor", "«larger(value, least)»", "value"],
      ["the slice that exceeds its entry", "if («last > 0») y =", "false"],
      ["the rounding with the right rest", "last > 0 ? «g» : 0", DROP],
      ["the rounding with the left rest", "weight = «g»;", "k == 1 ? 0 : g"],
      ["the rounding of the middle products", "weight = «g»;", "k == 1 ? g : 0"],
      ["the right radius", "share = «true»", "false"],
      ["the left radius", "weight = g; share = «k == 1»", "false"],
      ["the product of the radii", "else { share = «k == 1»", "false"],
    ],
  },
  {
    file: "core/ball/product/assembly/result.as",
    tests: PRODUCTS,
    entries: [
      ["Hölder's bound", "add(get(old + i), «bound»)", HALF_PAIR],
      ["what the low part loses", "«abs2(sumError(before, carry, tail))»", DROP_PAIR],
      ["the underflow of a radius", "«where(nonzero(r), eta)»", DROP_PAIR],
      ["the underflow of a leading part", "«where(leadTiny, eta)»", DROP_PAIR],
      ["the underflow of a low part", "«where(trailTiny, eta)»", DROP_PAIR],
    ],
  },
  {
    file: "core/ball/product/split_product.ts",
    tests: PRODUCTS,
    entries: [
      ["the kernel's rounding γ", "«gamma(Math.ceil(left.slices / sums) * terms + 3)»", HALF],
      ["the sum of the rounded products in γ", "«Math.ceil(left.slices / sums)» * terms", "1"],
      ["the tails in γ", "terms + «3»)", DROP],
      ["the √2 of complex products", "«1.4143»", "1", BOTH_PARTS],
      ["the rounding of the radii", "= [«inflation»,", "1"],
    ],
  },
  {
    file: "core/ball/product/assembly/column.as",
    tests: ["core/ball/product/column_product_test.ts"],
    entries: [
      [
        "the rounding of the exact errors of a column",
        "«add(abs2(carry), abs2(error))»",
        DROP_PAIR,
      ],
      ["the rounding of its small products", "abs2(error)), «small»)", DROP_PAIR],
      ["the rounding of its low part", "«abs2(low)»", DROP_PAIR],
      ["u|p| of its tiny and huge products", "«mul(unit, abs2(product))»", DROP_PAIR],
      ["the underflow of its products", "«4 * ETA»", DROP],
      ["its |x|·s", "«mul(xSize, s)»", HALF_PAIR],
      ["its r·|y|", "reach = add(«ySize», s)", HALF_PAIR],
      ["its r·s", "reach = add(ySize, «s»)", HALF_PAIR],
      ["the underflow of its radii", "where(isSpread, «eta»)", DROP_PAIR],
    ],
  },
];
export default targets;
