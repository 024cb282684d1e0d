import { add, multiply, scale } from "../../core/linalg/dense/mod.ts";
import type { Cases } from "../../core/plugin/mod.ts";
import { type Built, casesOf, type MatrixSampler } from "../../engines/equations/mod.ts";
import sylvester from "./problem.ts";

/** The solution is Y/3, which no double holds. */
export function build({ dominant, general }: MatrixSampler): Built {
  const a = dominant(), b = dominant(), y = general(), C = add(multiply(a, y), multiply(y, b));
  return { operands: { A: scale(a, 3), B: scale(b, 3), C }, solution: y, divisor: 3 };
}

const cases: Cases = casesOf(sylvester, build);
export default cases;
