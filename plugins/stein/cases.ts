import { adjoint, multiply, scale, subtract } from "../../core/linalg/dense/mod.ts";
import type { Cases } from "../../core/plugin/mod.ts";
import { casesOf } from "../../engines/equations/mod.ts";
import stein from "./problem.ts";

/** For odd orders A is unstable and X not Hermitian. */
const cases: Cases = casesOf(stein, ({ n, general, dominant, hermitian, contraction }) => {
  const [A, x] = n % 2 ? [scale(dominant(), 2), general()] : [contraction(), hermitian()];
  return { operands: { A, C: subtract(x, multiply(multiply(A, x), adjoint(A))) }, solution: x };
});
export default cases;
