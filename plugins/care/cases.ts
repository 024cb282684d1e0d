import {
  add,
  addIdentity,
  addScaled,
  adjoint,
  type Matrix,
  multiply,
  scale,
  subtract,
} from "../../core/linalg/dense/mod.ts";
import type { Cases } from "../../core/plugin/mod.ts";
import { type Built, casesOf, type MatrixSampler } from "../../engines/equations/mod.ts";
import care from "./problem.ts";

/** The solution Y/3, which no double holds, is drawn with its stable closed loop A − GX. */
function buildWith(b: Matrix, { dominant, hermitian, n }: MatrixSampler): Built {
  const g = multiply(b, adjoint(b)), y = addIdentity(hermitian(), 2 * n);
  const a = subtract(multiply(g, y), dominant()), half = multiply(y, a);
  const Q = subtract(multiply(y, multiply(g, y)), add(half, adjoint(half)));
  const start = addScaled(scale(y, 1 / 3), 1 / 4096, hermitian());
  return { operands: { A: scale(a, 3), G: scale(g, 9), Q, start }, solution: y, divisor: 3 };
}

/** An equation that is given by G. */
export function build(sampler: MatrixSampler): Built {
  return buildWith(sampler.general(), sampler);
}

/** An equation that is given by B, with R = I, and so has a gain. */
function buildWithGain(sampler: MatrixSampler): Built {
  const b = sampler.general(), built = buildWith(b, sampler), B = scale(b, 3);
  const { G: _, ...operands } = built.operands, gain = multiply(adjoint(B), built.solution);
  return { ...built, operands: { ...operands, B }, extras: { gain } };
}

/** The same with S and E, which turn A into AE + BSᴴ, Q into EᴴQE + SSᴴ, and K into KE + Sᴴ. */
function buildGeneral(sampler: MatrixSampler): Built {
  const built = buildWithGain(sampler), { A, B, Q } = built.operands;
  const S = sampler.general(), E = addIdentity(sampler.contraction(), 1), back = adjoint(S);
  const general = {
    A: add(multiply(A, E), multiply(B, back)),
    Q: add(multiply(adjoint(E), multiply(Q, E)), multiply(S, back)),
  };
  const gain = addScaled(multiply(built.extras!.gain, E), 3, back);
  return { ...built, operands: { ...built.operands, ...general, S, E }, extras: { gain } };
}

const cases: Cases = casesOf(
  care,
  (sampler) => (sampler.n === 2 ? buildGeneral : sampler.n % 2 ? build : buildWithGain)(sampler),
);
export default cases;
