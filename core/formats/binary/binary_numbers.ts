/** The numbers of the binary formats. Types have NumPy's names, such as `f8` and `u2`. */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import type { Rounded } from "../../ball/decimal/decimal_read.ts";
import { Builder } from "../common/builder.ts";
import { viewOf } from "../common/bytes.ts";
import { complexEntry, type Entry, readExactly } from "../common/entry.ts";
import { refuse, type Shape, type Source } from "../common/source.ts";
import { type Compressed, SparseBuilder, walkCompressed } from "../common/sparse_builder.ts";

type Getter = (view: DataView, at: number, little: boolean) => number | bigint;

const GETTERS = new Map<string, Getter>([
  ["f8", (view, at, little) => view.getFloat64(at, little)],
  ["f4", (view, at, little) => view.getFloat32(at, little)],
  ["f2", (view, at, little) => view.getFloat16(at, little)],
  ["i8", (view, at, little) => view.getBigInt64(at, little)],
  ["u8", (view, at, little) => view.getBigUint64(at, little)],
  ["i4", (view, at, little) => view.getInt32(at, little)],
  ["u4", (view, at, little) => view.getUint32(at, little)],
  ["i2", (view, at, little) => view.getInt16(at, little)],
  ["u2", (view, at, little) => view.getUint16(at, little)],
  ["i1", (view, at) => view.getInt8(at)],
  ["u1", (view, at) => view.getUint8(at)],
  ["b1", (view, at) => view.getUint8(at) === 0 ? 0 : 1],
]);

/** An array of numbers in a file. */
export interface Numbers {
  readonly length: number;
  /** Exact, but for a 64-bit integer that no double holds: that one is enclosed. */
  at(index: number): Rounded;
}

/** An array of real or complex numbers in a file. */
export interface Values {
  readonly length: number;
  at(index: number): Entry;
}

/** A stored number: exact, or enclosed if it is an integer that no double holds. */
export function roundedOf(value: number | bigint): Rounded {
  return typeof value === "number" ? { mid: value, rad: 0 } : readExactly(String(value)) as Entry;
}

/** The bytes as an array of the type, or undefined if the type is not a real number that is read. */
export function numbersOf(bytes: Uint8Array, type: string, little: boolean): Numbers | undefined {
  const get = GETTERS.get(type), view = viewOf(bytes), size = Number(type.slice(1));
  return get && {
    length: Math.floor(bytes.length / size),
    at: (index) => roundedOf(get(view, index * size, little)),
  };
}

/** The numbers as doubles, for use as indices. */
export function indicesOf({ length, at }: Values): Float64Array {
  return new Float64Array(length).map((_, k) => at(k).mid);
}

/** Joins real parts with imaginary ones, if there are any. */
export function valuesOf(source: Source, re: Numbers, im?: Numbers): Values {
  if (!im) return re;
  if (im.length !== re.length) refuse(source, "its real and imaginary parts differ in number");
  return { length: re.length, at: (k) => complexEntry(re.at(k), im.at(k)) };
}

/** The matrix whose entries are listed column by column. */
export function readColumns(source: Source, { rows, cols }: Shape, values: Values): BallMatrix {
  const builder = new Builder(source, { rows, cols });
  if (values.length !== rows * cols) {
    refuse(source, `it is damaged: it has ${values.length} numbers for a ${rows}×${cols} matrix`);
  }
  for (let j = 0; j < cols; j++) {
    for (let i = 0; i < rows; i++) builder.set(i, j, values.at(j * rows + i));
  }
  return builder.finish();
}

/** The matrix in compressed sparse columns. Room for more entries may follow the last. */
export function readSparseColumns(
  source: Source,
  shape: Shape,
  { values, ...structure }: Pick<Compressed, "starts" | "indices"> & { readonly values: Values },
): BallMatrix {
  const builder = new SparseBuilder(source, shape);
  walkCompressed(source, { count: shape.cols, stored: values.length }, {
    ...structure,
    byRows: false,
    add: (i, j, k) => builder.set(i, j, values.at(k)),
  });
  return builder.finish();
}
