/** Dense floating-point matrices: construction and rearrangement. Nothing here rounds. */
import {
  allocate,
  allocateUnfilled,
  bindLife,
  copyBlock,
  duplicate,
  eachColumn,
  eachRow,
  entrywise,
  runPass,
  WRITE,
} from "../../kernel/mod.ts";

/** A row-major matrix: entry (i, j) is `re[i * cols + j]` plus i times the same entry of `im`. */
export interface Matrix {
  /** The number of rows. */
  readonly rows: number;
  /** The number of columns. */
  readonly cols: number;
  /** The real parts. */
  readonly re: Float64Array;
  /** Null for a real matrix. */
  readonly im: Float64Array | null;
}

/** A rectangle of entries: its first row and column, and its size. */
export interface Block {
  readonly row: number;
  readonly col: number;
  readonly rows: number;
  readonly cols: number;
}

/** Up to this many entries, a simple test is done in a loop before a pass would have started. */
export const LOOP_LENGTH = 128;

/** The numbers of rows and columns. */
export type Shape = Pick<Matrix, "rows" | "cols">;

/** The matrix of these parts, which is of no use once they are dead. */
export function fromPlanes(
  { rows, cols }: Shape,
  re: Float64Array,
  im: Float64Array | null,
): Matrix {
  const matrix = { rows, cols, re, im };
  bindLife(matrix, re);
  bindLife(matrix, im);
  return matrix;
}

/** A matrix with arbitrary entries, for a caller that writes all of them. */
export function unfilled(shape: Shape, complex = false): Matrix {
  const size = shape.rows * shape.cols;
  return fromPlanes(shape, allocateUnfilled(size), complex ? allocateUnfilled(size) : null);
}

/** The zero matrix. */
export function zeros(rows: number, cols: number, complex = false): Matrix {
  return fromPlanes({ rows, cols }, allocate(rows * cols), complex ? allocate(rows * cols) : null);
}

/** The identity matrix. */
export function identity(n: number): Matrix {
  const result = zeros(n, n);
  for (let i = 0; i < n; i++) result.re[i * n + i] = 1;
  return result;
}

/** The real matrix whose entry (i, j), counted from 0, is `entry(i, j)`. */
export function tabulate(
  rows: number,
  cols: number,
  entry: (i: number, j: number) => number,
): Matrix {
  const result = zeros(rows, cols);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++) result.re[i * cols + j] = entry(i, j);
  }
  return result;
}

/** A matrix from rows of equal length, which is not checked. */
export function fromRows(
  re: readonly ArrayLike<number>[],
  im?: readonly ArrayLike<number>[],
): Matrix {
  const rows = re.length, cols = re[0]?.length ?? 0;
  const plane = (source: readonly ArrayLike<number>[]): Float64Array =>
    tabulate(rows, cols, (i, j) => source[i][j]).re;
  return { rows, cols, re: plane(re), im: im ? plane(im) : null };
}

/** A row-major array as plain rows. */
export function toRows(data: Float64Array, cols: number): number[][] {
  const result: number[][] = [];
  for (let at = 0; at < data.length; at += cols) {
    const row: number[] = [];
    for (let j = 0; j < cols; j++) row.push(data[at + j]);
    result.push(row);
  }
  return result;
}

/** The square matrix with the given diagonal. */
export function diagonal(re: ArrayLike<number>, im?: ArrayLike<number> | null): Matrix {
  const n = re.length, result = zeros(n, n, Boolean(im));
  for (let i = 0; i < n; i++) {
    result.re[i * n + i] = re[i];
    if (im) result.im![i * n + i] = im[i];
  }
  return result;
}

/** A copy that shares no storage. */
export function copy(a: Matrix): Matrix {
  return fromPlanes(a, duplicate(a.re), a.im && duplicate(a.im));
}

/** The same matrix with an imaginary part, zero if it had none. Shares storage with `a`. */
export function toComplex(a: Matrix): Matrix {
  return a.im ? a : fromPlanes(a, a.re, allocate(a.re.length));
}

/** The real part. Shares storage with `a`. */
export function realPart(a: Matrix): Matrix {
  return fromPlanes(a, a.re, null);
}

