import type { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { copiesOf, defineProblem, type Problem, squareOperand } from "../../core/plugin/mod.ts";

/** A square matrix. */
export interface DetInput {
  readonly a: BallMatrix;
}

const det: Problem<DetInput> = defineProblem({
  name: "det",
  summary: "the determinant",
  equation: "d = det A",
  operands: [{ name: "A", summary: "a square matrix" }],
  outputs: [{ name: "d", summary: "1×1" }],
  claims: {},
  prepare: (given): DetInput => ({ a: squareOperand(given, "A") }),
  size: ({ a }): number => a.rows,
  memory: ({ a }): number => copiesOf(10, a),
});
export default det;
