/** Level 5 MAT-files (MATLAB's -v6 and -v7): numeric, logical and sparse arrays, compressed or not. */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { Builder } from "../common/builder.ts";
import { viewOf } from "../common/bytes.ts";
import { complexEntry, type Entry } from "../common/entry.ts";
import {
  checkShape,
  type Contents,
  refuse,
  type Source,
  type Variable,
  within,
} from "../common/source.ts";
import { type Numbers, numbersOf } from "./binary_numbers.ts";
import { inflate, inflateStart } from "./compression.ts";

const HEADER_BYTES = 128, MATRIX = 14, COMPRESSED = 15;
const SPARSE_CLASS = 5, LAST_NUMERIC_CLASS = 15, OPAQUE_CLASS = 17;
const COMPLEX_FLAG = 0x800, LOGICAL_FLAG = 0x200;
const TYPES = ["", "i1", "u1", "i2", "u2", "i4", "u4", "f4", "", "f8", "", "", "i8", "u8"];
const OTHER_CLASSES = ["", "a cell array", "a struct", "an object", "text"];
const DAMAGED = "the MAT-file is damaged or cut short";

/** A sequence of tagged data elements. */
class Elements {
  private at = 0;

  constructor(
    private readonly bytes: Uint8Array,
    readonly little: boolean,
    readonly source: Source,
  ) {}

  get done(): boolean {
    return this.at >= this.bytes.length;
  }

  /** The next element. One of up to four bytes may share its eight with the tag. */
  next(): { type: number; data: Uint8Array } {
    const { bytes, at, little } = this, view = viewOf(bytes);
    if (at + 8 > bytes.length) refuse(this.source, DAMAGED);
    const tag = view.getUint32(at, little), small = tag > 0xffff, type = tag & 0xffff;
    const size = small ? tag >>> 16 : view.getUint32(at + 4, little), start = at + (small ? 4 : 8);
    if (start + size > bytes.length || (small && size > 4)) refuse(this.source, DAMAGED);
    this.at = small ? at + 8 : start + (type === COMPRESSED ? size : Math.ceil(size / 8) * 8);
    return { type, data: bytes.subarray(start, start + size) };
  }

  /** The next element as numbers of its own type, or as bytes if that gives fewer than `least`. */
  numbers(least = 0): Numbers {
    const { type, data } = this.next();
    const numbers = numbersOf(data, TYPES[type] ?? "", this.little) ?? refuse(this.source, DAMAGED);
    return numbers.length < least ? numbersOf(data, "u1", this.little)! : numbers;
  }
}

interface ArrayHeader {
  readonly name: string;
  readonly flags: number;
  readonly sizes: number[];
}

function readHeader(elements: Elements): ArrayHeader {
  const words = elements.numbers(), flags = words.length > 0 ? words.at(0).mid : 0;
  const stored = (flags & 0xff) === OPAQUE_CLASS ? undefined : elements.numbers();
  const sizes = Array.from(
    { length: Math.min(stored?.length ?? 0, 64) },
    (_, k) => stored!.at(k).mid,
  );
  return { name: new TextDecoder().decode(elements.next().data), flags, sizes };
}

/** The entries by their index in the file. There must be `count` at least. */
function readValues(elements: Elements, flags: number, count: number): (index: number) => Entry {
  // MATLAB tags the bytes of a logical sparse matrix as doubles.
  const re = elements.numbers(flags & LOGICAL_FLAG ? count : 0);
  const im = flags & COMPLEX_FLAG ? elements.numbers() : undefined;
  const exactly = (flags & 0xff) !== SPARSE_CLASS;
  if ([re, im ?? re].some(({ length }) => length < count || (exactly && length > count))) {
    refuse(elements.source, DAMAGED);
  }
  return (k) => im ? complexEntry(re.at(k), im.at(k)) : re.at(k);
}

/** Compressed sparse columns: the row of each entry, then where each column starts. */
function fillSparse(builder: Builder, elements: Elements, flags: number): void {
  const { rows, cols } = builder.shape, rowOf = elements.numbers(), starts = elements.numbers();
  const count = starts.length === cols + 1 && starts.at(0).mid === 0 ? starts.at(cols).mid : NaN;
  if (!(count <= rowOf.length)) refuse(elements.source, DAMAGED);
  const value = readValues(elements, flags, count);
  for (let j = 0, k = 0; j < cols; j++) {
    const end = starts.at(j + 1).mid, seen = new Set<number>();
    if (!(end >= k && end <= count)) refuse(elements.source, DAMAGED);
    for (; k < end; k++) {
      const i = rowOf.at(k).mid;
      if (!(Number.isInteger(i) && i >= 0 && i < rows) || seen.has(i)) {
        refuse(elements.source, DAMAGED);
      }
      seen.add(i);
      builder.set(i, j, value(k));
    }
  }
}

function readArray(elements: Elements): BallMatrix {
  const { flags, sizes: [rows, cols] } = readHeader(elements);
  const builder = new Builder(elements.source, { rows, cols });
  if ((flags & 0xff) === SPARSE_CLASS) fillSparse(builder, elements, flags);
  else {
    const value = readValues(elements, flags, rows * cols);
    for (let j = 0; j < cols; j++) {
      for (let i = 0; i < rows; i++) builder.set(i, j, value(j * rows + i));
    }
  }
  return builder.finish();
}

/** The name of the variable in a top-level element, found without inflating all of it. */
function readVariable(file: Elements): [string, Variable] {
  const { type, data } = file.next(), { little, source } = file, packed = type === COMPRESSED;
  if (!packed && type !== MATRIX) refuse(source, DAMAGED);
  const start = packed ? inflateStart(data, source) : data;
  const header = readHeader(new Elements(start.subarray(packed ? 8 : 0), little, source));
  const { name, sizes } = header, kind = header.flags & 0xff, variable = within(source, name);
  if (kind < SPARSE_CLASS || kind > LAST_NUMERIC_CLASS) {
    return [name, OTHER_CLASSES[kind] || "an object"];
  }
  if (sizes.length !== 2 || !sizes.every(Number.isInteger)) {
    return [name, `an array of size ${sizes.join("×")}`];
  }
  const size = 8 + viewOf(start).getUint32(4, little);
  return [name, () => {
    checkShape(variable, { rows: sizes[0], cols: sizes[1] });
    const bytes = packed ? inflate(data, variable, { size }).subarray(8) : data;
    return readArray(new Elements(bytes, little, variable));
  }];
}

/** Parses the list of variables. */
export function parseMat(bytes: Uint8Array, source: Source): Contents {
  const mark = String.fromCharCode(...bytes.subarray(HEADER_BYTES - 2, HEADER_BYTES));
  if (mark !== "IM" && mark !== "MI") refuse(source, DAMAGED);
  const file = new Elements(bytes.subarray(HEADER_BYTES), mark === "IM", source);
  const contents = new Map<string, Variable>();
  while (!file.done) contents.set(...readVariable(file));
  // The element without a name holds the data of MATLAB's objects.
  contents.delete("");
  return contents;
}
