import {
  add,
  addIdentity,
  addScaled,
  multiply,
  scale,
  subtract,
} from "../../core/linalg/arithmetic.ts";
import { adjoint } from "../../core/linalg/matrix.ts";
import type { Cases } from "../../core/plugin/types.ts";
import { type Built, casesOf, type Source } from "../equations/known.ts";
import care from "./problem.ts";

/** The solution Y/3, which no double holds, is drawn with its stable closed loop A − GX. */
export function build({ dominant, general, hermitian, n }: Source): Built {
  const b = general(), g = multiply(b, adjoint(b)), y = addIdentity(hermitian(), 2 * n);
  const a = subtract(multiply(g, y), dominant()), half = multiply(y, a);
  const Q = subtract(multiply(y, multiply(g, y)), add(half, adjoint(half)));
  const start = addScaled(scale(y, 1 / 3), 1 / 4096, hermitian());
  return { operands: { A: scale(a, 3), G: scale(g, 9), Q, start }, solution: y, divisor: 3 };
}

const cases: Cases = casesOf(care, build);
export default cases;
