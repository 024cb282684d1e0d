import type { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { copiesOf, defineProblem, operand, type Problem } from "../../core/plugin/mod.ts";

/** A matrix of any shape and any number of right-hand sides. */
export interface LstsqInput {
  readonly a: BallMatrix;
  readonly b: BallMatrix;
}

const lstsq: Problem<LstsqInput> = defineProblem({
  name: "lstsq",
  summary: "least squares for a tall matrix, least norm for a wide one",
  equation: "X = A⁺B",
  operands: [
    { name: "A", summary: "an m×n matrix of full rank" },
    { name: "B", summary: "the right-hand sides, one a column" },
  ],
  outputs: [{ name: "X", summary: "n rows, and the columns of B" }],
  claims: {},
  prepare(given): LstsqInput {
    const a = operand(given, "A");
    return { a, b: operand(given, "B", { rows: a.rows }) };
  },
  size: ({ a }): number => a.cols,
  memory: ({ a, b }): number => copiesOf(12, a, b),
});
export default lstsq;
