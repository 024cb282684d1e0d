/**
 * Byers's method for G = ±bbᴴ. In a basis where b is a multiple of e₁ and A is Hessenberg, the
 * Hamiltonian matrix has the form that the Hamiltonian QR algorithm keeps.
 */
import {
  adjoint,
  EPSILON,
  fromBlocks,
  indices,
  type Matrix,
  maxAbs,
  modulusAt,
  multiply,
  pick,
  scale,
  squareAt,
  submatrix,
  subtract,
  toComplex,
  zeros,
} from "../../../core/linalg/dense/mod.ts";
import { hessenberg } from "../../../core/linalg/factor/mod.ts";
import { defineMethod, type Method } from "../../../core/plugin/mod.ts";
import { hamiltonianStableBasis } from "../machinery/hamiltonian.ts";
import { type Riccati, riccatiOf } from "../machinery/riccati.ts";
import { bySubspace, ON_AXIS, type Subspace } from "../machinery/subspace.ts";
import care, { type CareInput } from "../problem.ts";

/** What rounding may leave of a G of rank one after bbᴴ is taken off, beside its largest entry. */
const RANK_TOLERANCE = 64 * EPSILON;

/** The b and sign with G = sign·bbᴴ, if G has rank one at most. */
function factorInput(g: Matrix): { b: Matrix; sign: number } {
  const n = g.rows, weight = (k: number): number => Math.abs(g.re[k * n + k]);
  const col = indices(n).reduce((best, k) => weight(k) > weight(best) ? k : best);
  const column = submatrix(g, { row: 0, col, rows: n, cols: 1 });
  return {
    b: scale(column, 1 / Math.sqrt(weight(col) || 1)),
    sign: Math.sign(g.re[col * n + col]),
  };
}

function hasSingleInput(input: CareInput): true | string {
  const { g } = riccatiOf(input), { b, sign } = factorInput(g);
  const rest = subtract(g, scale(multiply(b, adjoint(b)), sign));
  return maxAbs(rest) <= RANK_TOLERANCE * maxAbs(g) || "it needs a single input: G of rank one";
}

function stableSymplecticVectors({ a, g, q }: Riccati): Subspace | string {
  const n = a.rows, { b, sign } = factorInput(g), none = zeros(n, n);
  const bordered = hessenberg(fromBlocks([[zeros(1, 1), zeros(1, n)], [b, a]]));
  const u = squareAt(bordered.q, [1, n + 1]), h = squareAt(bordered.h, [1, n + 1]);
  const reversed = indices(n).reverse(), v = pick(u, indices(n), reversed), corner = zeros(n, n);
  corner.re[n - 1] = -sign * modulusAt(bordered.h, n + 1) ** 2;
  const t = fromBlocks([
    [
      scale(pick(adjoint(h), reversed, reversed), -1),
      scale(multiply(multiply(adjoint(v), q), u), -1),
    ],
    [corner, h],
  ]);
  const basis = fromBlocks([[none, u], [v, none]]);
  return hamiltonianStableBasis({ q: toComplex(basis), t: toComplex(t) }) ??
    `the Hamiltonian QR iteration does not converge: ${ON_AXIS}`;
}

const hamiltonianSchur: Method<CareInput> = defineMethod({
  problem: care,
  name: "hamiltonian-schur",
  kind: "approximation",
  summary: "Hamiltonian Schur form by unitary symplectic QR steps, for a single input",
  citation: "Byers 1986; Mahmood 1990, 5.2.3",
  applies: hasSingleInput,
  run: (input) => bySubspace(input, stableSymplecticVectors),
});
export default hamiltonianSchur;
