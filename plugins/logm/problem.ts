import type { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { copiesOf, defineProblem, type Problem, squareOperand } from "../../core/plugin/mod.ts";

/** A square matrix. */
export interface LogmInput {
  readonly a: BallMatrix;
}

const logm: Problem<LogmInput> = defineProblem({
  name: "logm",
  summary: "the principal matrix logarithm",
  equation: "X = log A",
  operands: [{ name: "A", summary: "a square matrix" }],
  outputs: [{ name: "X", summary: "n×n" }],
  claims: { principal: "the eigenvalues of X have imaginary parts strictly between −π and π" },
  prepare: (given): LogmInput => ({ a: squareOperand(given, "A") }),
  size: ({ a }): number => a.rows,
  memory: ({ a }): number => copiesOf(24, a),
});
export default logm;
