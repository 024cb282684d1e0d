/**
 * Enclosures of T = (BV)⁻¹AV, which is similar to B⁻¹A. A result proves B and V nonsingular.
 *
 * For any W and D, F = T − D satisfies F = Z + CF with Z = W(AV − BVD) and C = I − WBV. So if
 * ‖C‖∞ < 1, then |F − Z|ᵢⱼ ≤ (row sum i of |C|)·(largest of column j of |Z|)/(1 − ‖C‖∞).
 */
import {
  add,
  addIdentity,
  adjoint,
  BallMatrix,
  filled,
  magnitude,
  productUp,
  subtract,
  widen,
} from "../../core/ball/matrix/mod.ts";
import { multiply, type Precision, type ProductOptions } from "../../core/ball/product/mod.ts";
import { divUp, subDown } from "../../core/ball/scalar/mod.ts";
import { solve } from "../../core/ball/verify/mod.ts";
import { scoped } from "../../core/kernel/mod.ts";
import { columnSizes, maxAbs } from "../../core/linalg/dense/mod.ts";
import type { Basis } from "./basis.ts";
import type { Pencil } from "./spectrum.ts";

/** Steps of refinement for a solve in two doubles. Each gains what the condition of V leaves. */
const REFINEMENTS = 4;

/** T for a floating-point basis, in four products. Only the residual needs the precision. */
export function transformByResidual(
  { a, b }: Pencil,
  basis: Basis,
  options: ProductOptions,
): BallMatrix | null {
  const [v, d, w] = [basis.vectors, basis.blocks, basis.inverse].map(BallMatrix.exact), n = a.rows;
  const bv = b ? multiply(b, v, options) : v, plain = { ...options, slices: 1 };
  // The radii of a plain C would outweigh those of a residual with more than three slices.
  const outer = { ...options, slices: Math.max(1, (options.slices ?? 2) - 2) };
  const sums = scoped(() =>
    productUp(magnitude(addIdentity(multiply(w, bv, outer), -1)), filled({ rows: n, cols: 1 }, 1))
  );
  const room = subDown(1, maxAbs(sums));
  if (!(room > 0)) return null;
  const residual = scoped(() => subtract(multiply(a, v, options), multiply(bv, d, options)));
  const z = multiply(w, residual, plain);
  if (!z.isFinite()) return null;
  const reach = columnSizes(magnitude(z)).maxima.map((size) => divUp(size, room));
  return add(d, widen(z, productUp(sums, { rows: 1, cols: n, re: reach, im: null })));
}

/** T for a basis of any length and condition. */
export function transformBySolving(
  { a, b }: Pencil,
  v: BallMatrix,
  precision: Precision,
): BallMatrix | null {
  const bv = b ? multiply(b, v, precision) : v;
  return solve(bv, multiply(a, v, precision), { ...precision, refinements: REFINEMENTS });
}

/** T for A = CᴴC, as (VᴴV)⁻¹(CV)ᴴ(CV). Small columns of CV leave small errors. */
export function transformFactor(
  c: BallMatrix,
  v: BallMatrix,
  precision: Precision,
): BallMatrix | null {
  const gram = (x: BallMatrix): BallMatrix =>
    multiply(adjoint(x), x, { ...precision, hermitian: true });
  return solve(gram(v), gram(multiply(c, v, precision)), {
    ...precision,
    refinements: REFINEMENTS,
  });
}
