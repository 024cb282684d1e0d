/** What all parsers share: their context, their result, and the wording of their errors. */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { InputError } from "../../errors.ts";
import { shapeOf } from "../../linalg/dense/matrix.ts";
import type { Reading } from "./options.ts";

/** An input that is being read. */
export interface Source {
  /** What messages call it. */
  readonly name: string;
  readonly reading: Reading;
  /** Collects what the user should be told, such as a skipped header. */
  readonly notes: string[];
  /** Whether the name is that of a struct, whose fields follow it after a dot. */
  readonly isStruct?: boolean;
}

/** A file's variables by name, each parsed when called. A lone matrix has the name "". */
export interface Contents extends ReadonlyMap<string, Variable> {
  /** A variable that has no name of its own, such as a range of a sheet. */
  readonly select?: (reference: string) => Variable | undefined;
}

/** Parses a matrix. `isFlat`: it was typed as a plain list, which may stand for a column. */
export type MatrixVariable = (() => BallMatrix) & { readonly isFlat?: boolean };

/** A matrix, a struct, or a description such as "a cell array" of what is there in their place. */
export type Variable = MatrixVariable | { fields(): Contents } | string;

/** Numbers of rows and columns. */
export interface Shape {
  readonly rows: number;
  readonly cols: number;
}

/** A position in a text, counted from 1. In a table the column is that of the cell. */
export interface Place {
  readonly line: number;
  readonly column?: number;
}

/** A line of a text, trimmed of nothing, and its number. */
export interface Line {
  readonly text: string;
  readonly line: number;
}

/** The contents of a file that holds one matrix without a name. */
export function lone(matrix: BallMatrix): Contents {
  return new Map([["", () => matrix]]);
}

/** The same input under a narrower name, such as that of one variable. */
export function within(source: Source, name: string): Source {
  if (name === "") return source;
  return { ...source, name: source.name + (source.isStruct ? "." : ":") + printable(name) };
}

/** Contents from a list of variables. A name that occurs twice is refused. */
export function collect(source: Source, variables: Iterable<[string, Variable]>): Contents {
  const contents = new Map<string, Variable>();
  for (const [name, variable] of variables) {
    if (contents.has(name)) refuse(source, `it has two variables named ${quote(name)}`);
    contents.set(name, variable);
  }
  return contents;
}

/** What messages call a place in an input. */
export function nameOfPlace({ name }: Pick<Source, "name">, place?: Place): string {
  return name + (place ? `, line ${place.line}` : "") +
    (place?.column ? `, column ${place.column}` : "");
}

/** Throws the error for bad input. */
export function refuse(source: Pick<Source, "name">, cause: string, place?: Place): never {
  throw new InputError(`Cannot read ${nameOfPlace(source, place)}: ${cause}`);
}

/** Tells the user something about the input. */
export function note(source: Source, message: string): void {
  const text = `${source.name}: ${message}`;
  if (source.notes.at(-1) !== text) source.notes.push(text);
}

/** A piece of the input made fit for a message: short, and free of control characters. */
export function printable(text: string): string {
  return (text.length > 60 ? text.slice(0, 57) + "..." : text).replace(/\p{Cc}/gu, " ");
}

/** The same in quotes. */
export function quote(text: string): string {
  return `"${printable(text)}"`;
}

/** The line and the character column of an offset. */
export function placeOf(text: string, offset: number): Place {
  let line = 1, start = 0;
  for (let at; (at = text.indexOf("\n", start)) >= 0 && at < offset; start = at + 1) line++;
  return { line, column: offset - start + 1 };
}

/** The lines that hold more than white space, one at a time. */
export function* linesOf(text: string): Generator<Line, undefined> {
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf("\n", start), end = found < 0 ? text.length : found;
    const piece = text.slice(start, end);
    if (piece.trim() !== "") yield { text: piece, line };
    start = end + 1;
  }
}

/** Refuses a matrix with more rows or columns than the limit, `found` saying how many. */
export function refuseOrder(source: Source, found: string, place?: Place): never {
  const limit = `the limit is ${source.reading["max-order"]} rows and columns`;
  refuse(source, `${found}, and ${limit}; raise it with --max-order`, place);
}

/** Refuses a shape that is empty or past the limit. Call it before allocating. */
export function checkShape(source: Source, shape: Shape, place?: Place): void {
  if (Math.max(shape.rows, shape.cols) > source.reading["max-order"]) {
    refuseOrder(source, `the matrix is ${shapeOf(shape)}`, place);
  }
  if (!(shape.rows >= 1 && shape.cols >= 1)) {
    refuse(source, `the matrix is empty (${shapeOf(shape)})`, place);
  }
}

/** The same for a matrix of which every entry is stored. */
export function checkDenseShape(source: Source, shape: Shape, place?: Place): void {
  checkShape(source, shape, place);
  const { mostEntries = Infinity } = source.reading;
  if (shape.rows * shape.cols <= mostEntries) return;
  const limit = `the limit is ${mostEntries} entries, the square of --max-order`;
  refuse(source, `the matrix is dense and ${shapeOf(shape)}, and ${limit}`, place);
}

/** The most bytes that a file may have, also after decompression. */
export function byteLimit(source: Source): number {
  return source.reading["max-megabytes"] * 1e6;
}

/** Refuses a size past that limit. `what` names the thing that has it. */
export function checkSize(source: Source, bytes: number, what: string): void {
  if (bytes <= byteLimit(source)) return;
  const limit = source.reading["max-megabytes"];
  refuse(source, `${what} is over the limit of ${limit} MB; raise it with --max-megabytes`);
}
