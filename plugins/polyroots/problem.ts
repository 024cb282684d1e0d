import { type BallMatrix, magnitude, submatrix, transpose } from "../../core/ball/matrix/mod.ts";
import { defineProblem, InputError, operand, type Problem } from "../../core/plugin/mod.ts";
import { plotOfValues, SPECTRUM_CLAIMS } from "../../engines/eigen/mod.ts";

/** One row of at least two coefficients, highest power first. The first is not exactly zero. */
export interface PolyrootsInput {
  readonly p: BallMatrix;
}

const polyroots: Problem<PolyrootsInput> = defineProblem({
  name: "polyroots",
  summary: "all roots of a polynomial, with multiplicity",
  equation: "p(x) = 0",
  operands: [{ name: "P", summary: "the coefficients: one row, highest power first" }],
  outputs: [{
    name: "roots",
    summary: "one row: a disc for each root, with multiplicity",
    form: "multiset",
  }],
  claims: SPECTRUM_CLAIMS,
  prepare(given): PolyrootsInput {
    const p = given.matrices.P?.cols === 1
      ? transpose(operand(given, "P"))
      : operand(given, "P", { rows: 1 });
    const first = magnitude(p).re.findIndex((size) => size !== 0);
    if (first < 0) throw new InputError("Polynomial P is zero, so every number is a root");
    if (first === p.cols - 1) {
      throw new InputError("Polynomial P is constant, expected a degree of 1 or more");
    }
    return { p: submatrix(p, { row: 0, col: first, rows: 1, cols: p.cols - first }) };
  },
  size: ({ p }): number => p.cols - 1,
  plot: () => plotOfValues("roots"),
});
export default polyroots;
