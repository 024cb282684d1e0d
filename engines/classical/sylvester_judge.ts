/** The verdict on a direct solution of AX + XB = C. */
import {
  add,
  type Matrix,
  multiply,
  normFrobenius,
  subtract,
} from "../../core/linalg/dense/mod.ts";
import { type Approximation, failed, type Failure } from "../../core/plugin/mod.ts";
import { conclude, formatScientific, termSize } from "./acceptance.ts";

/** A huge X has a small relative residual even if it leaves more than this share of C unexplained. */
const UNEXPLAINED = 0.01;
const SINGULAR = "the equation is singular to working precision";

/** X as an answer, or a failure if it is null or explains too little of C. */
export function judge(
  [a, b, c]: readonly [Matrix, Matrix, Matrix],
  x: Matrix | null,
): Approximation | Failure {
  if (!x) return failed(`${SINGULAR} (two eigenvalues sum to zero), or its solution overflows`);
  return conclude({
    residual: (x) => subtract(add(multiply(a, x), multiply(x, b)), c),
    scale: (x) => termSize(a, x) + termSize(x, b) + termSize(c),
    reject(_, residual): string | null {
      const share = residual / normFrobenius(c);
      return share > UNEXPLAINED
        ? `${SINGULAR}: the residual is ${formatScientific(share)} times ‖C‖`
        : null;
    },
  }, x);
}
