/** The mutants of the bounds in this folder (CONTRIBUTING.md, "Mutation"). */
import { DROP, HALF, type Target } from "../../scripts/mutate/mutant.ts";

const PRUNING = ["engines/roots/prune/prune_test.ts"], SEARCH = ["plugins/roots/auto_test.ts"];
const SETTLING = ["engines/roots/settle/settle_test.ts"];

const targets: Target[] = [
  {
    file: "engines/roots/prune/images.ts",
    tests: SEARCH,
    entries: [["a power of 0", "«interval(-Infinity, -Number.MAX_VALUE)»", "null"]],
  },
  {
    file: "engines/roots/exponents.ts",
    tests: SEARCH,
    entries: [["a power of a negative base", "«ranges[base].lo >= 0»", "ranges[base].hi >= 0"]],
  },
  {
    file: "engines/roots/prune/ranges.ts",
    tests: PRUNING,
    entries: [
      ["the rounding of an end", "«up(x)»", "x"],
      ["the rounding of a reciprocal", "«above(1 / lo)»", "1 / lo / 2"],
      ["the negative divisors", "if («b.lo >= 0»)", "b.hi > 0"],
      ["a factor that may be 0", "«holdsZero(product) && holdsZero(b)»", "false"],
    ],
  },
  {
    file: "engines/roots/prune/preimages.ts",
    tests: PRUNING,
    entries: [
      ["the proof of a lower cut", "«misses(interval(x.lo, first))»", "true"],
      ["the proof of an upper cut", "«misses(interval(last, x.hi))»", "true"],
      ["the proof that nothing is left", "«misses(x)»", "true"],
    ],
  },
  {
    file: "engines/roots/prune/step_slopes.ts",
    tests: PRUNING,
    entries: [
      ["the remainder of a power", "k), «remainder»)", "ZERO"],
      ["the second order of a product", "byRight: «a» }", "s"],
      ["the second order of a quotient", "div(ONE, «b»)", "t"],
      [
        "the variation of a derivative",
        "«RULES[name](a, image)»",
        "RULES[name](middle, INTERVALS.functions[name](middle))",
      ],
    ],
  },
  {
    file: "engines/roots/prune/linear_model.ts",
    tests: PRUNING,
    entries: [
      ["the radius of a step's value", "this.#errors[i] = «radiusOf(range)»", HALF],
      ["the error of an operand", "«Math.abs(factor) * this.#errors[k]»", HALF],
      ["the rounding of a form", "+ «rounding» +", DROP],
      ["the radius of a slope", "«mulUp(radiusOf(slope), radiusOf(range))»", HALF],
      ["the radius of the Jacobian", "«radiusOf(scaled)»", DROP],
      ["the radius of the residual", "Float64Array.from(values, «radiusOf»)", "() => 0"],
    ],
  },
  {
    file: "engines/roots/prune/newton_step.ts",
    tests: PRUNING,
    entries: [
      ["the errors of the rows", "«Math.abs(y[i]) * errors[i]»", HALF],
      ["what the multipliers leave", "«Math.abs(rest)»", HALF],
      ["the rounding of the sums", "slack + «rounding»", DROP],
    ],
  },
  {
    file: "engines/roots/prune/shared_steps.ts",
    tests: PRUNING,
    entries: [["the radius of a constant", "«constant?.rad === 0»", "constant"]],
  },
  {
    file: "engines/roots/settle/ledger.ts",
    tests: [...SETTLING, ...SEARCH],
    entries: [
      ["the way from a box to its root", "«hullOf(box, root.box)»", "root.box"],
      ["a root that is listed already", "if («known» ||", "false"],
      [
        "uniqueness in a root's own box",
        "«!pieces.every((piece) => isInjectiveOn(piece, box))»",
        "false",
      ],
    ],
  },
  {
    file: "engines/roots/settle/boundary.ts",
    tests: [...SETTLING, ...SEARCH],
    entries: [
      ["the radius of a root inside", "«margin.lo» >= 0", "margin.hi"],
      ["the radius of a root outside", "«margin.hi» < 0", "margin.lo"],
      ["the residual of an exact root", "«f.every(isZero)»", "true"],
      ["the equations on a face", "«isZero(f[i])»", "true"],
      ["the derivative across a face", "? pinned : «null»", "pinned"],
    ],
  },
];
export default targets;
