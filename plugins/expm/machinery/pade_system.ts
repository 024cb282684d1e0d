/**
 * The (m, m) Padé approximant p/q of the exponential, normalized to p(0) = q(0) = 1. For any B,
 *
 *     q(B) exp(B) = p(B) + c B^(2m+1) G,      c = (−1)ᵐ m!² / ((2m)! (2m + 1)!),
 *
 * where G is the mean of exp(tB) over 0 ≤ t ≤ 1 with the weight tᵐ(1 − t)ᵐ (Varga).
 */
import { add, BallMatrix, scale, subtract } from "../../../core/ball/matrix/mod.ts";
import { multiply, square } from "../../../core/ball/product/mod.ts";
import { type Ball, ballFromRatio } from "../../../core/ball/scalar/mod.ts";
import { param, slicesParam, type Values } from "../../../core/plugin/mod.ts";
import { factorial } from "../../../engines/exponential/mod.ts";
import { byHalves, series } from "./polynomial.ts";
import { normParam } from "./squaring.ts";

/** The parameters of both verified Padé methods. */
export const PADE_PARAMS = {
  degree: param.integer(7, "the degree of numerator and denominator", { min: 1, max: 25 }),
  norm: normParam(1, 2),
  slices: slicesParam(),
};

/** Why a Padé method fails. */
export const SINGULAR_DENOMINATOR =
  "the Padé denominator is not proved nonsingular; a smaller norm parameter may help";

/** The coefficients of p(x) = q(−x), lowest power first. */
export function padeCoefficients(m: number): Ball[] {
  return Array.from({ length: m + 1 }, (_, k) =>
    ballFromRatio(
      factorial(2 * m - k) * factorial(m),
      factorial(2 * m) * factorial(m - k) * factorial(k),
    ));
}

/** The constant c of the remainder. */
export function remainderConstant(m: number): Ball {
  const size = factorial(m) * factorial(m);
  return ballFromRatio(m % 2 ? -size : size, factorial(2 * m) * factorial(2 * m + 1));
}

/** Enclosures of p(B) and q(B), and the powers B², B⁴, … up to degree m that they are made of. */
export function padeSystem(
  b: BallMatrix,
  { degree, slices }: Values<typeof PADE_PARAMS>,
): { p: BallMatrix; q: BallMatrix; evenPowers: BallMatrix[] } {
  const c = padeCoefficients(degree), count = degree >> 1;
  const evenPowers = count ? byHalves(square(b, { slices }), { count, slices }) : [];
  const part = (parity: number): BallMatrix =>
    series(c.filter((_, k) => k % 2 === parity), evenPowers);
  const even = degree < 2 ? BallMatrix.identity(b.rows) : part(0);
  const odd = degree < 3 ? scale(b, c[1]) : multiply(b, part(1), { slices });
  return { p: add(even, odd), q: subtract(even, odd), evenPowers };
}
