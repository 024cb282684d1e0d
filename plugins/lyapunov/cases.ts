import { add, adjoint, multiply, scale } from "../../core/linalg/dense/mod.ts";
import type { Cases } from "../../core/plugin/mod.ts";
import { type Built, casesOf, type MatrixSampler } from "../../engines/equations/mod.ts";
import lyapunov from "./problem.ts";

/** A is stable, and the solution is the Hermitian Y/3, which no double holds. */
export function build({ dominant, hermitian }: MatrixSampler): Built {
  const a = scale(dominant(), -1), y = hermitian(), half = multiply(a, y);
  return { operands: { A: scale(a, 3), C: add(half, adjoint(half)) }, solution: y, divisor: 3 };
}

const cases: Cases = casesOf(lyapunov, build);
export default cases;
