import { addIdentity, addScaled, multiply, scale, subtract } from "../../core/linalg/dense/mod.ts";
import type { Cases } from "../../core/plugin/mod.ts";
import { type Built, casesOf, type MatrixSampler } from "../../engines/equations/mod.ts";
import qme from "./problem.ts";

/** The minimal solvent X = Y/3, from the factors (λA + T)(λI − X) with T far larger than AX. */
export function build({ dominant, general, n }: MatrixSampler): Built {
  const a = dominant(), y = general(), t = multiply(a, addIdentity(general(), 8 * n));
  const B = scale(subtract(t, multiply(a, y)), 3), C = scale(multiply(t, y), -1);
  const start = addScaled(scale(y, 1 / 3), 1 / 64, general());
  return { operands: { A: scale(a, 9), B, C, start }, solution: y, divisor: 3 };
}

const cases: Cases = casesOf(qme, build);
export default cases;
