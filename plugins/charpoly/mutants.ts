/** The mutants of the bounds in this folder (CONTRIBUTING.md, "Mutation"). */
import { DROP, HALF, type Target } from "../../scripts/mutate/mutant.ts";

const targets: Target[] = [
  {
    file: "plugins/charpoly/proof/resolvent.ts",
    tests: ["plugins/charpoly/proof/resolvent_test.ts"],
    entries: [
      ["the orders above two", "«divUp(s, 3)»", DROP],
      ["the second order", "«mulUp(s, s)»", HALF],
      ["the norm of the resolvent", "«sqrtUp(x)»", HALF],
      ["the norm of the perturbation", "«mulUp(tau, size)»", HALF],
    ],
  },
  {
    file: "plugins/charpoly/proof/majorant.ts",
    tests: ["plugins/charpoly/proof/routes_test.ts"],
    entries: [
      ["the orders above two", "wideAdd(s, «changes[i]»)", "WIDE_ZERO"],
      ["the second order", "[«changes[i]», linear]", "wideMul($&, wide(1 / 2))"],
      ["the first order", "[«changes[i]», plain]", "wideMul($&, wide(1 / 2))"],
    ],
  },
  {
    file: "plugins/charpoly/proof/multimodular.ts",
    tests: ["plugins/charpoly/proof/routes_test.ts"],
    entries: [
      ["the two spare bits of the modulus", "bits + «2»", DROP],
    ],
  },
  {
    file: "plugins/charpoly/proof/sensitivity.ts",
    tests: ["plugins/charpoly/auto_test.ts"],
    entries: [["a long radius", "wideOfInteger(mantissa, «exponent» +", "exponent - 1"]],
  },
  {
    file: "plugins/charpoly/proof/long.ts",
    tests: ["plugins/charpoly/auto_test.ts"],
    entries: [["the radii of the long row", "«exponent + rad.exponent»", "$& - 1"]],
  },
  {
    file: "plugins/charpoly/proof/routes.ts",
    tests: ["plugins/charpoly/auto_test.ts"],
    entries: [[
      "the radii of long input",
      "center && center.map((c, k) => «bigWiden(c, radii[k])»)",
      "c",
    ]],
  },
  {
    file: "plugins/charpoly/proof/sensitivity.ts",
    tests: ["plugins/charpoly/proof/routes_test.ts"],
    entries: [
      ["the higher orders of the crude radii", "wideAdd(x, «higher[k]»)", "WIDE_ZERO"],
      [
        "the first order of the sharp radii",
        "wideAdd(«linear», higher[k])",
        "wideMul($&, wide(1 / 2))",
      ],
      ["the higher orders of the sharp radii", "wideAdd(linear, «higher[k]»)", "WIDE_ZERO"],
      ["the first order of the crude radii", "wideAdd(«x», higher[k])", "wideMul($&, wide(1 / 2))"],
      ["the radius of the trace", "«set.radius(i, i)»", "wideMul($&, wide(1 / 2))"],
    ],
  },
  {
    file: "plugins/charpoly/proof/routes.ts",
    tests: [
      "plugins/charpoly/proof/routes_bounds_test.ts",
      "plugins/charpoly/proof/routes_test.ts",
    ],
    entries: [
      [
        "the crude radii around the exact center",
        "best(center.map((c, k) => bigWiden(c, «radii[k]»)",
        "wide(0)",
      ],
    ],
  },
  {
    file: "plugins/charpoly/proof/first_order.ts",
    tests: ["plugins/charpoly/proof/routes_test.ts"],
    entries: [
      ["the trace", "«mulUp(g, radii[at])»", HALF],
    ],
  },
  {
    file: "plugins/charpoly/proof/spectral.ts",
    tests: [
      "plugins/charpoly/proof/routes_bounds_test.ts",
      "plugins/charpoly/proof/routes_test.ts",
    ],
    entries: [
      ["the defect of the diagonalization", "«(i === j ? radii : sizes)[i * n + j]»", DROP],
      ["the spread of the radii", "«spread[i * n + j]»", HALF],
      ["the radius of the diagonal beside the trace", "separate ? «radii[i * n + i]»", DROP],
      ["the higher orders", "wideAdd(x, «higher[k]»)", "WIDE_ZERO"],
      ["the offset of an eigenvalue", "«hypotUp(shift.re, shift.im)»", DROP],
      ["the first order", "diagonals.map((x) => wide(«x»))", HALF],
      ["the first order by the trace", "«separate?.[k]» ??", "null"],
    ],
  },
  {
    file: "plugins/charpoly/proof/circles.ts",
    tests: [
      "plugins/charpoly/proof/routes_bounds_test.ts",
      "plugins/charpoly/proof/routes_test.ts",
    ],
    entries: [
      [
        "the error of a node",
        "addUp(gap, «node.error»)",
        DROP,
        "Covered by the rounding of a distance, 4u(1 + τ|λ|). The roundings take about u + " +
        "2uτ|λ| of that, and a node is off by at most about u.",
      ],
      ["the offset of a row", "«mulUp(t, offset)»", DROP],
      [
        "the rounding of a distance",
        "offset), «rounding»)",
        DROP,
        "The derivation needs it, but slack hides it. Far from an eigenvalue, a distance is off by about " +
        "2u of itself, and the operations after it round up by more. Near one, the term moves the mean " +
        "over the nodes by a share of the order n²u, and no input is known on which Cauchy's estimate is " +
        "that sharp there.",
      ],
      ["the first order", "addUp(«diagonal», Math", HALF],
      ["the higher orders", "Math.min(«higher», rest)", HALF],
    ],
  },
];
export default targets;
