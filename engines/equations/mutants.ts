/** The mutants of the bounds in this folder (CONTRIBUTING.md, "Mutation"). */
import { DROP, HALF, type Target } from "../../scripts/mutate/mutant.ts";

const targets: Target[] = [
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
      ["the error of the iterate", "widen(center, «radii»)", DROP],
      [
        "the offset of the region's center",
        "scaled.rad), «inner»)",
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
    file: "engines/equations/proofs.ts",
    tests: ["tests/equations/digits_test.ts"],
    entries: [
      ["the error of a long iterate", "x.long), «-lift»)", "-lift - 1"],
      ["the lift of a long residual", "scaleByPow2(raw, «lift»)", "lift - 1"],
    ],
  },
  {
    file: "engines/equations/pattern.ts",
    tests: ["tests/equations/digits_test.ts"],
    entries: [["the dimension of the image", "«count(image)» <= count(pattern)", DROP]],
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
