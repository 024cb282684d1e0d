import {
  copiesOf,
  defineProblem,
  InputError,
  type Operand,
  operand,
  type Problem,
  squareOperand,
} from "../../core/plugin/mod.ts";
import {
  DESCRIPTOR,
  descriptorOperand,
  DISCRETE,
  SAMPLED,
  samplingTimes,
} from "../../engines/control/mod.ts";
import type { Loop } from "../../engines/stability/mod.ts";

const OPERANDS: readonly Operand[] = [
  { name: "A", summary: "n×n", aliases: SAMPLED.A },
  { name: "B", summary: "n×m, with a gain", flag: "b", aliases: SAMPLED.B },
  {
    name: "K",
    summary: "m×n: the gain, which closes the loop as A − BK",
    flag: "gain",
    aliases: ["extras.gain"],
  },
  DESCRIPTOR,
];
/** A model's K may as well be a stiffness, and the open loop may be what is asked about. */
const UNASKED_GAIN = { K: "for the closed loop A − BK pass --gain FILE" };

const stability: Problem<Loop> = defineProblem({
  name: "stability",
  summary: "whether a matrix or closed loop is stable, with its spectral abscissa or radius",
  equation: "max Re λ, or max |λ| in discrete time",
  operands: OPERANDS,
  forms: [["A", "B", "K"]],
  signature: ({ discrete }): Pick<Problem, "operands" | "lookalikes"> => ({
    operands: OPERANDS,
    lookalikes: {
      ...UNASKED_GAIN,
      ...discrete ? {} : samplingTimes("for a system in discrete time pass --discrete"),
    },
  }),
  options: { discrete: DISCRETE },
  outputs: [{ name: "X", summary: "1×1: the spectral abscissa, or with --discrete the radius" }],
  claims: {
    stable: "every eigenvalue has Re λ < 0, or in discrete time |λ| < 1",
    unstable: "an eigenvalue has Re λ > 0, or in discrete time |λ| > 1",
  },
  prepare(given, { discrete }): Loop {
    const a = squareOperand(given, "A"), n = a.rows;
    const open = { a, e: descriptorOperand(given, n), discrete: Boolean(discrete) };
    if (!given.matrices.K) return open;
    if (!given.matrices.B) throw new InputError("Matrix B is missing, which the gain K needs");
    const b = operand(given, "B", { rows: n });
    return { ...open, feedback: { b, k: operand(given, "K", { rows: b.cols, cols: n }) } };
  },
  size: ({ a }): number => a.rows,
  memory: ({ a }): number => copiesOf(30, a),
});
export default stability;
