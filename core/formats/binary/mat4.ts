/** Level 4 MAT-files (MATLAB's -v4): for each variable five integers, its name and its numbers. */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { viewOf } from "../common/bytes.ts";
import { complexEntry } from "../common/entry.ts";
import {
  collect,
  type Contents,
  refuse,
  type Shape,
  type Source,
  type Variable,
  within,
} from "../common/source.ts";
import { SparseBuilder } from "../common/sparse_builder.ts";
import { type Numbers, numbersOf, readColumns, valuesOf } from "./binary_numbers.ts";

const HEADER_BYTES = 20, TEXT = 1, SPARSE = 2;
const TYPES = ["f8", "f4", "i4", "i2", "u2", "u1"];
const DAMAGED = "it is no MAT-file, or a level 4 one that is damaged or cut short";

/** A table of row, column, real part and perhaps imaginary part. Its last line has the shape. */
function readSparse(source: Source, { rows, cols }: Shape, table: Numbers): BallMatrix {
  if (rows < 1 || (cols !== 3 && cols !== 4)) refuse(source, DAMAGED);
  const cell = (k: number, column: number): number => table.at(column * rows + k).mid;
  const shape = { rows: cell(rows - 1, 0), cols: cell(rows - 1, 1) };
  if (!Object.values(shape).every(Number.isInteger) || cell(rows - 1, 2) !== 0) {
    refuse(source, DAMAGED);
  }
  const builder = new SparseBuilder(source, shape);
  for (let k = 0; k < rows - 1; k++) {
    const re = table.at(2 * rows + k);
    const value = cols === 4 ? complexEntry(re, table.at(3 * rows + k)) : re;
    builder.set(cell(k, 0) - 1, cell(k, 1) - 1, value);
  }
  return builder.finish();
}

/** The variable at the start of the bytes, and how many of them it takes. */
function readVariable(bytes: Uint8Array, source: Source): [string, Variable, number] {
  if (bytes.length < HEADER_BYTES) refuse(source, DAMAGED);
  // The decimal digits of the first integer: byte order, 0, type of number, kind of matrix.
  const view = viewOf(bytes), little = view.getUint32(0, true) < 1000;
  const [code, rows, cols, complex, nameLength] = [0, 4, 8, 12, 16].map((at) => {
    return view.getUint32(at, little);
  });
  const digits = little ? code : code - 1000, kind = digits % 10;
  const type = TYPES[Math.floor(digits / 10)], start = HEADER_BYTES + nameLength;
  const size = rows * cols * Number(type?.slice(1)), end = start + (1 + complex) * size;
  const sound = kind <= SPARSE && complex <= (kind === SPARSE ? 0 : 1) && nameLength > 1;
  if (!(sound && end <= bytes.length && bytes[start - 1] === 0)) refuse(source, DAMAGED);
  const [name] = new TextDecoder().decode(bytes.subarray(HEADER_BYTES, start)).split("\0");
  const plane = (from: number): Numbers =>
    numbersOf(bytes.subarray(from, from + size), type, little)!;
  const variable = within(source, name), re = plane(start);
  const read = (): BallMatrix => {
    if (kind === SPARSE) return readSparse(variable, { rows, cols }, re);
    const values = valuesOf(variable, re, complex ? plane(start + size) : undefined);
    return readColumns(variable, { rows, cols }, values);
  };
  return [name, kind === TEXT ? "text" : read, end];
}

/** Parses the list of variables. */
export function parseMat4(bytes: Uint8Array, source: Source): Contents {
  const variables: [string, Variable][] = [];
  for (let at = 0; at < bytes.length;) {
    const [name, variable, length] = readVariable(bytes.subarray(at), source);
    variables.push([name, variable]);
    at += length;
  }
  return collect(source, variables);
}
