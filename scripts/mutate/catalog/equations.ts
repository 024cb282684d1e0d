/** The proof engine of the matrix equations, and the methods of Hashemi and Dehghan. */
import { DROP, HALF, type Target } from "../mutant.ts";

const targets: Target[] = [
  {
    file: "core/ball/verify/comparison.ts",
    tests: ["core/ball/verify/comparison_test.ts", "core/ball/verify/spectrum_bounds_test.ts"],
    entries: [
      ["the radius of the rough inverse", "«mulUp(sums.re[i], reach[j])»", HALF],
      ["its higher orders", "subDown(1, «maxAbs(sums)»)", DROP],
      ["the coupling in the final check", '«plusUp(w, spread(next, "all"))»', "w"],
      ["the final check", "=> «load[i]» <", HALF],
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
      ["the gain of an entry", "«mulUp(rows[i], cols[j])»", HALF],
      ["the decay time", "«normUp(BallMatrix.exact(weight))»", HALF],
    ],
  },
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
    file: "engines/equations/contraction.ts",
    tests: [
      "tests/equations/contraction_bounds_test.ts",
      "engines/equations/contraction_test.ts",
    ],
    entries: [
      ["εθ in the test of existence", "«mulUp(epsilon, theta)» < 0.25", HALF],
      ["θt² in the norm of the solution", "«mulUp(mulUp(theta, t), t)»", HALF],
      ["θ in the radius of isolation", "Math.max(«theta»,", HALF],
      ["the entrywise second order", "scaledUp(image, «mulUp(t, t)»)", HALF],
      ["the normwise residual", "size = «roughNorm2Up(residual)»", HALF],
      ["the normwise second order", "addUp(size, «mulUp(drift, t)»)", HALF],
      ["the stretch of the gains", "right), «stretch»)", "1"],
      ["the stretch of the norm bound", "sqrtUp(h2)), «stretch»)", "1"],
      ["the step from the 2-norm to entries", "«sqrtUp(residual.rows * residual.cols)»", "1"],
      [
        "the drift of the spectra",
        "«mulUp(drift, slowest)»",
        HALF,
        "Covered by the test 4εθ < 1. If P + ZK₂ had an eigenvalue iω with the left eigenvector " +
        "y, the equation would give yᴴ(P − iω) = yᴴR(S + iω)⁻¹K₂. The two resolvents are at " +
        "most 2h₁ and 2h₂, so 4εθ ≥ 1. The same holds for S + K₂Z and for every smaller " +
        "multiple of R, so no eigenvalue crosses the axis on the way from Z = 0.",
      ],
      ["the entrywise first order", "plusUp(«first»,", "scaledUp(first, 1 / 2)"],
      ["the residual of a linear equation", "scaledUp(gains, «size») }", HALF],
    ],
  },
  {
    file: "engines/equations/proofs.ts",
    tests: ["tests/equations/contraction_bounds_test.ts", "tests/equations/search_test.ts"],
    entries: [
      [
        "the error of the iterate",
        "«equation.hermitian ? symmetricRadii(error.radii) : error.radii»",
        DROP,
      ],
      [
        "the offset of the region's center",
        "pow2(1023))), «inner[i * cols + j]»)",
        DROP,
        "The derivation needs it, but slack in a constant hides it. A region must hold the " +
        "enclosure, so the offset stays below the radius of isolation, 0.499/θ, and the region " +
        "reaches less than twice as far. A second solution is at least 1/θ − t away, where t is " +
        "the norm of the first.",
      ],
      ["the radius of a ball moved to zero", "«rad[i] = reach[i]»", ""],
    ],
  },
  {
    file: "plugins/qme/methods/krawczyk.ts",
    tests: ["plugins/qme/methods/paper_test.ts"],
    entries: [
      ["the box in the derivative", "jacobian(«add(x, z)»)", "x"],
    ],
  },
  {
    file: "plugins/qme/methods/krawczyk_modified.ts",
    tests: ["tests/equations/contraction_bounds_test.ts", "plugins/qme/methods/paper_test.ts"],
    entries: [
      ["the left term", "«add(product(t, y), product(y, s))»", "product(y, s)"],
      ["the right term", "«add(product(t, y), product(y, s))»", "product(t, y)"],
    ],
  },
  {
    file: "plugins/qme/methods/functional_iteration.ts",
    tests: ["plugins/qme/methods/paper_test.ts"],
    entries: [
      [
        "the rate in the test of uniqueness",
        "«normInfUp(y)»",
        HALF,
        "Covered by the test that G maps Y into its interior. The radii of ball products hold " +
        "for complex members too, so G maps the polydisc with the radii of Y strictly into " +
        "itself, and has only one fixed point there (Earle and Hamilton).",
      ],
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
    file: "plugins/care/machinery/congruence.ts",
    tests: ["plugins/care/machinery/congruence_test.ts"],
    entries: [
      ["the radii around the center", "«symmetricRadii(magnitude(subtract(x, center)))»", DROP],
    ],
  },
  {
    file: "engines/equations/bounds.ts",
    tests: ["tests/equations/search_test.ts"],
    entries: [
      ["the stretch of a turn", "«hypotUp(line.turn.re, line.turn.im)»", HALF],
    ],
  },
];
export default targets;
