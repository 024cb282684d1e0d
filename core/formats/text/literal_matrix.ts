/** A matrix in brackets, or a call that makes one: `np.array`, `eye`, `zeros`, `ones`, `diag`. */
import { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { diagonalMatrix, transpose } from "../../ball/matrix/shape.ts";
import { tabulate } from "../../linalg/dense/matrix.ts";
import { checkDenseShape, note, quote, refuseOrder } from "../common/source.ts";
import type { Scanner } from "./literal_scanner.ts";
import { ROUNDED } from "./paste_kind.ts";
import { readRows, type Row } from "./rows.ts";

/** A matrix that is parsed but not yet read. */
export interface Parsed {
  read(): BallMatrix;
  /** MATLAB's row without a semicolon, or NumPy's array of one dimension. */
  readonly vector?: "row" | "array";
}

const CALL = /(np\.|numpy\.)?(array|asarray|matrix|eye|identity|zeros|ones|diag)\(\s*/y;
const SIZES = /[([]\s*(\d+)\s*(?:[, ]\s*(\d+)?\s*)?[)\]]|(\d+)(?:\s*,\s*(\d+))?/y;
const CALL_END =
  /\s*(?:,\s*dtype\s*=\s*(?:np\.|numpy\.)?(?:float|complex|float64|complex128)\s*)?\)/y;
/** NumPy prints the type of an array whose numbers it has converted already. */
const PRINTED_END = /\s*,\s*dtype=(?:u?int|float|complex)\d+\)/y;
/** A difference of plain numbers, which may as well be two entries with a stray space. */
const SPACED_SUM = /^[-+\d.e]+(?: +[-+] *|[-+] +)[\d.][-+\d.e ]*$/i;

function add<T>(scanner: Scanner, list: T[], item: T): void {
  if (list.push(item) <= scanner.source.reading["max-order"]) return;
  refuseOrder(scanner.source, `the matrix reaches ${list.length}`, scanner.place());
}

function parseRow(scanner: Scanner, python: boolean): Row {
  const words: string[] = [], offsets: number[] = [], blank = python ? "\n" : "";
  let afterComma = false;
  while (!"];\n".includes(scanner.skip(blank) ?? scanner.unexpected('"]"'))) {
    const start = scanner.at, word = scanner.word(python), comma = scanner.skip(blank) === ",";
    if (!comma && !afterComma && word.includes(" ") && word.length < 100 && SPACED_SUM.test(word)) {
      scanner.fail(
        `${quote(word)} may be one entry or two; take out a space, or use commas`,
        start,
      );
    }
    add(scanner, words, word);
    offsets.push(start);
    if ((afterComma = comma)) scanner.at++;
  }
  return { words, place: (j) => scanner.place(offsets[j]) };
}

/** MATLAB's rows end at a semicolon or a line's end. Python's flat list may span lines. */
function parseBrackets(scanner: Scanner, python: boolean): Parsed {
  const { text, source } = scanner, start = scanner.at++, rows: Row[] = [];
  const nested = scanner.skip("\n") === "[";
  while (scanner.skip(nested ? ",;\n" : ";\n") !== "]") {
    if (nested && !scanner.take(/\[/y)) scanner.unexpected('"[" or "]"');
    add(scanner, rows, parseRow(scanner, python || nested));
    if (nested && !scanner.take(/\]/y)) scanner.unexpected('"]"');
    if (nested && /^\n+ +\[/.test(text.slice(scanner.at, scanner.at + 40))) note(source, ROUNDED);
  }
  scanner.at++;
  const read = (): BallMatrix => readRows(rows, source, () => scanner.place(start));
  if (nested) return { read };
  if (python) return { read: () => transpose(read()), vector: "array" };
  return {
    read,
    vector: text.slice(start, scanner.at).includes(";") || rows.length > 1 ? undefined : "row",
  };
}

/** `ones(3)` is a square matrix in MATLAB, and `np.ones(3)` a vector. */
function parseSizes(scanner: Scanner, name: string, python: boolean): Parsed {
  const place = scanner.place.bind(scanner, scanner.at),
    isEye = name === "eye" || name === "identity";
  const found = scanner.take(SIZES) ?? scanner.unexpected(`a size, as in ${name}(2)`);
  const rows = Number(found[1] ?? found[3]), second = found[2] ?? found[4];
  const isVector = python && !isEye && second === undefined;
  const cols = isVector ? 1 : Number(second ?? rows);
  const read = (): BallMatrix => {
    checkDenseShape(scanner.source, { rows, cols }, place());
    return BallMatrix.exact(
      tabulate(rows, cols, (i, j) => Number(isEye ? i === j : name === "ones")),
    );
  };
  return { read, vector: isVector ? "array" : undefined };
}

function parseDiagonal(scanner: Scanner, python: boolean): Parsed {
  const start = scanner.at, list = parseBrackets(scanner, python);
  const read = (): BallMatrix => {
    const entries = list.read();
    const order = entries.rows * entries.cols;
    if (entries.rows === 1 || entries.cols === 1) {
      checkDenseShape(scanner.source, { rows: order, cols: order });
      return diagonalMatrix(entries);
    }
    scanner.fail("diag takes one row or one column", start);
  };
  return { read };
}

/** Parses the matrix that starts here. */
export function parseMatrix(scanner: Scanner): Parsed {
  const [, module, name] = scanner.take(CALL) ?? [], isList = /array|matrix/.test(name ?? "");
  if (!name) return parseBrackets(scanner, false);
  if ((isList || name === "diag") && scanner.text[scanner.at] !== "[") scanner.unexpected('"["');
  const parsed = isList
    ? parseBrackets(scanner, true)
    : name === "diag"
    ? parseDiagonal(scanner, Boolean(module))
    : parseSizes(scanner, name, Boolean(module));
  const isPrinted = isList && !module;
  if (isPrinted) note(scanner.source, ROUNDED);
  if (scanner.take(CALL_END) || (isPrinted && scanner.take(PRINTED_END))) return parsed;
  scanner.unexpected('")", or a dtype of float or complex');
}
