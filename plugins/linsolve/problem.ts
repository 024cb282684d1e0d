import type { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { multiply, normFrobenius, subtract } from "../../core/linalg/dense/mod.ts";
import {
  copiesOf,
  defineProblem,
  operand,
  type Problem,
  squareOperand,
} from "../../core/plugin/mod.ts";

/** A square matrix and any number of right-hand sides. */
export interface LinsolveInput {
  readonly a: BallMatrix;
  readonly b: BallMatrix;
}

const linsolve: Problem<LinsolveInput> = defineProblem({
  name: "linsolve",
  summary: "a linear system with any number of right-hand sides",
  equation: "AX = B",
  operands: [
    { name: "A", summary: "a square matrix" },
    { name: "B", summary: "the right-hand sides, one a column" },
  ],
  outputs: [{ name: "X", summary: "of the shape of B" }],
  claims: {},
  prepare(given): LinsolveInput {
    const a = squareOperand(given, "A");
    return { a, b: operand(given, "B", { rows: a.rows }) };
  },
  size: ({ a }): number => a.rows,
  memory: ({ a, b }): number => copiesOf(8, a, b),
  residual: ({ a, b }, x): number => normFrobenius(subtract(multiply(a.mid, x), b.mid)),
});
export default linsolve;
