/** Polynomials of a ball matrix. */
import type { BallMatrix } from "../../../core/ball/matrix/mod.ts";
import { mixedSum, multiply, type Precision, square } from "../../../core/ball/product/mod.ts";
import type { Ball } from "../../../core/ball/scalar/mod.ts";

/**
 * P₁ = B, P₂, …, P_count, where Pₖ = finish(P_⌈k/2⌉ P_⌊k/2⌋, k). Halving the index keeps the chain
 * of products short, and an even index gets the optimal square.
 */
export function byHalves(
  b: BallMatrix,
  { count, slices }: Precision & { readonly count: number },
  finish: (product: BallMatrix, k: number) => BallMatrix = (product) => product,
): BallMatrix[] {
  const terms = [b];
  for (let k = 2; k <= count; k++) {
    const half = terms[(k >> 1) - 1];
    const product = k % 2 ? multiply(terms[k >> 1], half, { slices }) : square(half, { slices });
    terms.push(finish(product, k));
  }
  return terms;
}

/** c₀I + c₁P₁ + c₂P₂ + …, for at least two coefficients. */
export function series(coefficients: readonly Ball[], terms: readonly BallMatrix[]): BallMatrix {
  return mixedSum(
    coefficients.slice(1).map((coefficient, k) => ({ coefficient, x: terms[k], fine: true })),
    coefficients[0],
  );
}
