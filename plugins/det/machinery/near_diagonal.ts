/**
 * The determinant of B = D + E, with D its diagonal (docs/proofs/functions.md, "Determinant").
 * Always |det B − det D| ≤ Π(|dᵢ| + ‖Eᵢ‖₂) − Π|dᵢ|, over the rows of E. And if a matrix similar to
 * D⁻¹E has a Frobenius norm φ < 1, then |log(det B/det D)| ≤ φ²/(2(1 − φ)), as its trace is 0.
 */
import { lengthen, longPrecision, upperModuli, widenBy } from "../../../core/ball/long/mod.ts";
import {
  add,
  BallMatrix,
  diagonalOf,
  gather,
  hadamard,
  intersect,
  normFrobeniusUp,
  reciprocal,
  scale,
  scaleByDiagonals,
  submatrix,
  subtract,
} from "../../../core/ball/matrix/mod.ts";
import { divUp, exponentOf, mulUp, subDown } from "../../../core/ball/scalar/mod.ts";
import { modulusAt, tabulate } from "../../../core/linalg/dense/mod.ts";

function rowOf(x: BallMatrix, row: number): BallMatrix {
  return submatrix(x, { row, col: 0, rows: 1, cols: x.cols });
}

/** The product of a column's entries. It is long, so that it neither overflows nor underflows. */
function productOf(column: BallMatrix): BallMatrix {
  const long = lengthen(column, longPrecision(0));
  let product = rowOf(long, 0);
  for (let i = 1; i < long.rows; i++) product = hadamard(product, rowOf(long, i));
  return product;
}

function firstOrderError(d: BallMatrix, e: BallMatrix): BallMatrix {
  const norms = BallMatrix.exact(tabulate(e.rows, 1, (i) => normFrobeniusUp(rowOf(e, i))));
  const moduli = upperModuli(d);
  return subtract(productOf(add(moduli, norms)), productOf(moduli));
}

/** A bound of |det B/det D − 1|, by eᵗ − 1 ≤ t/(1 − t). Null unless φ < 1 and t < 1. */
function relativeError(d: BallMatrix, e: BallMatrix): number | null {
  const half = Array.from(d.mid.re, (_, i) => 0 - (exponentOf(modulusAt(d.mid, i)) >> 1));
  const level = scaleByDiagonals(d, half.map((x) => 2 * x), [0]);
  const phi = normFrobeniusUp(hadamard(scaleByDiagonals(e, half, half), reciprocal(level)));
  const t = divUp(mulUp(phi, phi), 2 * subDown(1, phi));
  return phi < 1 && t >= 0 && t < 1 ? divUp(t, subDown(1, t)) : null;
}

/** Encloses det B for every member, and narrowly if B is nearly diagonal. */
export function nearDiagonalDeterminant(b: BallMatrix): BallMatrix {
  const n = b.rows, d = diagonalOf(b), e = gather(b, b, (i, j) => i === j ? -1 : i * n + j);
  const product = productOf(d), relative = relativeError(d, e);
  const rough = widenBy(product, firstOrderError(d, e));
  return relative === null ? rough : intersect(rough, widenBy(product, scale(product, relative)));
}
