/** The mutants of the bounds in this folder (CONTRIBUTING.md, "Mutation"). */
import { DROP, HALF, type Target } from "../../scripts/mutate/mutant.ts";

const targets: Target[] = [
  {
    file: "plugins/nonlinear/machinery/krawczyk.ts",
    tests: ["engines/systems/proof/existence_bounds_test.ts", "plugins/nonlinear/mod_test.ts"],
    entries: [
      ["the radius of the residual", "«distanceUp(sides[i], m)»", HALF],
      ["the margin of the region", "«4 * UNIT * Math.abs(t)»", DROP],
    ],
  },
  {
    file: "plugins/nonlinear/methods/rump.ts",
    tests: ["plugins/nonlinear/mod_test.ts"],
    entries: [
      ["the radii of the Jacobian", "toDense(deviation(j, mid)).re«)»", ".map((r) => r / 2))"],
    ],
  },
  {
    file: "plugins/nonlinear/methods/hou_zhang.ts",
    tests: [
      "engines/systems/proof/existence_bounds_test.ts",
      "plugins/nonlinear/methods/hou_zhang_test.ts",
    ],
    entries: [
      ["|C|z", "«defect[i]»", HALF],
      [
        "γz",
        "«mulUp(g, x)»",
        DROP,
        "Covered by `sumUp`. The term pays for subtracting I from fl(RM), which errs by at most " +
        "u|C|, and the 32u of `sumUp` on |C|z has more than that to spare.",
      ],
      ["γ|R||M|z", "«mulUp(g, size[i])»", DROP],
      ["|R|Δz", "addUp(«x», mulUp(g,", HALF],
      ["the underflow", "+ «underflow»)", DROP],
    ],
  },
];
export default targets;
