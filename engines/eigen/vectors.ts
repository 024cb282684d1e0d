/** Gives enclosed bases a customary scale, and makes them real where they can be. */
import {
  BallMatrix,
  diagonalMatrix,
  mignitude,
  realPart,
  scaleByDiagonals,
} from "../../core/ball/matrix/mod.ts";
import { multiply, type ProductOptions } from "../../core/ball/product/mod.ts";
import { columnSizes, type Matrix, zeros } from "../../core/linalg/dense/mod.ts";
import { orthonormalize } from "./orthonormal.ts";
import { logModuli } from "./sizes.ts";
import type { Pencil, Spectrum } from "./spectrum.ts";

/** A column whose squared length is this near 1 is left as it is. */
const NEAR_UNIT = 1e-9;

/** The squared length of each column, and the index of its largest entry. */
function measure({ rows, cols, re, im }: Matrix): { squares: Float64Array; peaks: Int32Array } {
  const squares = new Float64Array(cols), tops = new Float64Array(cols);
  const peaks = new Int32Array(cols);
  for (let i = 0, at = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++, at++) {
      const square = re[at] * re[at] + (im ? im[at] * im[at] : 0);
      squares[j] += square;
      if (square > tops[j]) [tops[j], peaks[j]] = [square, at];
    }
  }
  return { squares, peaks };
}

/** V with columns of about length 1. With `turn`, the largest entry of each is about positive. */
export function unitColumns(v: BallMatrix, turn: boolean, options: ProductOptions): BallMatrix {
  if (!turn && measure(v.mid).squares.every((x) => Math.abs(x - 1) < NEAR_UNIT)) return v;
  const logs = logModuli(v);
  const levels = new Float64Array(v.cols).fill(-1e8);
  logs.forEach((log, at) =>
    log > levels[at % v.cols] && (levels[at % v.cols] = Math.min(log, 1e8))
  );
  const near = scaleByDiagonals(
    v,
    new Int32Array(v.rows),
    levels.map((log) => 0 - Math.round(log)),
  );
  const { squares, peaks } = measure(near.mid), factors = zeros(1, v.cols, v.isComplex);
  peaks.forEach((at, j) => {
    const x = near.mid.re[at], y = near.mid.im?.[at] ?? 0;
    const size = Math.hypot(x, y) * Math.sqrt(squares[j]), isUsable = size > 1e-9 && size < 1e9;
    factors.re[j] = isUsable ? x / size : 1;
    if (factors.im && isUsable) factors.im[j] = -y / size;
  });
  return multiply(near, diagonalMatrix(BallMatrix.exact(factors)), options);
}

/**
 * The vectors of a spectrum: orthonormal for a Hermitian matrix, unless they are too wide for that,
 * and otherwise of about length 1. The real part of an eigenvector of a real pencil for a real
 * eigenvalue is one too, unless it is zero.
 */
export function withTidyVectors(
  spectrum: Spectrum,
  { a, b, hermitian }: Pencil,
  options: ProductOptions,
): Spectrum {
  const { vectors, clusters, values } = spectrum;
  if (!vectors) return spectrum;
  const isReal = !a.isComplex && !b?.isComplex && !values.isComplex && clusters.length === a.rows;
  const turn = isReal && vectors.isComplex;
  let unit = unitColumns(vectors, turn, options);
  if (turn && columnSizes(mignitude(realPart(unit))).maxima.every((least) => least > 0)) {
    unit = realPart(unit);
  }
  const polar = hermitian && !b ? orthonormalize(unit, clusters, options) : null;
  return {
    ...spectrum,
    vectors: polar?.isSharp ? polar.columns : unit,
    orthonormal: polar?.isSharp,
  };
}
