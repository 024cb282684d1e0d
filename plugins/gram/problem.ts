import { adjoint, type BallMatrix } from "../../core/ball/matrix/mod.ts";
import {
  copiesOf,
  defineProblem,
  type Operand,
  operand,
  param,
  type Problem,
  squareOperand,
} from "../../core/plugin/mod.ts";
import {
  DESCRIPTOR,
  descriptorOperand,
  DISCRETE,
  type Driven,
  dualOf,
  SAMPLED,
  samplingTimes,
} from "../../engines/control/mod.ts";

/** The system whose controllability Gramian is asked for, which may be the dual of the user's. */
export interface GramInput {
  readonly system: Driven;
  /** Its output matrix, if the Hankel singular values are asked for. Those of the dual are the same. */
  readonly c?: BallMatrix;
}

const A: Operand = { name: "A", summary: "n×n, stable", aliases: SAMPLED.A };
const B: Operand = {
  name: "B",
  summary: "n×m; with --observability, C takes its place",
  aliases: SAMPLED.B,
};
const C: Operand = { name: "C", summary: "p×n, for --observability and --hankel" };

const gram: Problem<GramInput> = defineProblem({
  name: "gram",
  summary: "a Gramian of a stable system, and its Hankel singular values",
  equation: "AWEᴴ + EWAᴴ + BBᴴ = 0",
  operands: [A, B, { ...C, flag: "c" }, DESCRIPTOR],
  signature({ observability, hankel, discrete }): Pick<Problem, "operands" | "lookalikes"> {
    const needed = hankel ? [B, C] : observability ? [C] : [B];
    return {
      operands: [A, ...needed, DESCRIPTOR],
      lookalikes: discrete ? {} : samplingTimes("for a system in discrete time pass --discrete"),
    };
  },
  options: {
    observability: param.boolean(false, "solve AᴴWE + EᴴWA + CᴴC = 0 in its place"),
    discrete: DISCRETE,
    hankel: param.boolean(false, "also enclose the Hankel singular values, from A B C"),
  },
  outputs: [
    { name: "W", summary: "n×n, Hermitian and positive semidefinite" },
    { name: "hankel", summary: "one row, descending", option: "hankel" },
  ],
  claims: { stable: "every mode has Re λ < 0, or in discrete time |λ| < 1" },
  prepare(given, { observability, discrete, hankel }): GramInput {
    const a = squareOperand(given, "A"), n = a.rows;
    const dynamics = { a, e: descriptorOperand(given, n), discrete: Boolean(discrete) };
    const b = (): BallMatrix => operand(given, "B", { rows: n });
    const c = (): BallMatrix => operand(given, "C", { cols: n });
    return observability
      ? { system: dualOf(dynamics, c()), c: hankel ? adjoint(b()) : undefined }
      : { system: { ...dynamics, b: b() }, c: hankel ? c() : undefined };
  },
  size: ({ system }): number => system.a.rows,
  memory: ({ system, c }): number => copiesOf(c ? 80 : 35, system.a),
});
export default gram;
