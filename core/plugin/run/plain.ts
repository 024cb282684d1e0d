/** Matrices as plain arrays, the form in which programs pass and receive them. */
import { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { matrixBetween } from "../../ball/matrix/between.ts";
import { InputError } from "../../errors.ts";
import { type Matrix, shapeOf, toRows, zeros } from "../../linalg/dense/matrix.ts";
import { type DecimalBall, decimalBall, fromDecimal } from "./plain_decimal.ts";
import { type CompressedRows, fromCompressed } from "./plain_sparse.ts";

/** Rows of equal length. The numbers are exact doubles. */
export type Rows = readonly ArrayLike<number>[];

/** Rows, or a flat list, which is a column. */
type Plane = Rows | ArrayLike<number>;

/** A real or complex matrix. */
export type PointInput = Plane | { readonly re: Plane; readonly im: Plane };

/**
 * A matrix, or all matrices within `rad` of `mid` or between `inf` and `sup`, entry by entry. A
 * result can be passed on. The strings of `decimal` are taken exactly, in place of any doubles.
 */
export type MatrixInput =
  | PointInput
  | { readonly mid: PointInput; readonly rad: Plane | number }
  | { readonly inf: Plane; readonly sup: Plane }
  | { readonly decimal: Pick<DecimalBall, "mid"> & Partial<DecimalBall> };

/** The matrices in the result of a problem whose solution is real when all its operands `I` are. */
export type FieldOf<I> = I extends Rows | { readonly mid: Rows } ? number[][] : PlainMatrix;

/** A real or complex matrix in a result. */
export type PlainMatrix = number[][] | { re: number[][]; im: number[][] };

/** All matrices within `rad` of `mid`, entry by entry. A complex entry is a disc. */
export interface PlainBall<M extends PlainMatrix = PlainMatrix> {
  /** The midpoints. */
  readonly mid: M;
  /** The radii. */
  readonly rad: number[][];
  /** With more than 16 digits asked for: the enclosure at full length, true as written. */
  readonly decimal?: DecimalBall;
}

function isRow(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

function has<K extends string>(value: unknown, key: K): value is Record<K | string, unknown> {
  return typeof value === "object" && value !== null && key in value;
}

function readRows(name: string, plane: unknown): Matrix {
  const isFlat = isRow(plane) && typeof plane[0] === "number";
  const rows = isFlat ? Array.from(plane, (x) => [x]) : plane;
  if (!Array.isArray(rows) || !isRow(rows[0])) {
    throw new InputError(`Cannot read ${name}: expected an array of rows, as in [[1, 2], [3, 4]]`);
  }
  const cols = rows[0].length, matrix = zeros(rows.length, cols);
  for (let i = 0; i < rows.length; i++) {
    const row: unknown = rows[i];
    if (!isRow(row) || row.length !== cols) {
      throw new InputError(`Cannot read ${name}: row ${i + 1} is not an array of ${cols} numbers`);
    }
    for (let j = 0; j < cols; j++) {
      const x = row[j];
      if (typeof x !== "number" || !Number.isFinite(x)) {
        const actual = typeof x === "number" ? x : `of type ${typeof x}`;
        const place = `row ${i + 1}, column ${j + 1}`;
        throw new InputError(
          `Cannot read ${name}: ${place} is ${actual}, expected a finite number`,
        );
      }
      matrix.re[i * cols + j] = x;
    }
  }
  return matrix;
}

function readPlane(name: string, rows: unknown, like: Matrix): Float64Array {
  const plane = readRows(name, rows);
  if (plane.rows === like.rows && plane.cols === like.cols) return plane.re;
  throw new InputError(`Cannot read ${name}: it is ${shapeOf(plane)}, expected ${shapeOf(like)}`);
}

function readPoint(name: string, value: unknown): Matrix {
  if (!has(value, "re")) return readRows(name, value);
  if ("rad" in value) throw new InputError(`Cannot read ${name}: write { mid: { re, im }, rad }`);
  const real = readRows(`${name}.re`, value.re);
  return { ...real, im: readPlane(`${name}.im`, value.im, real) };
}

/** The set that a `MatrixInput` means. It shares no storage with it. Throws `InputError`. */
export function fromPlain(name: string, value: unknown): BallMatrix {
  if (has(value, "indptr")) return fromCompressed(name, value as unknown as CompressedRows);
  if (has(value, "decimal") && value.decimal) return fromDecimal(`${name}.decimal`, value.decimal);
  if (has(value, "inf") && !("mid" in value)) {
    const [inf, sup] = ["inf", "sup"].map((end) =>
      BallMatrix.exact(readRows(`${name}.${end}`, value[end]))
    );
    const set = matrixBetween(inf, sup);
    if (typeof set !== "string") return set;
    throw new InputError(`Cannot read ${name}: ${set}`);
  }
  if (!has(value, "mid")) return BallMatrix.exact(readPoint(name, value));
  const mid = readPoint(`${name}.mid`, value.mid), { rad } = value;
  const radii = typeof rad === "number"
    ? mid.re.map(() => rad)
    : readPlane(`${name}.rad`, rad, mid);
  const ball = BallMatrix.fromParts(mid, radii);
  if (ball.isFinite()) return ball;
  throw new InputError(`Cannot read ${name}.rad: a radius is negative or not finite`);
}

/** A matrix as plain arrays. */
export function plainMatrix({ re, im, cols }: Matrix): PlainMatrix {
  return im ? { re: toRows(re, cols), im: toRows(im, cols) } : toRows(re, cols);
}

/** A set whose midpoint is a plain double, as plain arrays. */
export function plainBall(x: BallMatrix): PlainBall {
  if (x.low) throw new TypeError("Cannot drop the trailing part of a midpoint: round it first");
  const doubles = { mid: plainMatrix(x.mid), rad: toRows(x.radii(), x.cols) };
  return x.long ? { ...doubles, decimal: decimalBall(x.long) } : doubles;
}
