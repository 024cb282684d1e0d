/**
 * Balanced systems, whose Gramians are known. With Σ > 0 diagonal, K skew-Hermitian and C = Bᴴ, the
 * pencil (K − BBᴴ/2, Σ) has both Gramians Σ⁻¹, and the Hankel singular values 1. Without E, the
 * matrix (K − BBᴴ/2)Σ has the Gramian Σ⁻¹ for B, and Σ for C = BᴴΣ.
 */
import {
  addIdentity,
  addScaled,
  adjoint,
  diagonal,
  fromBlocks,
  identity,
  indices,
  multiply,
  scale,
  subtract,
  tabulate,
} from "../../core/linalg/dense/mod.ts";
import type { Cases } from "../../core/plugin/mod.ts";
import { type Built, casesOf, type MatrixSampler } from "../../engines/equations/mod.ts";
import gram from "./problem.ts";

/** Σ has the entries 1, 2 and 3, so that 6Σ⁻¹ has integers. */
const DIVISOR = 6;

function continuous({ n, general }: MatrixSampler): Built {
  const weights = indices(n).map((i) => 1 + i % 3), sigma = diagonal(weights), k = general();
  const B = fromBlocks([[general(), scale(identity(n), 2)]]);
  const core = addScaled(subtract(k, adjoint(k)), -0.5, multiply(B, adjoint(B)));
  const common = { solution: diagonal(weights.map((w) => DIVISOR / w)), divisor: DIVISOR };
  if (n === 1 || n > 4) return { ...common, operands: { A: multiply(core, sigma), B } };
  return {
    ...common,
    operands: { A: core, B, C: adjoint(B), E: sigma },
    options: { hankel: true, observability: n === 4 },
    extras: { hankel: tabulate(1, n, () => DIVISOR) },
  };
}

/** A delay line, whose Gramian is the sum of n terms. */
function discrete({ n, general }: MatrixSampler): Built {
  const A = tabulate(n, n, (i, j) => Number(j === i + 1)), B = addIdentity(general(), 2);
  const first = multiply(B, adjoint(B));
  const solution = indices(n).reduce(
    (w) => addScaled(first, 1, multiply(multiply(A, w), adjoint(A))),
    first,
  );
  return { operands: { A, B }, options: { discrete: true }, solution };
}

const cases: Cases = casesOf(gram, (sampler) => (sampler.n === 2 ? discrete : continuous)(sampler));
export default cases;
