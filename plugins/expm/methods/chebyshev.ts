/**
 * Cheb: the Chebyshev series exp(B) = I₀(1) I + 2 Σ Iₖ(1) Tₖ(B), cut off at degree d. If ‖B‖₂ ≤ 1
 * and ‖B − Bᴴ‖₂ ≤ 2ε, then ‖Tₖ(B)‖₂ ≤ Tₖ(1 + ε), which bounds the tail (docs/proofs/expm-named.md).
 * So `run` is sound for any matrix, and sharp for one that is nearly Hermitian.
 */
import {
  addIdentity,
  adjoint,
  type BallMatrix,
  combine,
  normInfUp,
  scaleByPow2,
  subtract,
  widen,
} from "../../../core/ball/matrix/mod.ts";
import {
  addUp,
  type Ball,
  ball,
  ballAdd,
  ballFromRatio,
  ballLdexp,
  ballWiden,
  divUp,
  mulUp,
  subDown,
  upperOf,
} from "../../../core/ball/scalar/mod.ts";
import { norm2Up } from "../../../core/ball/verify/mod.ts";
import { isHermitian } from "../../../core/linalg/dense/mod.ts";
import { defineMethod, param, slicesParam } from "../../../core/plugin/mod.ts";
import { factorial } from "../../../engines/exponential/mod.ts";
import { byHalves, series } from "../machinery/polynomial.ts";
import { FROMMER_HASHEMI, scaleAndSquare } from "../machinery/squaring.ts";
import problem from "../problem.ts";

const BESSEL_TERMS = 16;

/** The coefficient of Tₖ, from Iₖ(1) = Σ 1/(2^(2j+k) j! (j + k)!), whose terms more than halve. */
function coefficient(k: number): Ball {
  const term = (j: number): Ball =>
    ballFromRatio(1n, (factorial(j) * factorial(j + k)) << BigInt(2 * j + k));
  let sum = ballWiden(ball(0), mulUp(2, upperOf(term(BESSEL_TERMS))));
  for (let j = BESSEL_TERMS - 1; j >= 0; j--) sum = ballAdd(sum, term(j));
  return k === 0 ? sum : ballLdexp(sum, 1);
}

/** An upper bound of the sum of 2 Iₖ(1) Tₖ(1 + ε) over k > degree, for 0 ≤ ε ≤ 1. */
function tail(degree: number, epsilon: number): number {
  let value = addUp(1, epsilon), rise = epsilon;
  for (let k = 1; k <= degree; k++) {
    rise = addUp(rise, mulUp(2 * epsilon, value));
    value = addUp(value, rise);
  }
  const first = mulUp(upperOf(coefficient(degree + 1)), value);
  return divUp(first, subDown(1, divUp(addUp(1, epsilon), degree + 2)));
}

/** A bound of ‖B − Bᴴ‖₂/2 for each member B with ‖B‖₂ ≤ β. */
function skewness(b: BallMatrix, beta: number): number {
  // The 2-norm of a skew-Hermitian matrix is its spectral radius, which no operator norm is below.
  return Math.min(beta, divUp(normInfUp(subtract(b, adjoint(b))), 2));
}

export default defineMethod({
  problem,
  name: "chebyshev",
  kind: "enclosure",
  summary: "Chebyshev series of a Hermitian matrix, with scaling and squaring",
  citation: `${FROMMER_HASHEMI}, Algorithm 3.4`,
  params: {
    degree: param.integer(14, "the degree at which the series is cut off", { min: 1, max: 40 }),
    slices: slicesParam(),
  },
  applies: ({ a }) => isHermitian(a.mid) || "the matrix is not Hermitian",
  run({ a }, { degree, slices }) {
    return scaleAndSquare(a, { bound: norm2Up(a), norm: 1, slices }, (b, beta) => {
      // T₂ₖ = 2Tₖ² − I and T₂ₖ₊₁ = 2Tₖ₊₁Tₖ − B.
      const polynomials = byHalves(
        b,
        { count: degree, slices },
        (product, k) =>
          k % 2 ? combine([[2, product], [-1, b]]) : addIdentity(scaleByPow2(product, 1), -1),
      );
      const coefficients = Array.from({ length: degree + 1 }, (_, k) => coefficient(k));
      return widen(series(coefficients, polynomials), tail(degree, skewness(b, beta)));
    });
  },
});
