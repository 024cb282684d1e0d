/** The mutants of the bounds in this folder (CONTRIBUTING.md, "Mutation"). */
import { HALF, type Target } from "../../scripts/mutate/mutant.ts";

const targets: Target[] = [
  {
    file: "plugins/qme/machinery/minimality.ts",
    tests: ["plugins/qme/machinery/routes_test.ts"],
    entries: [
      ["the product of the norms", "product = «mulUp(p, q)»", HALF],
      ["the factors that cancel", "scaleByPow2(k, «-e»)", "-e - 1"],
    ],
  },
  {
    file: "plugins/qme/machinery/subspace.ts",
    tests: ["plugins/qme/machinery/routes_test.ts"],
    entries: [
      ["the radii of the subspace", "identity(n)], [«y»]]", "BallMatrix.exact(y.mid)"],
    ],
  },
  {
    file: "plugins/qme/machinery/condensation.ts",
    tests: ["plugins/qme/machinery/routes_test.ts"],
    entries: [
      [
        "the radii of the row operations",
        "submatrix(«reduced»,",
        "reduced.constructor.exact(reduced.mid)",
      ],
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
];
export default targets;
