import { BallMatrix, meets } from "../../core/ball/matrix/mod.ts";
import { normFrobenius, shapeOf } from "../../core/linalg/dense/mod.ts";
import {
  copiesOf,
  defineProblem,
  operand,
  type Problem,
  squareOperand,
} from "../../core/plugin/mod.ts";
import {
  CROSS_TERM,
  DESCRIPTOR,
  descriptorOperand,
  hermitianOperand,
  SAMPLED,
} from "../../engines/control/mod.ts";
import { START, startOperand } from "../../engines/equations/mod.ts";
import type { DareInput } from "./input.ts";
import { condition } from "./machinery/condition.ts";
import { residualOf } from "./machinery/judge.ts";
import { encloseNear, gainOn } from "./machinery/routes.ts";

const dare: Problem<DareInput> = defineProblem({
  name: "dare",
  summary: "the stabilizing solution of a discrete-time algebraic Riccati equation",
  equation: "AᴴXA − EᴴXE − (AᴴXB + S)(R + BᴴXB)⁻¹(BᴴXA + Sᴴ) + Q = 0",
  operands: [
    { name: "A", summary: "n×n, and may be singular", aliases: SAMPLED.A },
    { name: "B", summary: "n×m", aliases: SAMPLED.B },
    { name: "Q", summary: "n×n, Hermitian, and may be indefinite" },
    { name: "R", summary: "m×m, Hermitian, and may be singular" },
    CROSS_TERM,
    DESCRIPTOR,
    START,
  ],
  outputs: [
    { name: "X", summary: "n×n, Hermitian" },
    { name: "gain", summary: "K = (R + BᴴXB)⁻¹(BᴴXA + Sᴴ)" },
    { name: "radius", summary: "the spectral radius of the closed loop E⁻¹(A − BK)" },
  ],
  claims: { stabilizing: "every eigenvalue of the closed loop has a modulus below 1" },
  distinguishedBy: ["stabilizing"],
  wanted: "stabilizing",
  prepare(given): DareInput {
    const a = squareOperand(given, "A"), n = a.rows, b = operand(given, "B", { rows: n });
    return {
      a,
      b,
      q: hermitianOperand(given, "Q", n),
      r: hermitianOperand(given, "R", b.cols),
      s: given.matrices.S ? operand(given, "S", b) : BallMatrix.zeros(n, b.cols),
      e: descriptorOperand(given, n),
      start: startOperand(given, n),
    };
  },
  encloseNear,
  size: ({ a }): number => a.rows,
  memory: ({ a, b, r }): number => copiesOf(60, a, b, r),
  residual: (input, x): number => normFrobenius(residualOf(input, x)),
  condition,
  refute(input, { value, extras }): string | undefined {
    const gain = gainOn(input, value);
    if (extras?.gain && (shapeOf(gain) !== shapeOf(extras.gain) || !meets(gain, extras.gain))) {
      return "its gain does not meet that of its X";
    }
  },
});
export default dare;
