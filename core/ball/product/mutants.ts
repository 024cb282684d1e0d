/** The mutants of the bounds in this folder (docs/mutation.md). */
import { DROP, DROP_PAIR, HALF, HALF_PAIR, type Target } from "../../../scripts/mutate/mutant.ts";

const SUMS = ["core/ball/matrix/linear_bounds_test.ts", "core/ball/matrix/linear_test.ts"];

const PRODUCTS = ["core/ball/product/product_bounds_test.ts", "core/ball/product/product_test.ts"];

const FACTOR =
  "Covered by the `longSumUp` of `split_product.ts`. For m ≥ 2 pairs of factors, the inner order " +
  "k and p ≥ 1 products of pieces, it allows 2mk + 4p + 6 roundings. The kernel, the sums and it " +
  "take at most mk + 2p − 1. That leaves 11 or more, and the two factors of a pair lose at most 10.";

const MODULUS = "Covered by the 1 + 32u of the factor that takes the modulus. Without the 6u the " +
  "modulus loses under 4 roundings, and the factor with the tail of its entry 4 more.";

const HOLDER =
  "Covered by the `longSumUp` of `split_product.ts`. For the inner order k, it allows " +
  "over 4k roundings for products on the kernel, which Hölder's bound replaces. The norms in " +
  "that bound lose at most k.";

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
      ["the rounding of the radii", "radii, «inflation»)", "1"],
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
    file: "core/ball/product/lines.ts",
    tests: PRODUCTS,
    entries: [
      ["the norm that sets the first unit", "unitFor(«norm»)", HALF],
      ["the norm that sets the later units", "«root * units[t - 1][line] / 2»", HALF],
    ],
  },
  {
    file: "core/ball/product/slices.ts",
    tests: PRODUCTS,
    entries: [
      ["the floor of a radius", "scaleRadii(rad, factors, «FLOOR»)", DROP],
    ],
  },
  {
    file: "core/ball/product/assembly/operand.as",
    tests: PRODUCTS,
    entries: [
      ["a part below the floor", "«where(lost, least)»", DROP_PAIR],
      ["the smaller part of a modulus", "«mul(ratio, ratio)»", HALF_PAIR],
      ["the rounding of a modulus", "1 + «6 * UNIT»", DROP, MODULUS],
      ["the rounding of a factor", "«SUM_FACTOR»", "1", FACTOR],
      ["the floor of a factor", "«larger(value, least)»", "value"],
    ],
  },
  {
    file: "core/ball/product/split_radius.ts",
    tests: PRODUCTS,
    entries: [
      ["the kernel's rounding γ", "«gamma(terms + 3)»", HALF],
      ["the tails in γ", "gamma(terms + «3»)", DROP],
      ["the √2 of complex products", "«1.4143»", "1"],
      ["the slice that exceeds its entry", "«slices[0] ?? null»", "null"],
      ["the rounding with the right rest", "factor(«g», last > 0", DROP],
      ["the rounding with the left rest", "factor(«g», rests[slices.length]", DROP],
      ["the rounding of the middle products", "factor(«g», piece)", DROP],
      ["the right radius", ": null, «rad»)", "null"],
      ["the left radius", "rests[slices.length], «rad»", "null"],
      ["the product of the radii", "factor(1, rests[0], «rad»)", "null"],
      ["the rounding of a line's 1-norm", "«longSumUp(sums[i], terms)»", "sums[i]", HOLDER],
      [
        "the rounding of a line's 2-norm",
        "«longSumUp(squares[i], terms + 1)»",
        "squares[i]",
        HOLDER,
      ],
    ],
  },
  {
    file: "core/ball/product/assembly/result.as",
    tests: PRODUCTS,
    entries: [
      ["Hölder's bound", "add(get(rad + i), «bound»)", HALF_PAIR],
      ["what the low part loses", "«abs2(sumError(old, carry, tail))»", DROP_PAIR],
      ["the underflow of a radius", "«where(nonzero(r), eta)»", DROP_PAIR],
      ["the underflow of a midpoint", "add(get(rad + i), «all(ETA)»)", DROP_PAIR],
    ],
  },
  {
    file: "core/ball/product/split_product.ts",
    tests: PRODUCTS,
    entries: [
      ["the rounding of the radii", "rad, «inflation»)", "1"],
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
];
export default targets;
