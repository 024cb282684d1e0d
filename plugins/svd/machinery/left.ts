/**
 * Left singular vectors from right ones. If V is an orthonormal basis of an invariant subspace of
 * AᴴA without the eigenvalue 0, the polar factor U of AV has AV = UH and AᴴU = VH with H Hermitian.
 */
import { lengthen } from "../../../core/ball/long/mod.ts";
import {
  adjoint,
  BallMatrix,
  diagonalMatrix,
  fromBlocks,
  midpoint,
  reciprocal,
  select,
  submatrix,
  subtract,
} from "../../../core/ball/matrix/mod.ts";
import { multiply, type ProductOptions } from "../../../core/ball/product/mod.ts";
import { scoped } from "../../../core/kernel/mod.ts";
import * as plain from "../../../core/linalg/dense/mod.ts";
import { cholesky, solveTriangular } from "../../../core/linalg/factor/mod.ts";
import {
  anyUnitVectors,
  labelsOf,
  orthonormalize,
  type Spectrum,
} from "../../../engines/eigen/mod.ts";

/** Nearly orthonormal columns, nearly orthogonal to U: arbitrary ones, cleaned up twice. */
function guessCompletion(u: plain.Matrix, count: number): plain.Matrix | null {
  let z = plain.tabulate(u.rows, count, (i, j) => Math.sin((i * count + j + 1) ** 2));
  for (let pass = 0; pass < 2; pass++) {
    if (u.cols > 0) z = plain.subtract(z, plain.multiply(u, plain.multiply(plain.adjoint(u), z)));
    const r = cholesky(plain.multiply(plain.adjoint(z), z));
    if (!r) return null;
    z = plain.adjoint(solveTriangular(r, plain.adjoint(z), { adjoint: true }));
  }
  return z;
}

function completion(u: BallMatrix, count: number, options: ProductOptions): BallMatrix | null {
  const guess = guessCompletion(u.mid, count);
  if (!guess) return null;
  const z = lengthen(BallMatrix.exact(guess), options);
  const rest = u.cols > 0 ? subtract(z, multiply(u, multiply(adjoint(u), z, options), options)) : z;
  return orthonormalize(rest, [plain.indices(count)], options).columns;
}

/** The right vectors with their clusters, and about their singular values. */
export interface Right extends Pick<Spectrum, "clusters"> {
  readonly v: BallMatrix;
  readonly values: BallMatrix;
  /** How many of the first columns must be singular vectors. It ends a cluster. */
  readonly rank: number;
}

/** U for a tall A. The columns past the rank only complete it to an orthonormal set. */
export function leftVectors(
  a: BallMatrix,
  { v, values, clusters, rank }: Right,
  options: ProductOptions,
): BallMatrix {
  const first = (x: BallMatrix): BallMatrix =>
    rank === a.cols ? x : submatrix(x, { row: 0, col: 0, rows: x.rows, cols: rank });
  const unknown = (cols: number): BallMatrix =>
    anyUnitVectors({ rows: a.rows, cols }, a.isComplex || v.isComplex);
  const u = rank === 0 ? unknown(0) : scoped(() => {
    // Only a scale that is common to a cluster leaves its polar factor as it is.
    const common = select(values, [0], labelsOf(clusters).map((label) => clusters[label][0]));
    const scales = diagonalMatrix(midpoint(reciprocal(midpoint(first(common)))));
    const near = scoped(() => multiply(multiply(a, first(v), options), scales, options));
    return orthonormalize(near, clusters.filter(([k]) => k < rank), options).columns;
  });
  if (rank === a.cols) return u;
  return fromBlocks([[u, completion(u, a.cols - rank, options) ?? unknown(a.cols - rank)]]);
}
