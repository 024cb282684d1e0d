import { add, multiply, normFrobenius, subtract } from "../../core/linalg/dense/mod.ts";
import {
  copiesOf,
  defineProblem,
  operand,
  type Problem,
  squareOperand,
} from "../../core/plugin/mod.ts";
import type { SylvesterInput } from "../../engines/equations/mod.ts";
import { condition } from "./machinery/condition.ts";

export type { SylvesterInput };

const sylvester: Problem<SylvesterInput> = defineProblem({
  name: "sylvester",
  summary: "the solution of a Sylvester equation",
  equation: "AX + XB = C",
  operands: [
    { name: "A", summary: "m×m" },
    { name: "B", summary: "n×n" },
    { name: "C", summary: "m×n" },
  ],
  outputs: [{ name: "X", summary: "m×n" }],
  claims: {},
  prepare(given): SylvesterInput {
    const a = squareOperand(given, "A"), b = squareOperand(given, "B");
    return { a, b, c: operand(given, "C", { rows: a.rows, cols: b.rows }) };
  },
  size: ({ a, b }): number => Math.max(a.rows, b.rows),
  memory: ({ a, b, c }): number => copiesOf(20, a, b, c),
  residual: ({ a, b, c }, x): number =>
    normFrobenius(subtract(add(multiply(a.mid, x), multiply(x, b.mid)), c.mid)),
  condition,
});
export default sylvester;
