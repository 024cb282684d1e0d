import { addScaled, multiply } from "../../core/linalg/dense/mod.ts";
import type { Cases } from "../../core/plugin/mod.ts";
import { type Built, casesOf, type MatrixSampler } from "../../engines/equations/mod.ts";
import sqrtm from "./problem.ts";

/** The principal root is drawn and squared. */
export function build({ dominant, general }: MatrixSampler): Built {
  const x = dominant(), start = addScaled(x, 1 / 64, general());
  return { operands: { A: multiply(x, x), start }, solution: x };
}

const cases: Cases = casesOf(sqrtm, build);
export default cases;
