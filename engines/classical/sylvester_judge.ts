/** The verdict on a direct solution of AX + XB = C. */
import {
  add,
  type Matrix,
  multiply,
  normFrobenius,
  subtract,
} from "../../core/linalg/dense/mod.ts";
import { type Approximation, failed, type Failure } from "../../core/plugin/mod.ts";
import { conclude, type FloatingEquation, formatScientific, termSize } from "./acceptance.ts";

/** A huge X has a small relative residual even if it leaves more than this share of C unexplained. */
const UNEXPLAINED = 0.01;
const SINGULAR = "the equation is singular to working precision";

/** A linear equation, with its constant term and the words for what makes it singular. */
interface LinearEquation extends Pick<FloatingEquation, "residual" | "scale"> {
  readonly constant: Matrix;
  readonly singularity: string;
}

/** X as an answer, or a failure if it is null or explains too little of the constant term. */
export function judgeLinear(equation: LinearEquation, x: Matrix | null): Approximation | Failure {
  if (!x) return failed(`${SINGULAR} (${equation.singularity}), or its solution overflows`);
  return conclude({
    ...equation,
    reject(_, residual): string | null {
      const share = residual / normFrobenius(equation.constant);
      return share > UNEXPLAINED
        ? `${SINGULAR}: the residual is ${formatScientific(share)} times ‖C‖`
        : null;
    },
  }, x);
}

/** `judgeLinear` for AX + XB = C. */
export function judge(
  [a, b, c]: readonly [Matrix, Matrix, Matrix],
  x: Matrix | null,
): Approximation | Failure {
  return judgeLinear({
    residual: (x) => subtract(add(multiply(a, x), multiply(x, b)), c),
    scale: (x) => termSize(a, x) + termSize(x, b) + termSize(c),
    constant: c,
    singularity: "two eigenvalues sum to zero",
  }, x);
}
