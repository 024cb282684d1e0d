/** The mutants of the bounds in this folder (CONTRIBUTING.md, "Mutation"). */
import { HALF, type Target } from "../../scripts/mutate/mutant.ts";

const tests = ["engines/stability/bounds_test.ts", "plugins/stability/auto_test.ts"];

const targets: Target[] = [
  {
    file: "engines/stability/ends.ts",
    tests,
    entries: [
      ["the radius of an interval", "«distanceUp(ends, center)»", HALF],
      ["the lower end in a sign", "«lo > 0» ? 1", "hi > 0"],
      ["the upper end in a sign", "«hi < 0» ? -1", "lo < 0"],
      ["the second upper end of a maximum", "«Math.max(x.hi, y.hi)»", "x.hi"],
    ],
  },
  {
    file: "engines/stability/spectral.ts",
    tests,
    entries: [
      ["the radius of a modulus", "re: «discs.radii()»", "discs.radii().map((r) => r / 2)"],
      ["a disc that reaches farther", "«upperOf(balls[k])»", "balls[k].mid"],
    ],
  },
  {
    file: "engines/stability/inertia.ts",
    tests,
    entries: [
      ["the proof of the inequality", "«!isPositiveDefinite(decrease)»", "false"],
      ["the proof of a definite weight", "return «isPositiveDefinite(p)»", "true"],
      ["the moduli in a comparison", "«BallMatrix.exact(magnitude(m))»", "m"],
    ],
  },
  {
    file: "engines/stability/loop.ts",
    tests,
    entries: [
      ["the radii of B in the modes", "times(w, «feedback.b»)", "BallMatrix.exact(feedback.b.mid)"],
      ["the radii of K in the modes", "times(«feedback.k», v)", "BallMatrix.exact(feedback.k.mid)"],
    ],
  },
  {
    file: "engines/stability/bisection.ts",
    tests,
    entries: [
      ["the sign of a radius", "«!(t > 0)»", "false"],
      ["the proof of a new end", "«sideAt(views, discrete, t) === side»", "true"],
    ],
  },
  {
    file: "engines/stability/subdivision.ts",
    tests,
    entries: [
      ["the lower half", "subDown(center, «radius»)", HALF],
      ["the upper half", "addUp(center, «radius»)", HALF],
      ["the proof of a piece", "«found === side»", "true"],
    ],
  },
];
export default targets;
