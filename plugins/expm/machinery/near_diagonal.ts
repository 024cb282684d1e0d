/**
 * The exponential of D + S, for a diagonal D = diag(d) and a small S. By Dyson's series,
 *
 *     exp(D + S) = exp(D) + S ∘ Φ + R,      ‖R‖∞ ≤ max |e^(dᵢ)| σ² e^σ / 2,
 *
 * where σ ≥ ‖S‖∞ and Φᵢⱼ is the divided difference of exp at dᵢ and dⱼ, which may coincide.
 */
import { ballExp } from "../../../core/ball/elementary/mod.ts";
import {
  add,
  type BallMatrix,
  diagonalMatrix,
  hadamard,
  intersect,
  magnitude,
  maxUp,
  negate,
  normInfUp,
  outerSum,
  reciprocal,
  scaleByPow2,
  transpose,
  widen,
} from "../../../core/ball/matrix/mod.ts";
import { ball, divUp, mulUp, powUp, upperOf } from "../../../core/ball/scalar/mod.ts";
import { tabulate } from "../../../core/linalg/dense/mod.ts";
import { expOfEntries } from "./eigensystem.ts";

/** Φ, as the quotient that defines it, or as ∫ exp(t dᵢ + (1 − t) dⱼ) dt by the trapezoidal rule. */
function dividedDifferences(d: BallMatrix, e: BallMatrix): BallMatrix {
  const n = d.rows, gaps = outerSum(d, negate(transpose(d)));
  const quotient = hadamard(outerSum(e, negate(transpose(e))), reciprocal(gaps));
  const gap = magnitude(gaps).re, size = magnitude(e).re;
  const error = tabulate(
    n,
    n,
    (i, j) => divUp(mulUp(powUp(gap[i * n + j], 2), Math.max(size[i], size[j])), 12),
  );
  const trapezoid = widen(scaleByPow2(outerSum(e, transpose(e)), -1), error);
  return intersect(trapezoid, quotient);
}

/** Encloses exp(diag(d) + S) for all members of the column d and of S. */
export function expNearDiagonal(d: BallMatrix, s: BallMatrix): BallMatrix {
  const e = expOfEntries(d), sigma = normInfUp(s);
  const higherOrders = divUp(mulUp(powUp(sigma, 2), upperOf(ballExp(ball(sigma)))), 2);
  const firstOrder = add(diagonalMatrix(e), hadamard(s, dividedDifferences(d, e)));
  return widen(firstOrder, mulUp(maxUp(e), higherOrders));
}
