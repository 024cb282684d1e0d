/** The mutants of the bounds in this folder (CONTRIBUTING.md, "Mutation"). */
import { DROP, HALF, type Target } from "../../../scripts/mutate/mutant.ts";

const targets: Target[] = [
  {
    file: "core/ball/sparse/inverse_bound.ts",
    tests: ["core/ball/sparse/inverse_bound_test.ts", "core/ball/scalar/rounding_bounds_test.ts"],
    entries: [
      [
        "the rounding of a sparse product",
        "«addUp(product[i], mulUp(x, v[j]))»",
        "product[i] + x * v[j]",
      ],
      ["the deviation from the midpoint", "«distanceUp(x, a.entry(at++))»", HALF],
      ["the factor θ", "mulUp(«theta», x)", HALF],
      ["the defect of the approximate inverse", "addUp(«x», fromSpread[i])", DROP],
      ["the spread of the Jacobian", "addUp(x, «fromSpread[i]»)", HALF],
      ["the second order of the last sweep", "addUp(«x», first[i])", HALF],
    ],
  },
  {
    file: "core/ball/sparse/band_bound.ts",
    tests: ["core/ball/sparse/inverse_bound_test.ts", "core/ball/verify/spectrum_bounds_test.ts"],
    entries: [
      ["the error of Cholesky's method", "«largestOf(errorSums)»", DROP],
      [
        "its upper triangle",
        "addUp(errorSums[j], «error»)",
        DROP,
        "The derivation needs it, but slack hides it. The bound of an entry of E includes the radii " +
        "of its ball products, which charge 5u for roundings of at most u each. Among 400,000 nearly " +
        "singular tridiagonal matrices, no accepted shift exceeded σ_min² by 6% of the bound that is left.",
      ],
      ["the spread of the Jacobian", "«norm2Up(deviation({ pattern, entry }, scaled))»", HALF],
      ["the norm of the right side", "divUp(«size», gap)", HALF],
    ],
  },
];
export default targets;
