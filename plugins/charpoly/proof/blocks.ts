/** The irreducible diagonal blocks of a matrix, whose polynomials multiply to its own. */
import { BallMatrix } from "../../../core/ball/matrix/mod.ts";
import type { Matrix } from "../../../core/linalg/dense/mod.ts";

/** The matrix without the entries between different components, which has the same polynomial. */
export function uncoupled(a: BallMatrix, parts: readonly (readonly number[])[]): BallMatrix {
  const n = a.rows, owner = new Int32Array(n);
  parts.forEach((members, part) => members.forEach((i) => owner[i] = part));
  const plane = (data: Float64Array): Float64Array =>
    data.map((x, at) => owner[at % n] === owner[Math.floor(at / n)] ? x : 0);
  const masked = (m: Matrix): Matrix => ({ ...m, re: plane(m.re), im: m.im && plane(m.im) });
  return BallMatrix.fromParts(masked(a.mid), a.rad && plane(a.rad), a.low && masked(a.low));
}
