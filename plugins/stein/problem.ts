import { add, adjoint, type Matrix, multiply, normFrobenius } from "../../core/linalg/dense/mod.ts";
import { schur } from "../../core/linalg/schur/mod.ts";
import { sensitivity, steinInverse } from "../../core/linalg/sylvester/mod.ts";
import {
  type Condition,
  copiesOf,
  defineProblem,
  InputError,
  operand,
  type Problem,
  squareOperand,
} from "../../core/plugin/mod.ts";
import { steinResidual } from "../../engines/classical/mod.ts";
import type { SteinInput } from "../../engines/control/mod.ts";

/** A change Z of A changes the residual by ZXAᴴ + AXZᴴ. */
function condition({ a, c }: SteinInput, x: Matrix): Condition {
  const form = schur(a.mid), right = multiply(x, adjoint(a.mid)), left = multiply(a.mid, x);
  const effect = {
    apply: (z: Matrix): Matrix => add(multiply(z, right), multiply(left, adjoint(z))),
    adjoint: (y: Matrix): Matrix => add(multiply(y, adjoint(right)), multiply(adjoint(y), left)),
  };
  const { value, kind, parts } = sensitivity(steinInverse(form), x, {
    A: { operand: a.mid, effect },
    C: { operand: c.mid },
  });
  return { value, kind, parts };
}

const stein: Problem<SteinInput> = defineProblem({
  name: "stein",
  summary: "the solution of a discrete-time Lyapunov equation",
  equation: "X − AXAᴴ = C",
  operands: [
    { name: "A", summary: "n×n" },
    { name: "C", summary: "n×n, and need not be Hermitian" },
    { name: "Q", summary: "C by the name that it has in a model", flag: "q", replaces: "C" },
  ],
  lookalikes: {
    B: "the right side is C or Q; for BBᴴ use gram --discrete",
    E: "this equation has no descriptor matrix; gram --discrete takes one",
  },
  outputs: [{ name: "X", summary: "n×n" }],
  claims: {},
  prepare(given): SteinInput {
    const a = squareOperand(given, "A"), { C, Q } = given.matrices;
    if (Q && C?.rows === a.rows && C.cols === a.rows) {
      throw new InputError(
        "Both C and Q could be the right side; name the one, as in FILE:A FILE:Q",
      );
    }
    return { a, c: operand(given, Q ? "Q" : "C", a) };
  },
  size: ({ a }): number => a.rows,
  memory: ({ a, c }): number => copiesOf(35, a, c),
  residual: ({ a, c }, x): number => normFrobenius(steinResidual(a.mid, c.mid, x)),
  condition,
});
export default stein;
