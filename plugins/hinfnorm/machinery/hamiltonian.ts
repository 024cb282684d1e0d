/**
 * Let A have no imaginary eigenvalue, and R = γ²I − DᴴD be nonsingular. Then γ > 0 is a singular value
 * of the transfer function at iω exactly if iω is an eigenvalue of
 *
 *   H = [F, BR⁻¹Bᴴ; −CᴴC − CᴴDR⁻¹DᴴC, −Fᴴ],  F = A + BR⁻¹DᴴC  (Boyd, Balakrishnan and Kabamba 1989).
 */
import {
  add,
  adjoint,
  BallMatrix,
  fromBlocks,
  hadamard,
  negate,
  scaleByPow2,
  subtract,
} from "../../../core/ball/matrix/mod.ts";
import { multiply, type Precision } from "../../../core/ball/product/mod.ts";
import { inverse } from "../../../core/ball/verify/mod.ts";
import { scoped } from "../../../core/kernel/mod.ts";
import { atPrecision, levelOf } from "../../../engines/eigen/mod.ts";
import type { Realization } from "../../../engines/norms/mod.ts";

/** H for the level γ², after a similarity that evens its corners. Null unless R is proved nonsingular. */
export function hamiltonianAt(
  system: Realization,
  level: BallMatrix,
  precision: Precision,
): BallMatrix | null {
  return scoped(() => {
    const [a, b, c, d, square] = [system.a, system.b, system.c, system.d, level]
      .map((x) => atPrecision(x, precision));
    const times = (x: BallMatrix, y: BallMatrix): BallMatrix => multiply(x, y, precision);
    const r = subtract(hadamard(BallMatrix.identity(d.cols), square), times(adjoint(d), d));
    const weight = inverse(r, precision);
    if (!weight) return null;
    const cross = times(adjoint(d), c), feedback = times(weight, cross);
    const f = add(a, times(b, feedback)), shift = levelOf(square) >> 1;
    const upper = times(b, times(weight, adjoint(b)));
    const lower = add(times(adjoint(c), c), times(adjoint(cross), feedback));
    return fromBlocks([
      [f, scaleByPow2(upper, shift)],
      [negate(scaleByPow2(lower, -shift)), negate(adjoint(f))],
    ]);
  });
}
