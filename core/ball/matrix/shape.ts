/** Rearrangements of ball matrices. None of them rounds a midpoint. */
import { allocate } from "../../kernel/mod.ts";
import * as plain from "../../linalg/dense/matrix.ts";
import type { Block, Matrix } from "../../linalg/dense/matrix.ts";
import { pick } from "../../linalg/dense/permute.ts";
import { carryOn } from "../long/carry.ts";
import { carryBlocks, carryMove } from "../long/hooks.ts";
import { longConjugate, longImagPart, longRealPart, longToComplex } from "../long/moves.ts";
import { hypotUp } from "../scalar/rounding.ts";
import type { Ball } from "../scalar/scalar.ts";
import { BallMatrix } from "./ball_matrix.ts";

function radiusMatrix(x: BallMatrix): Matrix {
  return { rows: x.rows, cols: x.cols, re: x.radii(), im: null };
}

/** Applies a map that moves, copies or zeroes entries to all parts. */
function rearrange(x: BallMatrix, move: (part: Matrix) => Matrix): BallMatrix {
  if (x.beyond) return carryMove(x, move, (short) => rearrange(short, move));
  return BallMatrix.fromParts(move(x.mid), x.rad && move(radiusMatrix(x)).re, x.low && move(x.low));
}

/** The matrix whose entry (i, j) is x's at row-major index `source(i, j)`, or zero for −1. */
export function gather(
  x: BallMatrix,
  { rows, cols }: Pick<Block, "rows" | "cols">,
  source: (i: number, j: number) => number,
): BallMatrix {
  const indices = plain.tabulate(rows, cols, source).re;
  const take = (data: Float64Array): Float64Array => {
    const result = allocate(indices.length);
    for (let i = 0; i < result.length; i++) if (indices[i] >= 0) result[i] = data[indices[i]];
    return result;
  };
  return rearrange(x, (part) => ({ rows, cols, re: take(part.re), im: part.im && take(part.im) }));
}

/** The transpose, without conjugation. */
export function transpose(x: BallMatrix): BallMatrix {
  return rearrange(x, plain.transpose);
}

/** The complex conjugate. */
export function conjugate(x: BallMatrix): BallMatrix {
  if (x.beyond) return x.isComplex ? carryOn([x], conjugate, longConjugate) : x;
  return BallMatrix.fromParts(plain.conjugate(x.mid), x.rad, x.low && plain.conjugate(x.low));
}

/** The conjugate transpose. */
export function adjoint(x: BallMatrix): BallMatrix {
  return conjugate(transpose(x));
}

/** An index past the end of a row would silently stand for an entry of the next. */
function checkIndices(indices: ArrayLike<number>, count: number): void {
  for (let k = 0; k < indices.length; k++) {
    if (Number.isInteger(indices[k]) && indices[k] >= 0 && indices[k] < count) continue;
    throw new RangeError(`Cannot take index ${indices[k]}: expected 0 to ${count - 1}`);
  }
}

/** The given rows and columns, in the given order. */
export function select(
  x: BallMatrix,
  rows: ArrayLike<number>,
  cols: ArrayLike<number>,
): BallMatrix {
  checkIndices(rows, x.rows);
  checkIndices(cols, x.cols);
  return rearrange(x, (part) => pick(part, rows, cols));
}

/** A block. */
export function submatrix(x: BallMatrix, block: Block): BallMatrix {
  const { row, col, rows, cols } = block;
  if (rows > 0) checkIndices([row, row + rows - 1], x.rows);
  if (cols > 0) checkIndices([col, col + cols - 1], x.cols);
  return rearrange(x, (part) => plain.submatrix(part, block));
}

/** The matrix made of a grid of blocks, such as `[[A, B], [C, D]]`. */
export function fromBlocks(grid: readonly (readonly BallMatrix[])[]): BallMatrix {
  const width = (line: readonly BallMatrix[]): number => line.reduce((sum, x) => sum + x.cols, 0);
  for (const line of grid) {
    if (width(line) === width(grid[0]) && line.every((x) => x.rows === line[0].rows)) continue;
    throw new RangeError(`Cannot join blocks: ${line.map(plain.shapeOf).join(", ")} do not fit`);
  }
  if (grid.flat().some((x) => x.beyond)) return carryBlocks(grid, fromBlocks);
  const join = (part: (x: BallMatrix) => Matrix): Matrix =>
    plain.fromBlocks(grid.map((line) => line.map(part)));
  const all = grid.flat();
  return BallMatrix.fromParts(
    join((x) => x.mid),
    all.some((x) => x.rad) ? join(radiusMatrix).re : null,
    all.some((x) => x.low) ? join((x) => x.low ?? plain.zeros(x.rows, x.cols, x.isComplex)) : null,
  );
}

/** The diagonal, as a column. */
export function diagonalOf(x: BallMatrix): BallMatrix {
  return gather(x, { rows: Math.min(x.rows, x.cols), cols: 1 }, (i) => i * x.cols + i);
}

/** The square matrix with the entries of a row or column on its diagonal. */
export function diagonalMatrix(x: BallMatrix): BallMatrix {
  return rearrange(x, (part) => plain.diagonal(part.re, part.im));
}

/** The real part of entry (i, j). */
export function entry(x: BallMatrix, i: number, j: number): Ball {
  const at = i * x.cols + j;
  return { mid: x.mid.re[at], low: x.low ? x.low.re[at] : 0, rad: x.rad ? x.rad[at] : 0 };
}

/** A matrix from row-major balls. With imaginary parts, each disc holds the rectangle. */
export function fromBalls(
  rows: number,
  cols: number,
  ...[re, im]: [re: readonly Ball[], im?: readonly Ball[]]
): BallMatrix {
  const mid = plain.zeros(rows, cols, Boolean(im)), low = plain.zeros(rows, cols, Boolean(im));
  const rad = allocate(rows * cols);
  for (let i = 0; i < rad.length; i++) {
    mid.re[i] = re[i].mid;
    low.re[i] = re[i].low;
    rad[i] = hypotUp(re[i].rad, im ? im[i].rad : 0);
    if (im) {
      mid.im![i] = im[i].mid;
      low.im![i] = im[i].low;
    }
  }
  return BallMatrix.fromParts(mid, rad, low);
}

/** The real parts of the members. */
export function realPart(x: BallMatrix): BallMatrix {
  if (x.beyond) return carryOn([x], realPart, longRealPart);
  return rearrange(x, plain.realPart);
}

/** The imaginary parts of the members. */
export function imagPart(x: BallMatrix): BallMatrix {
  if (!x.isComplex) return BallMatrix.zeros(x.rows, x.cols);
  if (x.beyond) return carryOn([x], imagPart, longImagPart);
  const part = ({ rows, cols, im }: Matrix): Matrix => ({ rows, cols, re: im!, im: null });
  return BallMatrix.fromParts(part(x.mid), x.rad, x.low && part(x.low));
}

/** The discs with the same midpoints and radii. */
export function toComplex(x: BallMatrix): BallMatrix {
  if (x.isComplex) return x;
  if (x.beyond) return carryOn([x], toComplex, longToComplex);
  return BallMatrix.fromParts(plain.toComplex(x.mid), x.rad, x.low && plain.toComplex(x.low));
}
