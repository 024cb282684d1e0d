import { add, adjoint, multiply, normFrobenius, subtract } from "../../core/linalg/dense/mod.ts";
import { defineProblem, operand, type Problem, squareOperand } from "../../core/plugin/mod.ts";
import type { LyapunovInput } from "./input.ts";
import { condition } from "./machinery/condition.ts";

export type { LyapunovInput };

const lyapunov: Problem<LyapunovInput> = defineProblem({
  name: "lyapunov",
  summary: "the solution of a continuous-time Lyapunov equation",
  equation: "AX + XAᴴ = C",
  operands: [
    { name: "A", summary: "n×n" },
    { name: "C", summary: "n×n, and need not be Hermitian" },
  ],
  outputs: [{ name: "X", summary: "n×n" }],
  claims: {},
  prepare(given): LyapunovInput {
    const a = squareOperand(given, "A");
    return { a, c: operand(given, "C", a) };
  },
  size: ({ a }): number => a.rows,
  residual: ({ a, c }, x): number =>
    normFrobenius(subtract(add(multiply(a.mid, x), multiply(x, adjoint(a.mid))), c.mid)),
  condition,
});
export default lyapunov;
