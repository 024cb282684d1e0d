import { multiply, normFrobenius, subtract } from "../../core/linalg/dense/mod.ts";
import { copiesOf, defineProblem, type Problem, squareOperand } from "../../core/plugin/mod.ts";
import { encloseFromStart, START, startOperand } from "../../engines/equations/mod.ts";
import type { SqrtmInput } from "./input.ts";
import { condition } from "./machinery/condition.ts";
import { SQUARE_ROOT } from "./machinery/equation.ts";

export type { SqrtmInput };

const sqrtm: Problem<SqrtmInput> = defineProblem({
  name: "sqrtm",
  summary: "the principal square root, whose eigenvalues have positive real parts",
  equation: "X² = A",
  operands: [{ name: "A", summary: "a square matrix" }, START],
  outputs: [{ name: "X", summary: "n×n" }],
  claims: { principal: "every eigenvalue of X has a positive real part" },
  distinguishedBy: ["principal"],
  wanted: "principal",
  prepare(given): SqrtmInput {
    const a = squareOperand(given, "A");
    return { a, start: startOperand(given, a.rows) };
  },
  encloseNear: (input, start) => encloseFromStart(SQUARE_ROOT, { ...input, start }),
  size: ({ a }): number => a.rows,
  memory: ({ a }): number => copiesOf(30, a),
  residual: ({ a }, x): number => normFrobenius(subtract(multiply(x, x), a.mid)),
  condition,
});
export default sqrtm;
