/** The modes that an input does not reach, in floating point. They only explain a failure. */
import {
  addScaled,
  adjoint,
  type Complex,
  identity,
  indices,
  type Matrix,
  multiply,
  normFrobenius,
  pick,
  scale,
  setBlock,
  subtract,
  zeros,
} from "../../core/linalg/dense/mod.ts";
import { spectrumOf } from "../equations/mod.ts";

/** What is left of a vector after projection is rounding error if it is below this share. */
export const DEPENDENT = 1e-12;

/** The orthogonal projector on the span of G, AG, A²G, …, by Arnoldi's process. */
function reachable(a: Matrix, g: Matrix): Matrix {
  const n = a.rows, all = indices(n), complex = Boolean(a.im || g.im);
  const basis = zeros(n, n, complex), dual = zeros(n, n, complex), norm = normFrobenius(a);
  const queue = indices(g.cols).map((j) => pick(g, all, [j])).map((v) => ({
    v,
    unit: normFrobenius(v),
  }));
  const projected = (v: Matrix): Matrix => subtract(v, multiply(basis, multiply(dual, v)));
  for (let count = 0, next = 0; count < n && next < queue.length; next++) {
    const rest = projected(projected(queue[next].v)), size = normFrobenius(rest);
    if (!(size > DEPENDENT * queue[next].unit)) continue;
    const v = scale(rest, 1 / size);
    setBlock(basis, { row: 0, col: count }, v);
    setBlock(dual, { row: count++, col: 0 }, adjoint(v));
    queue.push({ v: multiply(a, v), unit: norm });
  }
  return multiply(basis, dual);
}

/** The eigenvalues of A, with those that G reaches replaced by a stable number. */
export function unreachedSpectrum(a: Matrix, g: Matrix, stable: number): Complex[] {
  const inside = reachable(a, g), outside = subtract(identity(a.rows), inside);
  return spectrumOf(addScaled(multiply(multiply(outside, a), outside), stable, inside));
}
