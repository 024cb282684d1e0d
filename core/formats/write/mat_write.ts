/** Writes level 5 MAT-files, uncompressed and little-endian. */
import { SparseBallMatrix } from "../../ball/matrix/sparse_matrix.ts";
import { type Matrix, transpose } from "../../linalg/dense/matrix.ts";
import { transposePattern } from "../../linalg/sparse/sparse.ts";
import { concatenate, interleave, viewOf } from "../common/bytes.ts";

const INT8 = 1, UINT16 = 4, INT32 = 5, UINT32 = 6, DOUBLE = 9, MATRIX = 14;
const CHAR_CLASS = 4, SPARSE_CLASS = 5, DOUBLE_CLASS = 6, COMPLEX_FLAG = 0x800;

function words(...values: number[]): Uint8Array {
  return wordList(values);
}

function wordList(values: number[] | Int32Array): Uint8Array {
  const bytes = new Uint8Array(4 * values.length);
  const view = viewOf(bytes);
  values.forEach((value, k) => view.setUint32(4 * k, value, true));
  return bytes;
}

function element(type: number, data: Uint8Array): Uint8Array {
  return concatenate([words(type, data.length), data, new Uint8Array(-data.length & 7)]);
}

function line(name: string, text: string): Uint8Array {
  const bytes = new Uint8Array(2 * text.length);
  for (let i = 0; i < text.length; i++) viewOf(bytes).setUint16(2 * i, text.charCodeAt(i), true);
  const parts = [
    element(UINT32, words(CHAR_CLASS, 0)),
    element(INT32, words(1, text.length)),
    element(INT8, concatenate([name])),
    element(UINT16, bytes),
  ];
  return element(MATRIX, concatenate(parts));
}

function array(name: string, matrix: Matrix): Uint8Array {
  const { re, im } = transpose(matrix);
  const parts = [
    element(UINT32, words(DOUBLE_CLASS | (im ? COMPLEX_FLAG : 0), 0)),
    element(INT32, words(matrix.rows, matrix.cols)),
    element(INT8, concatenate([name])),
    ...(im ? [re, im] : [re]).map((plane) => element(DOUBLE, interleave([plane]))),
  ];
  return element(MATRIX, concatenate(parts));
}

/** The midpoints, in compressed columns. */
function sparseArray(name: string, { pattern, values }: SparseBallMatrix): Uint8Array {
  const { starts, columns, sources } = transposePattern(pattern), { re, im } = values.mid;
  const parts = [
    element(UINT32, words(SPARSE_CLASS | (im ? COMPLEX_FLAG : 0), Math.max(1, re.length))),
    element(INT32, words(pattern.rows, pattern.cols)),
    element(INT8, concatenate([name])),
    element(INT32, wordList(columns)),
    element(INT32, wordList(starts)),
    ...(im ? [re, im] : [re]).map((plane) =>
      element(DOUBLE, interleave([plane.map((_, k) => plane[sources[k]])]))
    ),
  ];
  return element(MATRIX, concatenate(parts));
}

/** The pieces of a file with these variables. */
export function formatMat(
  variables: Readonly<Record<string, Matrix | SparseBallMatrix | string>>,
): (string | Uint8Array)[] {
  const header = "MATLAB 5.0 MAT-file, written by verimat".padEnd(116) + "\0".repeat(9) + "\x01IM";
  const elements = Object.entries(variables)
    .map(([name, x]) =>
      typeof x === "string"
        ? line(name, x)
        : x instanceof SparseBallMatrix
        ? sparseArray(name, x)
        : array(name, x)
    );
  return [header, ...elements];
}
