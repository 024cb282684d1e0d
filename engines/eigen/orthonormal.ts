/**
 * The polar factor X(XᴴX)^(−1/2). With Δ = XᴴX − I and ‖Δ‖₂ ≤ δ < 1, the matrix X − XΔ/2 has the
 * same polar factor, and is within δ² of it (Newton and Schulz).
 */
import { bitsOf, lengthen } from "../../core/ball/long/mod.ts";
import {
  addIdentity,
  adjoint,
  BallMatrix,
  filled,
  roughNorm2Up,
  scaleByPow2,
  subtract,
} from "../../core/ball/matrix/mod.ts";
import { multiply, type ProductOptions } from "../../core/ball/product/mod.ts";
import { mulUp } from "../../core/ball/scalar/mod.ts";
import { Carried, scoped } from "../../core/kernel/mod.ts";
import { diagonalBlocks, labelsOf } from "./partition.ts";
import { grown, levelOf, noiseOf } from "./sizes.ts";

/** Each step doubles the bits, so that these suffice for any precision. */
const STEPS = 24;

/**
 * Encloses the polar factor of each member of X whose columns in different groups are orthogonal.
 * Null unless the columns are nearly orthonormal already.
 */
export function orthonormalize(
  x: BallMatrix,
  groups: readonly (readonly number[])[],
  options: ProductOptions,
): BallMatrix | null {
  const labels = labelsOf(groups), current = new Carried(() => lengthen(x, options));
  for (let k = 0; k < STEPS; k++) {
    const y = current.value;
    const defect = scoped(() =>
      diagonalBlocks(
        addIdentity(multiply(adjoint(y), y, { ...options, hermitian: true }), -1),
        labels,
      )
    );
    const level = levelOf(defect);
    if (level === -Infinity) return y;
    if (!(roughNorm2Up(defect) < 1)) return null;
    const small = y.long ? options : { ...options, slices: 1 };
    const next = current.update(() => subtract(y, multiply(y, scaleByPow2(defect, -1), small)));
    if (level > noiseOf(defect) + 2 && 2 * level > -bitsOf(options) && k < STEPS - 1) continue;
    const norm = roughNorm2Up(scaleByPow2(defect, -level));
    const rest = lengthen(BallMatrix.exact(filled(x, mulUp(norm, norm))), options);
    return grown(next, scaleByPow2(rest, 2 * level));
  }
  return null;
}
