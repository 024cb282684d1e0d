import type { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { copiesOf, defineProblem, type Problem, squareOperand } from "../../core/plugin/mod.ts";

/** A square matrix. */
export interface SinmInput {
  readonly a: BallMatrix;
}

const sinm: Problem<SinmInput> = defineProblem({
  name: "sinm",
  summary: "the matrix sine",
  equation: "X = sin A",
  operands: [{ name: "A", summary: "a square matrix" }],
  outputs: [{ name: "X", summary: "n×n" }],
  claims: {},
  prepare: (given): SinmInput => ({ a: squareOperand(given, "A") }),
  size: ({ a }): number => a.rows,
  memory: ({ a }): number => copiesOf(24, a),
});
export default sinm;
