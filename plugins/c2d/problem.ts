import { parseBall, parseRatio, type Ratio } from "../../core/ball/decimal/mod.ts";
import { fromRatio, inTwoDoubles } from "../../core/ball/long/mod.ts";
import { type BallMatrix, hadamard } from "../../core/ball/matrix/mod.ts";
import {
  copiesOf,
  defineProblem,
  InputError,
  operand,
  param,
  type Problem,
  squareOperand,
} from "../../core/plugin/mod.ts";
import {
  DESCRIPTOR,
  descriptorOperand,
  leftDivided,
  samplingTimes,
  SINGULAR_DESCRIPTOR,
} from "../../engines/control/mod.ts";

/** TE⁻¹A and TE⁻¹B: the system in units of the sampling time. */
export interface HoldInput {
  readonly a: BallMatrix;
  readonly b: BallMatrix;
}

function samplingTime(text: string): BallMatrix {
  if (text === "") throw new InputError("The sampling time is missing: give it as --time T");
  if (parseBall(text)) return fromRatio(parseRatio(text) as Ratio);
  throw new InputError(`Cannot read the time "${text}": expected a finite decimal or fraction`);
}

const c2d: Problem<HoldInput> = defineProblem({
  name: "c2d",
  summary: "a continuous-time system sampled with a zero-order hold",
  equation: "[A b; 0 I] ← exp(T·[A B; 0 0])",
  operands: [
    { name: "A", summary: "n×n, and may be singular" },
    { name: "B", summary: "n×m" },
    DESCRIPTOR,
  ],
  lookalikes: samplingTimes("the sampling time is the one given as --time"),
  options: {
    time: param.text("", "the sampling time T: a decimal or fraction, taken exactly as typed"),
  },
  outputs: [
    { name: "A", summary: "exp(TA)" },
    { name: "b", summary: "the input matrix: the integral of exp(tA)B from 0 to T" },
  ],
  claims: {},
  prepare(given, { time }): HoldInput {
    const dynamics = squareOperand(given, "A"), n = dynamics.rows, e = descriptorOperand(given, n);
    const [a, b] = [dynamics, operand(given, "B", { rows: n })].map((x) => {
      const quotient = leftDivided(e, inTwoDoubles(x));
      if (!quotient) throw new InputError(`Matrix ${SINGULAR_DESCRIPTOR}`);
      const product = hadamard(quotient, samplingTime(time));
      if (product.isFinite()) return product;
      throw new InputError(`The time ${time} times the system overflows binary64`);
    });
    return { a, b };
  },
  size: ({ a }): number => a.rows,
  memory: ({ a, b }): number => copiesOf(20, a, b),
});
export default c2d;
