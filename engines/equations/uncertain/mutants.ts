/** The mutants of the bounds in this folder (CONTRIBUTING.md, "Mutation"). */
import { DROP, HALF, type Target } from "../../../scripts/mutate/mutant.ts";

const tests = ["engines/equations/uncertain/deviations_test.ts"];
const HALVED = "scaledUp($&, 0.5)";

const targets: Target[] = [
  {
    file: "engines/equations/uncertain/form.ts",
    tests,
    entries: [
      ["the remainder of a product", "«this.terms.length > 0» && other", "false"],
      ["the remainder of an inverse", "if («terms.length > 0») terms.push", "false"],
      ["the inverses of all members", "inverse(«ball.widen(this.center, f)»)", "this.center"],
    ],
  },
  {
    file: "engines/equations/uncertain/size.ts",
    tests,
    entries: [
      ["the norm of a product", "«Math.min(mulUp(f2, g.norm), mulUp(f.norm, g2))»", HALF],
      ["the underflow of squares", "«cols * ETA»", DROP],
      ["an image by entries", "Math.min(«re[i]»,", HALF],
      ["an image by norms", "«mulUp(rowNorms[i], delta.norm)»", HALF],
      ["the gain", "«norm2Up(g, NORM_SLACK)»", HALF],
      ["the weighted norm of a box", "«sized(quotients).norm»", HALF],
    ],
  },
  {
    file: "engines/equations/uncertain/response.ts",
    tests,
    entries: [
      ["the conjugate as a source of its own", "&& «source.isComplex»", "false"],
      ["the residual at the midpoints", "let sum = «found.offset»", "zeros(found.offset.rows, 1)"],
      ["its norm", "«sized(found.offset).norm»", HALF],
      ["the defect of the solve, by norms", "«roughNorm2Up(g)»", HALF],
    ],
  },
  {
    file: "engines/equations/uncertain/deviations.ts",
    tests,
    entries: [
      ["the rough deviation", "return sized(«sum»)", HALVED],
      ["the inclusion", "«isWithin(size, trial.get(form)!)»", "true"],
    ],
  },
  {
    file: "engines/equations/uncertain/majorants.ts",
    tests: ["engines/equations/uncertain/separable_test.ts"],
    entries: [
      ["the gain of a term", "«mulUp(gainUp(factors[0]), gainUp(factors[1]))»", HALF],
      ["the weights of a lump", "«divUp(1, w)»", HALF],
      ["the minor terms", "«major.length < sizes.length»", "false"],
      ["what the compression leaves", "subtract(«v», chain", "chain(mixing, rights)"],
    ],
  },
  {
    file: "engines/equations/uncertain/separable.ts",
    tests: ["engines/equations/uncertain/separable_test.ts"],
    entries: [
      [
        "the residual at the midpoints",
        "sized(«offset»)",
        "magnitude(BallMatrix.zeros(offset.rows, offset.cols))",
      ],
      ["an entry by norms", "«mulUp(gains.re[i * bound.cols + j], norm)»", HALF],
      ["the norm of an image", "«mulUp(gain, norm)»", HALF],
    ],
  },
  {
    file: "engines/equations/uncertain/sides.ts",
    tests,
    entries: [["the spread of a side", "-«spread»)", HALF]],
  },
];
export default targets;
