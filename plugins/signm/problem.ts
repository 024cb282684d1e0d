import type { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { copiesOf, defineProblem, type Problem, squareOperand } from "../../core/plugin/mod.ts";

/** A square matrix. */
export interface SignmInput {
  readonly a: BallMatrix;
}

const signm: Problem<SignmInput> = defineProblem({
  name: "signm",
  summary: "the matrix sign function",
  equation: "X = sign A = A(A²)^(−1/2)",
  operands: [{ name: "A", summary: "a square matrix" }],
  outputs: [{ name: "X", summary: "n×n" }],
  claims: {},
  prepare: (given): SignmInput => ({ a: squareOperand(given, "A") }),
  size: ({ a }): number => a.rows,
  memory: ({ a }): number => copiesOf(24, a),
});
export default signm;
