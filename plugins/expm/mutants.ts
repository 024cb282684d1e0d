/** The mutants of the bounds in this folder (CONTRIBUTING.md, "Mutation"). */
import { DROP, HALF, type Target } from "../../scripts/mutate/mutant.ts";

const targets: Target[] = [
  {
    file: "plugins/expm/machinery/taylor.ts",
    tests: ["plugins/expm/methods/truncation_test.ts"],
    entries: [
      ["the tail", "widen(x, «taylorTail(degree, beta)»)", HALF],
      ["the later terms of the tail", "«divUp(beta, degree + 2)»", HALF],
    ],
  },
  {
    file: "plugins/expm/methods/pade.ts",
    tests: ["plugins/expm/methods/truncation_test.ts"],
    entries: [
      ["the remainder", "«remainder(degree, beta)»", HALF],
      ["the exponent of the remainder's e^β", "ballExp(ball(«beta»))", HALF],
    ],
  },
  {
    file: "plugins/expm/methods/pade_bm.ts",
    tests: ["plugins/expm/methods/truncation_test.ts"],
    entries: [
      ["the spread of the integral", "1), «spread»)", HALF],
    ],
  },
  {
    file: "plugins/expm/methods/chebyshev.ts",
    tests: ["plugins/expm/methods/truncation_test.ts"],
    entries: [
      ["the tail", "«tail(degree, skewness(b, beta))»", HALF],
      ["the later terms of the tail", "«divUp(addUp(1, epsilon), degree + 2)»", DROP],
      ["the skewness", "tail(degree, «skewness(b, beta)»)", DROP],
      [
        "the tail of a Bessel series",
        "«mulUp(2, upperOf(term(BESSEL_TERMS)))»",
        DROP,
        "The derivation needs it, but slack in constants hides it: it is below 2·10⁻³⁶ of its " +
        "coefficient, and the bounds of the roundings in the sum of the series are near 10⁻³².",
      ],
    ],
  },
  {
    file: "plugins/expm/methods/contour.ts",
    tests: ["plugins/expm/methods/truncation_test.ts"],
    entries: [
      ["what the pole aliases", "addUp(«pole»,", HALF],
      ["the later aliases of the pole", "subDown(1, «power»)", DROP],
      ["what e^z aliases", "«taylorTail(nodes - 1, 1)»", HALF],
      ["the growth of that with β", "«divUp(beta, nodes + 1)»", DROP],
      ["the exponent of the pole's e^β", "ballExp(ball(«beta»))", HALF],
    ],
  },
  {
    file: "plugins/expm/machinery/near_diagonal.ts",
    tests: ["plugins/expm/machinery/near_diagonal_test.ts"],
    entries: [
      ["the higher orders", "maxUp(e), «higherOrders»)", HALF],
      ["their factor e^σ", "ballExp(ball(«sigma»))", DROP],
      ["the error of the trapezoidal rule", "-1), «error»)", HALF],
    ],
  },
];
export default targets;
