import { multiply, normFrobenius, subtract } from "../../core/linalg/arithmetic.ts";
import { squareOperand } from "../../core/plugin/operands.ts";
import { defineProblem, type Problem } from "../../core/plugin/types.ts";
import { encloseFromStart } from "../equations/enclose.ts";
import { type SqrtmInput, START, startOperand } from "../equations/inputs.ts";
import { condition } from "./condition.ts";
import { SQUARE_ROOT } from "./equation.ts";

export type { SqrtmInput };

const sqrtm: Problem<SqrtmInput> = defineProblem({
  name: "sqrtm",
  summary: "the principal square root, whose eigenvalues have positive real parts",
  equation: "X² = A",
  operands: [{ name: "A", summary: "a square matrix" }, START],
  distinguishedBy: ["principal"],
  wanted: "principal",
  prepare(given): SqrtmInput {
    const a = squareOperand(given, "A");
    return { a, start: startOperand(given, a.rows) };
  },
  encloseNear: (input, start) => encloseFromStart(SQUARE_ROOT, { ...input, start }),
  size: ({ a }): number => a.rows,
  residual: ({ a }, x): number => normFrobenius(subtract(multiply(x, x), a.mid)),
  condition,
});
export default sqrtm;