/** 0 − x for each entry of one part of a matrix. */
export function negatedPlane(shape: Shape, x: Float64Array): Float64Array {
  const out = allocateUnfilled(x.length);
  entrywise("combine", shape, { inputs: [x, null], outputs: [out], scalars: [-1, 1] });
  return out;
}

/** The complex conjugate. Shares its real part with `a`. */
export function conjugate(a: Matrix): Matrix {
  return fromPlanes(a, a.re, a.im && negatedPlane(a, a.im));
}

/** The transpose, without conjugation. */
export function transpose(a: Matrix): Matrix {
  const shape = { rows: a.cols, cols: a.rows };
  const plane = (source: Float64Array): Float64Array => {
    const target = allocateUnfilled(source.length);
    if (a.rows === 1 || a.cols === 1) target.set(source);
    else {
      const slots = [eachColumn(source, a), eachRow(target, a.rows, WRITE)];
      runPass("copyLines", { rows: a.cols, cols: a.rows, slots, byColumns: true });
    }
    return target;
  };
  return fromPlanes(shape, plane(a.re), a.im && plane(a.im));
}

/** The conjugate transpose. */
export function adjoint(a: Matrix): Matrix {
  return conjugate(transpose(a));
}

/** A copy of a block. */
export function submatrix(a: Matrix, { row, col, rows, cols }: Block): Matrix {
  const plane = (source: Float64Array): Float64Array => {
    const data = allocateUnfilled(rows * cols);
    const from = { data: source, offset: row * a.cols + col, stride: a.cols };
    copyBlock({ data, offset: 0, stride: cols }, from, rows, cols);
    return data;
  };
  return fromPlanes({ rows, cols }, plane(a.re), a.im && plane(a.im));
}

/** Overwrites the block of `target` at `corner`. A complex source needs a complex target. */
export function setBlock(target: Matrix, corner: Pick<Block, "row" | "col">, source: Matrix): void {
  for (let i = 0; i < source.rows; i++) {
    const from = i * source.cols, to = (corner.row + i) * target.cols + corner.col;
    target.re.set(source.re.subarray(from, from + source.cols), to);
    if (source.im) target.im!.set(source.im.subarray(from, from + source.cols), to);
    else target.im?.fill(0, to, to + source.cols);
  }
}

/** The matrix made of a grid of blocks, such as `[[A, B], [C, D]]`. */
export function fromBlocks(grid: readonly (readonly Matrix[])[]): Matrix {
  const result = zeros(
    grid.reduce((sum, line) => sum + line[0].rows, 0),
    grid[0].reduce((sum, block) => sum + block.cols, 0),
    grid.some((line) => line.some((block) => block.im)),
  );
  let row = 0;
  for (const line of grid) {
    let col = 0;
    for (const block of line) {
      setBlock(result, { row, col }, block);
      col += block.cols;
    }
    row += line[0].rows;
  }
  return result;
}

function isFiniteShort(plane: Float64Array): boolean {
  let poison = 0;
  for (let i = 0; i < plane.length; i++) poison += 0 * plane[i];
  return poison === 0;
}

/** Whether no entry is infinite or NaN. */
export function allFinite(a: Matrix): boolean {
  if (a.re.length <= LOOP_LENGTH) return isFiniteShort(a.re) && (!a.im || isFiniteShort(a.im));
  return entrywise("findNonFinite", a, { inputs: [a.re, a.im] }) === 0;
}

/** Whether the matrix equals its conjugate transpose exactly. */
export function isHermitian(a: Matrix): boolean {
  const { rows, cols, re, im } = a;
  // Most matrices that are not Hermitian show it in their corners.
  if (rows !== cols || (rows > 0 && re[cols - 1] !== re[re.length - cols])) return false;
  const isMirrored = (data: Float64Array, sign: number): boolean => {
    const slots = [eachRow(data, cols), eachColumn(data, a)];
    return runPass("findAsymmetry", { rows, cols, slots, scalars: [sign], byColumns: true }) === 0;
  };
  return isMirrored(re, 1) && (!im || isMirrored(im, -1));
}

/** The shape as people write it: `3×2`. */
export function shapeOf(a: { readonly rows: number; readonly cols: number }): string {
  return `${a.rows}×${a.cols}`;
}
