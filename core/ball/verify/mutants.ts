/** The mutants of the bounds in this folder (CONTRIBUTING.md, "Mutation"). */
import { DROP, HALF, type Target } from "../../../scripts/mutate/mutant.ts";

const targets: Target[] = [
  {
    file: "core/ball/verify/comparison.ts",
    tests: ["core/ball/verify/comparison_test.ts", "core/ball/verify/spectrum_bounds_test.ts"],
    entries: [
      ["the radius of the rough inverse", "=> «divUp(x, gap)»)", HALF],
      ["its higher orders", "subDown(1, «maxAbs(sums)»)", DROP],
      ["the coupling in the final check", '«plusUp(w, spread(next, "all"))»', "w"],
      ["the final check", "isBelow(«load», gaps", "scaledUp(load, 1 / 2)"],
      ["the left coupling", "«productUp(sides[0][part], u)»", "filled(u, 0)"],
      ["the right coupling", "«productUp(u, transpose(sides[1][part]))»", "filled(u, 0)"],
    ],
  },
  {
    file: "core/ball/verify/lyapunov_bound.ts",
    tests: ["core/ball/verify/comparison_test.ts"],
    entries: [
      [
        "the defect of Lyapunov's equation",
        "«roughNorm2Up(addIdentity(add(half, adjoint(half)), -1))»",
        HALF,
      ],
      ["the gain of an entry", "«sqrtUp(divUp(re[i * n + i], rate))»", HALF],
      ["the rate of an accretive side", "min(«2» * least", "4"],
      ["its overflow", "«Number.MAX_VALUE»", "Infinity"],
      ["the decay time", "«normUp(BallMatrix.exact(weight))»", HALF],
    ],
  },
  {
    file: "core/ball/verify/pairing.ts",
    tests: ["core/ball/verify/pairing_test.ts"],
    entries: [
      ["the mate's column", "«pick(p, indices(p.rows), mates)»", "zeros(p.rows, p.cols)"],
      ["the mate's row", "«pick(p, mates, indices(p.cols))»", "zeros(p.rows, p.cols)"],
      ["the radius of the real part", "«re.radii()»", "$&.map((r) => r / 2)"],
      ["the radius of the imaginary part", "«im.radii()»", "$&.map((r) => r / 2)"],
    ],
  },
  {
    file: "core/ball/verify/kronecker.ts",
    tests: ["core/ball/verify/comparison_test.ts"],
    entries: [
      ["the radius of the inverse", "magnitude(«enclosure»)", "BallMatrix.exact(enclosure.mid)"],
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
      ["the first bound of G|E|", "«divUp(x, gap)»", HALF],
      ["H in the sweeps G(|Z| + H)", "«plusUp(size, h)»", "size"],
      ["the second order", "«secondOrder(contraction, magnitude(correction))»", DROP],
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
