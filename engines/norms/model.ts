/** A model in state space, as a problem takes it. */
import { BallMatrix } from "../../core/ball/matrix/mod.ts";
import {
  type Given,
  type Operand,
  operand,
  type Problem,
  squareOperand,
} from "../../core/plugin/mod.ts";
import { DESCRIPTOR, descriptorOperand, DISCRETE, SAMPLED, samplingTimes } from "../control/mod.ts";

/** The transfer function C(sI − A)⁻¹B + D. */
export type Realization<M = BallMatrix> = Readonly<Record<"a" | "b" | "c" | "d", M>>;

/** Ex′ = Ax + Bu and y = Cx + Du, where x′ is the derivative, or in discrete time the next state. */
export interface Model extends Realization {
  /** Absent: the identity. */
  readonly e?: BallMatrix;
  readonly discrete: boolean;
}

const OPERANDS: readonly Operand[] = [
  { name: "A", summary: "n×n, stable", aliases: SAMPLED.A },
  { name: "B", summary: "n×m", aliases: SAMPLED.B },
  { name: "C", summary: "p×n" },
  { name: "D", summary: "p×m; zero if left out", flag: "d" },
  DESCRIPTOR,
];

/** D. As in MATLAB's `ss`, a single 0 stands for zeros of any shape. */
function feedthrough(given: Given, rows: number, cols: number): BallMatrix {
  const d = given.matrices.D;
  const isZero = !d || (d.rows * d.cols === 1 && d.isPoint() && !d.isComplex && d.mid.re[0] === 0);
  return isZero && !d?.low ? BallMatrix.zeros(rows, cols) : operand(given, "D", { rows, cols });
}

/** The members of a problem that takes a model. */
export const MODEL_PROBLEM: Pick<
  Problem<Model, { discrete: typeof DISCRETE }>,
  "operands" | "forms" | "signature" | "options" | "prepare" | "size"
> = {
  operands: OPERANDS,
  forms: [["A", "B", "C", "D"]],
  signature: ({ discrete }) => ({
    operands: OPERANDS,
    lookalikes: discrete ? {} : samplingTimes("for a system in discrete time pass --discrete"),
  }),
  options: { discrete: DISCRETE },
  prepare(given, { discrete }): Model {
    const a = squareOperand(given, "A"), n = a.rows;
    const b = operand(given, "B", { rows: n }), c = operand(given, "C", { cols: n });
    const d = feedthrough(given, c.rows, b.cols);
    return { a, b, c, d, e: descriptorOperand(given, n), discrete: Boolean(discrete) };
  },
  size: ({ a }): number => a.rows,
};

/** What both norms claim. */
export const STABLE = "every mode has Re λ < 0, or in discrete time |λ| < 1";
