/** From a basis of the Hamiltonian's stable invariant subspace to X. */
import { type Matrix, normFrobenius, realPart, scale } from "../../../core/linalg/dense/mod.ts";
import { graphOfBasis } from "../../../core/linalg/factor/mod.ts";
import { hermitianPart } from "../../../core/linalg/hermitian/mod.ts";
import { type Approximation, failed, type Failure } from "../../../core/plugin/mod.ts";
import { conclude, formatScientific } from "../../../engines/classical/mod.ts";
import type { CareInput } from "../problem.ts";
import { equationOf, type Riccati, riccatiOf } from "./riccati.ts";

/** The bits by which ‖X‖ must differ from 1 for rescaling to help, and may without overflow. */
const RESCALING_BITS = { least: 4, most: 1000 };

/** The 2n×k matrix [U₁; U₂], and the steps that it took if they are counted. */
export interface Subspace {
  readonly basis: Matrix;
  readonly steps?: number;
}

/** Why an eigenvalue iteration on the Hamiltonian gave nothing. */
export const NO_CONVERGENCE = "the QR iteration on the Hamiltonian matrix does not converge";

/** The likely cause of any trouble in separating the Hamiltonian's spectrum. */
export const ON_AXIS = "the Hamiltonian matrix has eigenvalues on or near the imaginary axis";

/** X = U₂U₁⁻¹, made Hermitian, or why there is none. */
function solutionOf({ a, g, q }: Riccati, basis: Matrix): Matrix | string {
  const n = a.rows;
  if (basis.cols !== n) return `${ON_AXIS}: ${basis.cols} of its ${2 * n} are stable`;
  const x = graphOfBasis(basis);
  if (!x) return "the upper half of the stable basis is singular: (A, G) may not be stabilizable";
  return hermitianPart(a.im || g.im || q.im ? x : realPart(x));
}

/**
 * Solves by a method that finds the subspace. U₁ is ill conditioned if X is large, and U₂ is noise
 * if X is small: after a failure of that kind, the method runs once more, on the equation for X/‖X‖.
 */
export function bySubspace(
  input: CareInput,
  find: (riccati: Riccati) => Subspace | string,
): Approximation | Failure {
  const riccati = riccatiOf(input), { a, g, q } = riccati;
  const attempt = (unit: number): { outcome: Approximation | Failure; size: number } => {
    const found = find({ a, g: scale(g, unit), q: scale(q, 1 / unit) });
    if (typeof found === "string") return { outcome: failed(found), size: NaN };
    const x = solutionOf(riccati, found.basis), iterations = found.steps;
    if (typeof x === "string") return { outcome: failed(x, { iterations }), size: NaN };
    const notes = unit === 1
      ? undefined
      : [`Solved a second time, for X/${formatScientific(unit)}.`];
    const outcome = conclude(equationOf(riccati), scale(x, unit), { iterations, notes });
    return { outcome, size: normFrobenius(x) };
  };
  const { outcome, size } = attempt(1), bits = Math.abs(Math.log2(size));
  const retry = outcome.status === "failed" && bits > RESCALING_BITS.least &&
    bits < RESCALING_BITS.most;
  return retry ? attempt(2 ** Math.round(Math.log2(size))).outcome : outcome;
}
