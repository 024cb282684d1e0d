/** Moduli, norms, sets, spectra and linear systems. */
import { DROP, HALF, type Target } from "../mutant.ts";

const targets: Target[] = [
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
    file: "core/ball/verify/spectrum.ts",
    tests: [
      "core/ball/verify/solve_test.ts",
      "core/ball/matrix/norms_bounds_test.ts",
      "core/ball/verify/spectrum_bounds_test.ts",
    ],
    entries: [
      [
        "‖M − RᴴR‖ in the test of definiteness",
        "«distanceFromSemidefinite(addIdentity(m, -margin), slices)»",
        "0 * $&",
      ],
      ["‖M − RᴴR‖ in the largest eigenvalue", "addUp(shift, «distance»)", HALF],
      ["the underflow of the largest eigenvalue", "ldexp(bound, e), «ETA»)", DROP],
      ["the underflow of the 2-norm", "tolerance)), e), «ETA»)", DROP],
    ],
  },
  {
    file: "core/ball/verify/solve.ts",
    tests: ["core/ball/verify/solve_test.ts"],
    entries: [
      ["the rate in 1 − α", "subDown(1, «rate»)", HALF],
      ["the first bound of G|E|", "«mulUp(image[i], reach[j])»", HALF],
      ["H in the sweeps G(|Z| + H)", "«bound.re[i * cols + j]»", HALF],
      ["the second order", "«secondOrder(contraction, magnitude(correction))»", DROP],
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
  {
    file: "core/ball/matrix/shape.ts",
    tests: ["core/ball/matrix/norms_bounds_test.ts"],
    entries: [
      ["the real side of a rectangle", "hypotUp(«re[i].rad»,", HALF],
      ["the imaginary side of a rectangle", "«im[i].rad»", HALF],
    ],
  },
];
export default targets;
