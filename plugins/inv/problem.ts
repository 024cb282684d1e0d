import type { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { copiesOf, defineProblem, type Problem, squareOperand } from "../../core/plugin/mod.ts";

/** A square matrix. */
export interface InvInput {
  readonly a: BallMatrix;
}

const inv: Problem<InvInput> = defineProblem({
  name: "inv",
  summary: "the inverse",
  equation: "AX = I",
  operands: [{ name: "A", summary: "a square matrix" }],
  outputs: [{ name: "X", summary: "n×n" }],
  claims: {},
  prepare: (given): InvInput => ({ a: squareOperand(given, "A") }),
  size: ({ a }): number => a.rows,
  memory: ({ a }): number => copiesOf(16, a),
});
export default inv;
