import { add, multiply, normFrobenius } from "../../core/linalg/dense/mod.ts";
import {
  copiesOf,
  defineProblem,
  operand,
  type Problem,
  squareOperand,
} from "../../core/plugin/mod.ts";
import { encloseFromStart, START, startOperand } from "../../engines/equations/mod.ts";
import type { QmeInput } from "./input.ts";
import { condition } from "./machinery/condition.ts";
import { QUADRATIC } from "./machinery/equation.ts";

export type { QmeInput };

const qme: Problem<QmeInput> = defineProblem({
  name: "qme",
  summary: "a solvent of a quadratic matrix equation: near the start, else minimal, else any",
  equation: "AX² + BX + C = 0",
  operands: [
    { name: "A", summary: "n×n, and may be singular" },
    { name: "B", summary: "n×n" },
    { name: "C", summary: "n×n" },
    START,
  ],
  outputs: [{ name: "X", summary: "n×n" }],
  claims: { minimal: "its eigenvalues are smaller in modulus than all other latent roots" },
  lookalikes: { M: "for MX² + CX + K = 0, name the files in that order, the first as FILE" },
  distinguishedBy: ["minimal"],
  prepare(given): QmeInput {
    const a = squareOperand(given, "A"), start = startOperand(given, a.rows);
    return { a, b: operand(given, "B", a), c: operand(given, "C", a), start };
  },
  encloseNear: (input, start) => encloseFromStart(QUADRATIC, { ...input, start }),
  size: ({ a }): number => a.rows,
  memory: ({ a, b, c }): number => copiesOf(50, a, b, c),
  residual: ({ a, b, c }, x): number =>
    normFrobenius(add(multiply(add(multiply(a.mid, x), b.mid), x), c.mid)),
  condition,
});
export default qme;
