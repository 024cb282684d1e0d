/** The mutants of the bounds in this folder (CONTRIBUTING.md, "Mutation"). */
import type { Target } from "../../../scripts/mutate/mutant.ts";

const targets: Target[] = [
  {
    file: "core/ball/long/big_disc.ts",
    tests: ["core/ball/long/big_disc_test.ts"],
    entries: [
      ["a radius of a sum", "rad = wideAdd(a.rad, «b.rad»)", "WIDE_ZERO"],
      ["r·|b| in a product", "«centerSize(b)»", "WIDE_ZERO"],
      ["r·s in a product", "centerSize(b), «b.rad»)", "WIDE_ZERO"],
      ["s·|a| in a product", "«centerSize(a)»", "WIDE_ZERO"],
      ["the rounding to doubles", "wideAdd(a.rad, «error»)", "WIDE_ZERO"],
      ["the imaginary part of a center's size", "«wideOfInteger(im, exponent)»", "WIDE_ZERO"],
      ["the extra of bigWiden", "wideAdd(rad, «by»)", "WIDE_ZERO"],
    ],
  },
  {
    file: "core/ball/long/sizes.ts",
    tests: ["core/ball/long/long_test.ts"],
    entries: [["the lower term of a sum", "«old * SHRINKING[gap < 20 ? gap | 0 : 20]»", "0"], [
      "the later term of a sum",
      "«fraction * SHRINKING[gap > -20 ? -gap | 0 : 20]»",
      "0",
    ], ["a size that underflows", "addUp(x, «ETA»)", "0"]],
  },
  {
    file: "core/ball/long/register.ts",
    tests: ["core/ball/long/long_test.ts"],
    entries: [
      ["the tail of a term", "this.lost + «dropped»", "0"],

      ["the limbs after a result's first lost one", "Math.abs(source[t]) «+ 1»", ""],
      ["the number of exact terms", "EXACT_TERMS = «2040»", "20400"],
    ],
  },
  {
    file: "core/ball/long/long_matrix.ts",
    tests: ["core/ball/long/long_test.ts"],
    entries: [["the further limbs in an upper bound", "Math.abs(leading(x, i)) «+ REST»", ""], [
      "the further limbs in a lower bound",
      "Math.abs(leading(x, i)) «- REST»",
      "",
    ], ["the radius in a lower bound", "«rad.fractions[i] * shrink(gap)»", "0"]],
  },
  {
    file: "core/ball/long/sums.ts",
    tests: ["core/ball/long/long_test.ts"],
    entries: [
      ["|x|·s in a sum of products", "if («y.rad») error", "false"],
      ["r·|y| in a sum of products", "if («x.rad») error.addProduct", "false"],
      ["r·s in a sum of products", "x.rad && «upperSizes»(y)", "centerSizes"],
      ["the radius in a scaling", "if («a.rad») error.addScaled", "false"],
    ],
  },
  {
    file: "core/ball/long/planes.ts",
    tests: ["core/ball/long/long_test.ts"],
    entries: [["a line that the planes do not hold", "depths[line] = «Infinity»", "0"]],
  },
  {
    file: "core/ball/long/product.ts",
    tests: ["core/ball/long/long_test.ts"],
    entries: [
      ["the planes left out", "«terms[at] * perTerm»", "0"],
      ["|A|·s in a product", "const fromB = «b.rad» &&", "null"],
      ["r·|B| in a product", "const fromA = «a.rad» &&", "null"],
      ["r·s in a product", "«addSizes(q, b.rad)»", "q"],
    ],
  },
  {
    file: "core/ball/long/doubles.ts",
    tests: ["core/ball/long/long_test.ts"],
    entries: [["the limbs beyond two doubles", "tail)) «+ rest»", ""], [
      "the rounding of the trailing double",
      "«Math.abs(sumError(carry, third, tail))»",
      "0",
    ]],
  },
  {
    file: "core/ball/long/ratios.ts",
    tests: ["core/ball/long/long_test.ts"],
    entries: [["the remainder of a division", "register.lost = «1»", "0"]],
  },
  {
    file: "core/ball/long/reciprocal.ts",
    tests: ["core/ball/long/long_test.ts"],
    entries: [["the residual", "«residual.fractions[i]», least", "0"]],
  },
  {
    file: "core/ball/long/functions.ts",
    tests: ["core/ball/long/long_test.ts"],
    entries: [["the radius in a logarithm", "«hadamard(disc, disc)»", "scaleByPow2($&, -2)"], [
      "the branch of a logarithm",
      "«angles[at] < Math.PI»",
      "true",
    ]],
  },
  {
    file: "core/ball/decimal/decimal_long.ts",
    tests: ["tests/digits_test.ts"],
    entries: [
      ["the rounding of a printed radius", "whole «+ rest»", ""],
      ["the rounding of a printed midpoint", "«+ re[1]»", ""],
      ["the rounding of its imaginary part", "«im[1]»", "0n"],
      ["a number below the last place", "return [0n, «1n»]", "0n"],
    ],
  },
  {
    file: "core/plugin/run/uniqueness.ts",
    tests: ["tests/digits_test.ts"],
    entries: [["the radii of a long region", "«mignitude(radiiOf(region)).re»", "region.rad"], [
      "the shift of a long region",
      "«shifts[at]»",
      "0",
    ]],
  },
  {
    file: "core/ball/long/fixed.ts",
    tests: ["core/ball/long/fixed_test.ts"],
    entries: [
      ["the cut into fixed point", "addUp(«1», radius)", "0"],
      ["the radius on the way into fixed point", "addUp(1, «radius»)", "0"],
      ["|X|·e in fixed point", "«mulUp(x.norm, y.error)»", "0"],
      ["e·|Y| in fixed point", "«mulUp(x.error, fixedNorm(y))»", "0"],
      ["the planes left out in fixed point", "«n * (last + 2) / 4»", "0"],
      ["the places spared in fixed point", "«pow2(LIMB_BITS * spare)»", "1"],
      ["the addend's radius in fixed point", "«(z?.error ?? 0)»", "0"],
      ["the radii in a fixed combination", "sum + «x.error»", "0"],
      ["the radius of a fixed scaling", "«x.error * pow2(e)»", "0"],
    ],
  },
  {
    file: "core/ball/long/from_planes.ts",
    tests: ["core/ball/long/fixed_test.ts"],
    entries: [["the scale of a radius in fixed point", "«(1 << (exponent - bits * place))»", "1"]],
  },
  {
    file: "core/ball/verify/lifting.ts",
    tests: ["core/ball/verify/lifting_test.ts"],
    entries: [
      ["the planes cut off before lifting", "right.isExact ? 0 : «1»", "0"],
      ["the integer part of a lifted residual", "cuts + «maxima[j]»", "0"],
      ["the fraction of a lifted residual", "+ «isLeft[j]»", "0"],
      ["the defect of R in the norm of the inverse", "normInfUp(point), «gap»", "1"],
      ["the norm of the inverse in a lifted error", "mulUp(«norm», x", "1"],
    ],
  },
];
export default targets;
