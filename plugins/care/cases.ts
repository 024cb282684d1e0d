import {
  add,
  addIdentity,
  addScaled,
  adjoint,
  multiply,
  scale,
  subtract,
} from "../../core/linalg/dense/mod.ts";
import type { Cases } from "../../core/plugin/mod.ts";
import { type Built, casesOf, type MatrixSampler } from "../../engines/equations/mod.ts";
import care from "./problem.ts";

/** The solution Y/3, which no double holds, is drawn with its stable closed loop A − GX. */
export function build({ dominant, general, hermitian, n }: MatrixSampler): Built {
  const b = general(), g = multiply(b, adjoint(b)), y = addIdentity(hermitian(), 2 * n);
  const a = subtract(multiply(g, y), dominant()), half = multiply(y, a);
  const Q = subtract(multiply(y, multiply(g, y)), add(half, adjoint(half)));
  const start = addScaled(scale(y, 1 / 3), 1 / 4096, hermitian());
  return { operands: { A: scale(a, 3), G: scale(g, 9), Q, start }, solution: y, divisor: 3 };
}

const cases: Cases = casesOf(care, build);
export default cases;
