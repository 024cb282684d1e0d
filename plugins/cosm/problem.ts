import type { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { copiesOf, defineProblem, type Problem, squareOperand } from "../../core/plugin/mod.ts";

/** A square matrix. */
export interface CosmInput {
  readonly a: BallMatrix;
}

const cosm: Problem<CosmInput> = defineProblem({
  name: "cosm",
  summary: "the matrix cosine",
  equation: "X = cos A",
  operands: [{ name: "A", summary: "a square matrix" }],
  outputs: [{ name: "X", summary: "n×n" }],
  claims: {},
  prepare: (given): CosmInput => ({ a: squareOperand(given, "A") }),
  size: ({ a }): number => a.rows,
  memory: ({ a }): number => copiesOf(24, a),
});
export default cosm;
