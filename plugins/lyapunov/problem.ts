import { negate } from "../../core/ball/matrix/mod.ts";
import { add, adjoint, multiply, normFrobenius, subtract } from "../../core/linalg/dense/mod.ts";
import {
  copiesOf,
  defineProblem,
  InputError,
  operand,
  type Problem,
  squareOperand,
} from "../../core/plugin/mod.ts";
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
    {
      name: "Q",
      summary: "n×n, in place of C = −Q, as in MATLAB's lyap",
      flag: "q",
      replaces: "C",
    },
  ],
  // SciPy's q is our C, and MATLAB's Q is −C: the name alone does not tell the sign.
  lookalikes: { Q: "for MATLAB's lyap(A, Q), which solves AX + XAᴴ + Q = 0, pass --q FILE" },
  outputs: [{ name: "X", summary: "n×n" }],
  claims: {},
  prepare(given): LyapunovInput {
    const a = squareOperand(given, "A");
    if (!given.matrices.Q) return { a, c: operand(given, "C", a) };
    if (given.matrices.C) throw new InputError("Give either C or Q, but not both");
    return { a, c: negate(operand(given, "Q", a)) };
  },
  size: ({ a }): number => a.rows,
  memory: ({ a, c }): number => copiesOf(30, a, c),
  residual: ({ a, c }, x): number =>
    normFrobenius(subtract(add(multiply(a.mid, x), multiply(x, adjoint(a.mid))), c.mid)),
  condition,
});
export default lyapunov;
