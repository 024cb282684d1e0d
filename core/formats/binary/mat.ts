/** Level 5 MAT-files (MATLAB's -v6 and -v7): numeric, logical and sparse arrays, and structs. */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { viewOf } from "../common/bytes.ts";
import {
  checkShape,
  collect,
  type Contents,
  refuse,
  type Shape,
  type Source,
  type Variable,
  within,
} from "../common/source.ts";
import { indicesOf, readColumns, readSparseColumns, valuesOf } from "./binary_numbers.ts";
import { inflate, inflateStart } from "./compression.ts";
import { COMPRESSED, DAMAGED, Elements, MATRIX } from "./mat_elements.ts";

const HEADER_BYTES = 128;
const STRUCT_CLASS = 2, SPARSE_CLASS = 5, LAST_NUMERIC_CLASS = 15, OPAQUE_CLASS = 17;
const COMPLEX_FLAG = 0x800, LOGICAL_FLAG = 0x200;
const OTHER_CLASSES = ["", "a cell array", "a struct array", "an object", "text"];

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

function readArray(elements: Elements, flags: number, shape: Shape): BallMatrix {
  const { source } = elements, logical = (flags & LOGICAL_FLAG) !== 0, first = elements.numbers();
  const complex = (flags & COMPLEX_FLAG) !== 0;
  // Octave gives a logical sparse matrix the class of a full one: only its further parts tell.
  if ((flags & 0xff) !== SPARSE_CLASS && (!logical || elements.done)) {
    const values = valuesOf(source, first, complex ? elements.numbers() : undefined);
    elements.finish();
    return readColumns(source, shape, values);
  }
  const starts = indicesOf(elements.numbers());
  // MATLAB tags the bytes of a logical sparse matrix as doubles.
  const re = elements.numbers(logical ? starts.at(-1) : 0);
  const values = valuesOf(source, re, complex ? elements.numbers() : undefined);
  elements.finish();
  return readSparseColumns(source, shape, { starts, indices: indicesOf(first), values });
}

/** The width of a name, the names padded to it, and one array for each. */
function readFields(elements: Elements): Contents {
  const source = { ...elements.source, isStruct: true }, { little } = elements;
  const [width] = indicesOf(elements.numbers()), names = elements.next().data;
  if (names.length > 0 && !(Number.isInteger(width) && width > 0)) refuse(source, DAMAGED);
  const fields: [string, Variable][] = [];
  for (let at = 0; at < names.length; at += width) {
    const [name] = new TextDecoder().decode(names.subarray(at, at + width)).split("\0");
    const { type, data } = elements.next(), field = within(source, name);
    if (type !== MATRIX) refuse(source, DAMAGED);
    const open = (): Elements => new Elements(data, little, field);
    fields.push([name, data.length > 0 ? describe(readHeader(open()), field, open) : "empty"]);
  }
  elements.finish();
  return collect(source, fields);
}

/** The variable with this header. `open` gives all its elements, the header's too. */
function describe({ flags, sizes }: ArrayHeader, source: Source, open: () => Elements): Variable {
  const kind = flags & 0xff, shape = { rows: sizes[0], cols: sizes[1] };
  const body = (): Elements => {
    const elements = open();
    readHeader(elements);
    return elements;
  };
  if (kind === STRUCT_CLASS && sizes.every((size) => size === 1)) {
    return { fields: () => readFields(body()) };
  }
  if (kind < SPARSE_CLASS || kind > LAST_NUMERIC_CLASS) return OTHER_CLASSES[kind] || "an object";
  if (sizes.length !== 2 || !sizes.every(Number.isInteger)) {
    return `an array of size ${sizes.join("×")}`;
  }
  return () => {
    checkShape(source, shape);
    return readArray(body(), flags, shape);
  };
}

/** The variable in a top-level element. Its name is found without inflating all of it. */
function readVariable(file: Elements): [string, Variable] {
  const { type, data } = file.next(), { little, source } = file, packed = type === COMPRESSED;
  if (!packed && type !== MATRIX) refuse(source, DAMAGED);
  const start = packed ? inflateStart(data, source) : data;
  const header = readHeader(new Elements(start.subarray(packed ? 8 : 0), little, source));
  const variable = within(source, header.name), size = 8 + viewOf(start).getUint32(4, little);
  const open = (): Elements =>
    new Elements(packed ? inflate(data, variable, { size }).subarray(8) : data, little, variable);
  return [header.name, describe(header, variable, open)];
}

/** Parses the list of variables. */
export function parseMat(bytes: Uint8Array, source: Source): Contents {
  const mark = String.fromCharCode(...bytes.subarray(HEADER_BYTES - 2, HEADER_BYTES));
  if (mark !== "IM" && mark !== "MI") refuse(source, DAMAGED);
  const file = new Elements(bytes.subarray(HEADER_BYTES), mark === "IM", source);
  const variables: [string, Variable][] = [];
  while (!file.done) variables.push(readVariable(file));
  // The element without a name holds the data of MATLAB's objects.
  return collect(source, variables.filter(([name]) => name !== ""));
}
