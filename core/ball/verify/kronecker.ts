/** Kronecker products, and the bound that comes from inverting an operator's full matrix. */
import { BallMatrix } from "../matrix/ball_matrix.ts";
import { hadamard } from "../matrix/entrywise.ts";
import { add } from "../matrix/linear.ts";
import { magnitude } from "../matrix/magnitude.ts";
import { productUp } from "../matrix/nonnegative.ts";
import { gather, transpose } from "../matrix/shape.ts";
import type { Precision } from "../product/product.ts";
import type { InverseBound } from "./comparison.ts";
import { inverse } from "./solve.ts";

/** The matrix of Z ↦ PZS for square P and S, acting on the entries of Z row by row: P ⊗ Sᵀ. */
export function sandwichMatrix(p: BallMatrix, s: BallMatrix): BallMatrix {
  const m = p.rows, n = s.rows, shape = { rows: m * n, cols: m * n };
  return hadamard(
    gather(p, shape, (i, j) => Math.floor(i / n) * m + Math.floor(j / n)),
    gather(transpose(s), shape, (i, j) => (i % n) * n + j % n),
  );
}

/** The bound |L⁻¹|W for L(Z) = PZ + ZS. It is sharp and costs O(m³n³). */
export function kroneckerBound(
  p: BallMatrix,
  s: BallMatrix,
  precision: Precision,
): InverseBound | null {
  const matrix = add(
    sandwichMatrix(p, BallMatrix.identity(s.rows)),
    sandwichMatrix(BallMatrix.identity(p.rows), s),
  );
  const enclosure = inverse(matrix, precision);
  if (!enclosure?.isFinite()) return null;
  const moduli = magnitude(enclosure);
  return (w) => ({ ...w, re: productUp(moduli, { ...w, rows: w.re.length, cols: 1 }).re });
}
