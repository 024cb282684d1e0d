/** The mutants of the bounds in this folder (CONTRIBUTING.md, "Mutation"). */
import { DROP, HALF, type Target } from "../../scripts/mutate/mutant.ts";

const targets: Target[] = [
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
    file: "engines/systems/proof/subdivision.ts",
    tests: ["plugins/nonlinear/auto_test.ts"],
    entries: [
      ["the radius of the pieces' hull", "«distanceUp(hull, intervalMiddle(hull))»", HALF],
    ],
  },
  {
    file: "core/formula/long_arithmetic.ts",
    tests: ["plugins/nonlinear/machinery/more_digits_test.ts"],
    entries: [
      [
        "the error of a square root",
        "«hadamard(subtract(x, hadamard(r, r)), reciprocal(r))»",
        "scaleByPow2($&, -2)",
      ],
      ["the other side of a kink", "«widenBy(zero, x)»", "x"],
    ],
  },
  {
    file: "engines/systems/long/long_root.ts",
    tests: ["plugins/nonlinear/machinery/more_digits_test.ts"],
    entries: [
      ["the box of the Jacobian", "long.image(«box», f)", "x"],
      ["the test of inclusion", "«isInside(image, box)»", "true"],
    ],
  },
  {
    file: "engines/systems/long/long_system.ts",
    tests: ["plugins/nonlinear/machinery/more_digits_test.ts"],
    entries: [
      ["the radius from an inverse bound", "asColumn(«radii»)", "radii.map((r) => r / 2)"],
    ],
  },
];
export default targets;
