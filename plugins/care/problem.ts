import { meets } from "../../core/ball/matrix/mod.ts";
import {
  add,
  adjoint,
  multiply,
  normFrobenius,
  shapeOf,
  subtract,
} from "../../core/linalg/dense/mod.ts";
import { copiesOf, defineProblem, type Problem } from "../../core/plugin/mod.ts";
import { CROSS_TERM, DESCRIPTOR, samplingTimes } from "../../engines/control/mod.ts";
import { encloseFromStart, START } from "../../engines/equations/mod.ts";
import type { CareInput } from "./input.ts";
import { condition } from "./machinery/condition.ts";
import { RICCATI } from "./machinery/equation.ts";
import { gainOf, prepareCare } from "./machinery/prepare.ts";

export type { CareInput };

const care: Problem<CareInput> = defineProblem({
  name: "care",
  summary: "the stabilizing solution of a continuous-time algebraic Riccati equation",
  equation: "AᴴX + XA − XGX + Q = 0",
  operands: [
    { name: "A", summary: "n×n" },
    { name: "G", summary: "n×n, Hermitian" },
    { name: "Q", summary: "n×n, Hermitian, and may be indefinite" },
    { name: "B", summary: "n×m, in place of G = BR⁻¹Bᴴ", flag: "b", replaces: "G" },
    { name: "R", summary: "m×m, Hermitian, with B; the identity if left out", flag: "r" },
    START,
    CROSS_TERM,
    DESCRIPTOR,
  ],
  outputs: [{ name: "X", summary: "n×n, Hermitian" }, {
    name: "gain",
    summary: "K = R⁻¹(BᴴXE + Sᴴ), if B is given",
    optional: true,
  }],
  claims: {
    stabilizing:
      "every eigenvalue of A − GX, or of the pencil (A − BK, E), has a negative real part",
  },
  forms: [["A", "B", "Q", "R"]],
  lookalikes: samplingTimes("for a system in discrete time use dare"),
  distinguishedBy: ["stabilizing"],
  wanted: "stabilizing",
  prepare: prepareCare,
  encloseNear: (input, start) => encloseFromStart(RICCATI, { ...input, start }),
  size: ({ a }): number => a.rows,
  memory: ({ a, q }): number => copiesOf(40, a, q),
  residual({ a, g, q }, x): number {
    const closedLoop = subtract(a.mid, multiply(g.mid, x));
    return normFrobenius(add(add(multiply(adjoint(a.mid), x), multiply(x, closedLoop)), q.mid));
  },
  condition,
  refute(input, { value, extras }): string | undefined {
    if (!extras?.gain) return;
    const gain = gainOf(input)?.(value)?.gain;
    if (!gain) return "it has a gain, but B was not given";
    if (shapeOf(gain) !== shapeOf(extras.gain) || !meets(gain, extras.gain)) {
      return "its gain does not meet that of its X";
    }
  },
});
export default care;
