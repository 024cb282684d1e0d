/**
 * The terms of higher order, from the resolvent (docs/proofs/charpoly.md, "Higher orders"). With
 * G = V(zI − D)⁻¹V⁻¹ and s ≥ ‖G‖_F‖Δ‖_F, the terms of det(I − GΔ) beyond the first order sum to at
 * most eˢ − 1 − s. No modulus of V is taken, which would cost a power of the order.
 */
import {
  adjoint,
  BallMatrix,
  conjugate,
  filled,
  hadamard,
  magnitude,
  reciprocal,
  transpose,
} from "../../../core/ball/matrix/mod.ts";
import { multiply } from "../../../core/ball/product/mod.ts";
import { divUp, mulUp, sqrtUp, subDown } from "../../../core/ball/scalar/mod.ts";
import { scoped } from "../../../core/kernel/mod.ts";
import type { Basis } from "./first_order.ts";

/**
 * Bounds of those terms, for each row of `gaps`, which holds the z − τdᵢ of one z, and for the
 * perturbation τΔ. Infinite where there is none.
 */
export type HigherOrders = (gaps: BallMatrix, tau: number) => number[];

/** An upper bound of eˢ − 1 − s: from the third on, a term is at most s/3 of the one before. */
export function exponentialRest(s: number): number {
  const gap = subDown(1, divUp(s, 3));
  return gap > 0 ? divUp(mulUp(s, s), 2 * gap) : Infinity;
}

/** For ‖Δ‖_F ≤ size. With aᵢ = 1/(z − dᵢ), ‖G‖_F² = Σ conj(aᵢ)·(VᴴV)ᵢⱼ(V⁻¹V⁻ᴴ)ⱼᵢ·aⱼ. */
export function higherOrders(
  { vectors, inverse }: Omit<Basis, "radii">,
  size: number,
): HigherOrders {
  const gram = hadamard(
    multiply(adjoint(vectors), vectors),
    transpose(multiply(inverse, adjoint(inverse))),
  );
  const ones = BallMatrix.exact(filled({ rows: gram.rows, cols: 1 }, 1));
  return (gaps, tau) =>
    scoped(() => {
      const a = reciprocal(gaps), terms = hadamard(multiply(conjugate(a), gram, { slices: 1 }), a);
      const squares = magnitude(multiply(terms, ones)).re;
      return Array.from(squares, (x) => exponentialRest(mulUp(sqrtUp(x), mulUp(tau, size))));
    });
}
