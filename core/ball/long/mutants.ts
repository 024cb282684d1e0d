/** The mutants of the bounds in this folder (docs/mutation.md). */
import { HALF, type Target } from "../../../scripts/mutate/mutant.ts";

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
    file: "core/ball/long/long_matrix.ts",
    tests: ["core/ball/long/long_matrix_bounds_test.ts", "plugins/expm/auto_test.ts"],
    entries: [
      [
        "the remainder of a rescaling",
        "(r «+ x.mid[i] - (shift > 0n ? mid[i] << shift : x.mid[i])»)",
        "",
      ],
      ["the radius on the way to doubles", "«upperOf(scaled(rad[i]))»", HALF],
      ["|x|·s in a product", "«xSize[p] * y.rad[q]»", "$& / 2n"],
      ["r·|y| in a product", "y.mid.map((m, i) => «abs(m)»", "$& / 2n"],
      ["r·s in a product", "abs(m) + «y.rad[i]»", "0n"],
      ["the remainder of a division", "«abs(x.mid[i] % divisor)»", "0n"],
      ["the rounding of a divided radius", "«+ divisor - 1n»", ""],
      ["the radius in the exponent", "(abs(m) + «rad[i]»)", "0n"],
    ],
  },
];
export default targets;
