import { parseRatio, type Ratio } from "../../core/ball/decimal/mod.ts";
import type { BallMatrix } from "../../core/ball/matrix/mod.ts";
import {
  copiesOf,
  defineProblem,
  InputError,
  param,
  type Problem,
  squareOperand,
} from "../../core/plugin/mod.ts";

/** A square matrix and its exponent. */
export interface PowmInput {
  readonly a: BallMatrix;
  readonly power: Ratio;
}

const EXPECTED = "expected a finite decimal or fraction, such as 0.5 or 1/3";

const powm: Problem<PowmInput> = defineProblem({
  name: "powm",
  summary: "the principal matrix power",
  equation: "X = A^P = exp(P log A)",
  operands: [{ name: "A", summary: "a square matrix" }],
  options: {
    power: param.text(
      "",
      "the exponent P, required: a decimal or fraction, taken exactly as typed",
    ),
  },
  outputs: [{ name: "X", summary: "n×n" }],
  claims: { principal: "X is exp(P log A) with the principal logarithm, or P is an integer" },
  prepare(given, { power: text }): PowmInput {
    if (text === "") throw new InputError(`powm needs the option power (--power P): ${EXPECTED}`);
    const power = parseRatio(text);
    if (typeof power === "string") {
      throw new InputError(`Cannot read the power "${text}": ${EXPECTED}`);
    }
    return { a: squareOperand(given, "A"), power };
  },
  size: ({ a }): number => a.rows,
  memory: ({ a }): number => copiesOf(24, a),
});
export default powm;
