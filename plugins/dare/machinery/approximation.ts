/** Floating-point stabilizing solutions. */
import { scoped } from "../../../core/kernel/mod.ts";
import {
  add,
  addIdentity,
  adjoint,
  fromBlocks,
  identity,
  type Matrix,
  multiply,
  realPart,
  scale,
  submatrix,
  subtract,
  zeros,
} from "../../../core/linalg/dense/mod.ts";
import { graphOfBasis, qr, solve } from "../../../core/linalg/factor/mod.ts";
import { hermitianPart } from "../../../core/linalg/hermitian/mod.ts";
import { insideUnitCircle } from "../../../core/linalg/schur/mod.ts";
import { doubled } from "../../../engines/control/mod.ts";
import type { Coefficients, Standard } from "../input.ts";
import { closedLoop, midpointsOf, recursion } from "./floating.ts";

/**
 * The limit of the Riccati recursion from `start`, by doubling on the equation of X − start. So only
 * R + Bᴴ·start·B is inverted. `extra` times I is added to that equation's G.
 */
export function byDoubling(c: Coefficients<Matrix>, start: Matrix, extra = 0): Matrix | null {
  return scoped(() => {
    const at = closedLoop(c, start), factor = at && solve(at.t, adjoint(c.b));
    const z = factor && doubled({
      e: at.loop,
      g: addIdentity(multiply(c.b, factor), extra),
      x: subtract(recursion(c, start, at), start),
    });
    return z && hermitianPart(add(start, z));
  });
}

/** Van Dooren's pencil of order 2n: the extended one of order 2n + m, with the input eliminated. */
export function pencilOf({ a, b, q, r, s }: Coefficients<Matrix>): Matrix[] {
  const n = a.rows, m = b.cols, [one, zero, flat] = [identity(n), zeros(n, n), zeros(m, n)];
  const { q: basis } = qr(fromBlocks([[b], [scale(s, -1)], [r]]));
  const rest = adjoint(submatrix(basis, { row: 0, col: m, rows: 2 * n + m, cols: 2 * n }));
  return [
    [[a, zero], [scale(q, -1), one], [adjoint(s), flat]],
    [[one, zero], [zero, adjoint(a)], [flat, scale(adjoint(b), -1)]],
  ].map((grid) => multiply(rest, fromBlocks(grid)));
}

/** The deflating subspace of that pencil inside the unit circle is the graph of X. */
export function bySchur(c: Coefficients<Matrix>): Matrix | null {
  const [left, right] = pencilOf(c), found = insideUnitCircle(left, right);
  const x = found?.count === c.a.rows ? graphOfBasis(found.basis) : null;
  return x && hermitianPart(left.im || right.im ? x : realPart(x));
}

/** From 0, which keeps a tiny X accurate; from I, which needs no R⁻¹ or detectability; then by QZ. */
export function* stabilizingSolutions(input: Standard): Iterable<Matrix | null> {
  const c = midpointsOf(input), n = c.a.rows;
  yield byDoubling(c, zeros(n, n));
  yield byDoubling(c, identity(n));
  yield scoped(() => bySchur(c));
}
