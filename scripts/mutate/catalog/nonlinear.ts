/** Inverse bounds, and the tests for roots of nonlinear systems. */
import { DROP, HALF, type Target } from "../mutant.ts";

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
  {
    file: "engines/systems/proof/existence.ts",
    tests: ["engines/systems/proof/existence_bounds_test.ts", "plugins/nonlinear/auto_test.ts"],
    entries: [
      ["the box of the Jacobian", "rad: «r[i]»", HALF],
      ["the drift with the parameters", "addUp(«x», residual[i])", HALF],
      ["the residual beside the drift", "addUp(x, «residual[i]»)", DROP],
      ["the motion with the parameters", "«predictor.reach[i]»", HALF],
      ["the image in the test of inclusion", "«x» <= r[i]", HALF],
      ["the radius of the result", "rad: «u[i]»", HALF],
    ],
  },
  {
    file: "engines/systems/newton/refine.ts",
    tests: ["plugins/nonlinear/auto_test.ts"],
    entries: [
      [
        "the radius of the residual",
        "Float64Array.from(f, «magnitudeOf»)",
        "(y) => Math.abs(y.mid)",
      ],
    ],
  },
  {
    file: "engines/systems/proof/predictor.ts",
    tests: ["plugins/nonlinear/auto_test.ts"],
    entries: [
      ["the radii of the parameters", "«distanceUp(p, intervalMiddle(p))»", HALF],
      ["the force in the drift", "along[k][i] = «force»", "interval(0)"],
      ["the Jacobian in the drift", "«intervalMul(entry, interval(slopes[k][j]))»", "interval(0)"],
    ],
  },
  {
    file: "engines/systems/proof/uniqueness.ts",
    tests: ["engines/systems/proof/existence_bounds_test.ts", "plugins/nonlinear/mod_test.ts"],
    entries: [
      ["the box of the Jacobian", "ball(center[i], «radii[i]»)", HALF],
    ],
  },
  {
    file: "engines/systems/proof/enclose.ts",
    tests: ["plugins/nonlinear/auto_test.ts"],
    entries: [
      ["the radius of the pieces' hull", "«distanceUp(hull, intervalMiddle(hull))»", HALF],
    ],
  },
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
