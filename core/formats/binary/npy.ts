/** NumPy's `.npy` format, versions 1 to 3. Pickled objects are refused, never loaded. */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { Builder } from "../common/builder.ts";
import { startsWith, viewOf } from "../common/bytes.ts";
import { checkVersion, joinInterval } from "../common/enclosure.ts";
import { complexEntry, type Entry } from "../common/entry.ts";
import { checkShape, quote, refuse, type Source } from "../common/source.ts";
import { numbersOf, type Values } from "./binary_numbers.ts";

const MAX_HEADER_BYTES = 10000;
/** The record type of a saved enclosure. The title of its first field carries the version. */
const RECORD =
  /^\[\((?:\('verimat enclosure format (\d+)', 'mid'\)|'mid'), '(<f8|<c16)'\), \('rad', '<f8'\)\]$/;

/** An array of any shape. `at` counts its entries with the last index running fastest. */
export interface NpyArray extends Values {
  readonly sizes: readonly number[];
}

interface Header {
  readonly sizes: readonly number[];
  readonly descr: string;
  readonly byColumns: boolean;
  readonly data: Uint8Array;
}

/** The header of a file, and the bytes that follow it. */
export function readHeader(bytes: Uint8Array, source: Source): Header {
  if (bytes.length < 12 || !startsWith(bytes, "\x93NUMPY")) {
    refuse(source, "it is cut short, or is no .npy file");
  }
  const major = bytes[6], view = viewOf(bytes), start = major === 1 ? 10 : 12;
  if (major < 1 || major > 3) refuse(source, `it has .npy version ${major}, expected 1, 2 or 3`);
  const length = major === 1 ? view.getUint16(8, true) : view.getUint32(8, true);
  if (length > MAX_HEADER_BYTES || start + length > bytes.length) {
    refuse(source, "its .npy header is cut short or too long");
  }
  const text = new TextDecoder().decode(bytes.subarray(start, start + length)).replaceAll('"', "'");
  const descr = /'descr':\s*(?:'([^']*)'|(\[.*\]))/.exec(text);
  const order = /'fortran_order':\s*(True|False)/.exec(text);
  const shape = /'shape':\s*\(([\dL, ]*)\)/.exec(text);
  if (!descr || !order || !shape) refuse(source, `its .npy header is damaged: ${quote(text)}`);
  const sizes = (shape[1].match(/\d+/g) ?? []).map(Number), data = bytes.subarray(start + length);
  return { sizes, descr: descr[1] ?? descr[2], byColumns: order[1] === "True", data };
}

/** Where the entry with this index lies if the first index runs fastest. */
function fortranIndex(index: number, sizes: readonly number[]): number {
  let at = 0;
  for (let axis = sizes.length - 1; axis >= 0; axis--) {
    at = at * sizes[axis] + index % sizes[axis];
    index = Math.floor(index / sizes[axis]);
  }
  return at;
}

/** A field of records: its type, and its stride and offset, which count real numbers. */
interface Field {
  readonly descr: string;
  readonly stride?: number;
  readonly offset?: number;
}

/** The numbers of the array, or of one field of its records. */
export function readArray(header: Header, source: Source, field: Field = header): NpyArray {
  const { sizes, byColumns, data } = header, { descr, stride, offset = 0 } = field;
  const [, order, kind = "", size = ""] = /^([<>|=])([a-z])(\d+)$/.exec(descr) ?? [];
  const complex = kind === "c", width = Number(size) / (complex ? 2 : 1);
  const numbers = numbersOf(data, (complex ? "f" : kind) + width, order !== ">");
  if (!numbers) {
    refuse(source, `its type ${quote(descr)} is not read; convert it with astype(float)`);
  }
  const length = sizes.reduce((product, each) => product * each, 1);
  const step = stride ?? (complex ? 2 : 1), wanted = length * step;
  if (data.length !== wanted * width) {
    const state = numbers.length < wanted ? "it is cut short" : "more follows the array";
    const counts = `it has ${numbers.length} numbers, and its header announces ${wanted}`;
    refuse(source, `${state}: ${counts}`);
  }
  const at = (index: number): Entry => {
    const k = (byColumns ? fortranIndex(index, sizes) : index) * step + offset, re = numbers.at(k);
    return complex ? complexEntry(re, numbers.at(k + 1)) : re;
  };
  return { sizes, length, at };
}

function readField(header: Header, source: Source, field: Field): BallMatrix {
  const { sizes } = header, [rows = 1, cols = 1] = sizes;
  if (sizes.length > 2) refuse(source, `its shape is ${sizes.join("×")}, expected a matrix`);
  checkShape(source, { rows, cols });
  const { at } = readArray(header, source, field), builder = new Builder(source, { rows, cols });
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++) builder.set(i, j, at(i * cols + j));
  }
  return builder.finish();
}

/** Parses an array of up to two dimensions. One of one dimension is a column. */
export function parseNpy(bytes: Uint8Array, source: Source): BallMatrix {
  const header = readHeader(bytes, source), record = RECORD.exec(header.descr);
  if (!record) return readField(header, source, { descr: header.descr });
  if (record[1]) checkVersion(source, Number(record[1]));
  const stride = record[2] === "<c16" ? 3 : 2;
  const mid = readField(header, source, { descr: record[2], stride });
  const radii = readField(header, source, { descr: "<f8", stride, offset: stride - 1 });
  return joinInterval(source, mid, radii);
}
