import { parseBall, parseRatio, type Ratio } from "../../core/ball/decimal/mod.ts";
import { fromRatio, inTwoDoubles } from "../../core/ball/long/mod.ts";
import { type BallMatrix, hadamard } from "../../core/ball/matrix/mod.ts";
import {
  copiesOf,
  defineProblem,
  InputError,
  param,
  type Problem,
  squareOperand,
} from "../../core/plugin/mod.ts";

/** The matrix whose exponential is wanted, already multiplied by the time. */
export interface ExpmInput {
  readonly a: BallMatrix;
}

function times(a: BallMatrix, text: string): BallMatrix {
  if (!parseBall(text)) {
    throw new InputError(`Cannot read the time "${text}": expected a finite decimal or fraction`);
  }
  const product = hadamard(inTwoDoubles(a), fromRatio(parseRatio(text) as Ratio));
  if (!product.isFinite()) throw new InputError(`The time ${text} times A overflows binary64`);
  return product;
}

const expm: Problem<ExpmInput> = defineProblem({
  name: "expm",
  summary: "the matrix exponential",
  equation: "X = exp(TA)",
  operands: [{ name: "A", summary: "a square matrix" }],
  lookalikes: Object.fromEntries(
    ["t", "T", "Ts", "dt", "h"].map((name) => [name, "a time step is given as --time NUMBER"]),
  ),
  options: { time: param.text("1", "the factor T: a decimal or fraction, taken exactly as typed") },
  outputs: [{ name: "X", summary: "n×n" }],
  claims: {},
  prepare(given, { time }): ExpmInput {
    const a = squareOperand(given, "A");
    return { a: time === "1" ? a : times(a, time) };
  },
  size: ({ a }): number => a.rows,
  memory: ({ a }): number => copiesOf(16, a),
});
export default expm;
