/** The mutants of the bounds in this folder (CONTRIBUTING.md, "Mutation"). */
import { DROP, HALF, type Target } from "../../../scripts/mutate/mutant.ts";

const targets: Target[] = [
  {
    file: "core/ball/elementary/elementary_series.ts",
    tests: [
      "core/ball/elementary/elementary_bounds_test.ts",
      "core/ball/elementary/elementary_test.ts",
    ],
    entries: [
      ["the tail of a series", "«2 * magnitudeOf(c[terms])»", HALF],
    ],
  },
  {
    file: "core/ball/elementary/elementary_reduction.ts",
    tests: [
      "core/ball/elementary/elementary_bounds_test.ts",
      "core/ball/elementary/elementary_test.ts",
    ],
    entries: [
      ["what two doubles leave of a remainder", "«up(Math.abs(Number(rest - BigInt(low))))»", HALF],
      [
        "the error of a constant",
        "KEPT), «2»)",
        DROP,
        "Covered by the rounding of the term beside it. What two doubles leave of π/2 or log 2 " +
        "is above 2¹⁴⁴ units, and `up` raises that by more than 2⁹⁰ units, against the 2 " +
        "dropped here.",
      ],
      ["the error of a reduction", "BigInt(extra), «19»)", DROP],
    ],
  },
  {
    file: "core/ball/elementary/elementary.ts",
    tests: ["core/ball/elementary/elementary_test.ts"],
    entries: [
      ["the radius of a hull", "{ ...center, «rad» }", "rad: rad / 2"],
      ["the underflow of exp", "ball(0, «ETA»)", DROP],
      [
        "the slope of the sine",
        "«magnitudeOf(turnedSine(remainder, quotient + turns + 1n))»",
        HALF,
      ],
      ["the curvature of the sine", "«divUp(x.rad, 2)»", HALF],
      [
        "the distance of atan from π/2",
        "ball(0, «pow2(-200)»)",
        DROP,
        "Covered by the radius of π/2, from which this ball is subtracted. That radius is about " +
        "2⁻¹⁰⁹ and is rounded up by more than 2⁻¹⁶⁴, against the 2⁻²⁰⁰ dropped here.",
      ],
      ["the distance of tanh from 1", "Math.sign(t.mid), «pow2(-200)»)", DROP],
      ["the radius at the lower end", "addDown(x.low, «-x.rad»)", HALF],
      ["the radius at the upper end", "addUp(x.low, «x.rad»)", HALF],
      ["the minimum of cosh", "«ballHull(ends, ONE)»", "ends"],
    ],
  },
  {
    file: "core/ball/elementary/elementary_interval.ts",
    tests: ["core/ball/elementary/elementary_interval_test.ts"],
    entries: [
      ["the trough of a wave", "«turns.includes(peak + 2)»", "false"],
      ["the peak of a wave", "«turns.includes(peak)»", "false"],
      ["the poles of the tangent", "«k % 2 === 0»", "true"],
    ],
  },
  {
    file: "core/ball/elementary/piecewise.ts",
    tests: ["core/ball/elementary/piecewise_test.ts"],
    entries: [
      ["the other side of a kink", "«ballHull(a, b)»", "a"],
      ["the angles below the cut", "«ballHull(above, below)»", "above"],
      ["the angle on the cut", "upperOf(y) «<» 0", "<="],
    ],
  },
  {
    file: "core/ball/elementary/piecewise_interval.ts",
    tests: ["core/ball/elementary/piecewise_test.ts"],
    entries: [
      ["the jump across the cut", "if («crossesCut»)", "false"],
      ["the cut at a rectangle's top", "y.hi «>=» 0", ">"],
      ["the origin", "«distance === 0»", "false"],
    ],
  },
];
export default targets;
