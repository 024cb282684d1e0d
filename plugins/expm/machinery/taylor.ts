/**
 * The Taylor polynomial T_d with Liou's bound: if ‖B‖ ≤ β < d + 2, each entry of exp(B) − T_d(B) is
 * at most β^(d+1) / ((d + 1)! (1 − β/(d + 2))) in modulus. See docs/proofs/expm-named.md.
 */
import { add, addIdentity, type BallMatrix, widen } from "../../../core/ball/matrix/mod.ts";
import { multiply } from "../../../core/ball/product/mod.ts";
import { divUp, mulUp, powUp, subDown, upperOf } from "../../../core/ball/scalar/mod.ts";
import { param, slicesParam } from "../../../core/plugin/mod.ts";
import { inverseFactorial } from "../../../engines/exponential/mod.ts";
import { byHalves, series } from "./polynomial.ts";
import { type Approximant, normParam } from "./squaring.ts";

/** The parameters of both Taylor methods. */
export const TAYLOR_PARAMS = {
  degree: param.integer(9, "the degree of the Taylor polynomial", { min: 1, max: 60 }),
  norm: normParam(0.1, 2),
  slices: slicesParam(),
};

/** An upper bound of the sum of βᵏ/k! over k > degree, for 0 ≤ β < degree + 2. */
export function taylorTail(degree: number, beta: number): number {
  const first = mulUp(powUp(beta, degree + 1), upperOf(inverseFactorial(degree + 1)));
  return divUp(first, subDown(1, divUp(beta, degree + 2)));
}

/** How to evaluate: Horner's rule in B^block, whose coefficients are polynomials in B. */
export interface Evaluation {
  readonly degree: number;
  readonly block: number;
  readonly slices: number;
}

/** T_d(B) and its remainder. A block of 1 is Horner's rule; about √d is Paterson and Stockmeyer's. */
export function taylor({ degree, block, slices }: Evaluation): Approximant {
  return (b, beta): BallMatrix => {
    const c = Array.from({ length: degree + 1 }, (_, k) => inverseFactorial(k));
    const powers = byHalves(b, { count: block, slices });
    const top = block * (Math.ceil(degree / block) - 1);
    let x = series(c.slice(top), powers);
    for (let k = top - block; k >= 0; k -= block) {
      x = multiply(powers[block - 1], x, { slices });
      x = block === 1 ? addIdentity(x, c[k]) : add(x, series(c.slice(k, k + block), powers));
    }
    return widen(x, taylorTail(degree, beta));
  };
}
