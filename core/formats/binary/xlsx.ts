/** Excel workbooks. Each sheet is a variable, and is read as the table that its cells make. */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { shapeOf } from "../../linalg/dense/matrix.ts";
import {
  collect,
  type Contents,
  note,
  refuse,
  refuseOrder,
  type Source,
  type Variable,
  within,
} from "../common/source.ts";
import { isFormula } from "../common/typed_entry.ts";
import { parseTable } from "../text/table.ts";
import { MARGIN } from "../text/table_cells.ts";
import { DAMAGED, readWorkbook, walk, type Workbook } from "./xlsx_parts.ts";
import type { Archive } from "./zip.ts";

/** Rows and columns, counted from 1, both ends included. */
interface Range {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** A cell as stored. Only a formula that no program has computed lacks a value. */
interface Cell {
  type: string;
  style: number;
  value: string;
  hasFormula: boolean;
}

const WHOLE: Range = { top: 1, left: 1, bottom: 1048576, right: 16384 };
const REFERENCE = /^(?:'?(.+?)'?[!:])??\$?([a-z]{1,3})\$?(\d+)(?::\$?([a-z]{1,3})\$?(\d+))?$/i;
/** A sheet without cells, or with some lines of explanation, is smaller than this. */
const SMALL_SHEET_BYTES = 20000;

function columnOf(letters: string): number {
  return [...letters.toUpperCase()].reduce((sum, each) => 26 * sum + each.charCodeAt(0) - 64, 0);
}

/** The cell as in a table. A number is a double, whose shortest decimal is what was typed. */
function textOf({ type, style, value, hasFormula }: Cell, book: Workbook): string {
  if (value === "") return hasFormula && type !== "str" ? "#N/A: a formula never computed" : "";
  // Excel turns a typed 1/3 into a date, which it stores as a count of days.
  if (type === "d" || (type === "n" && book.isDate[style])) return "(a date)";
  if (type === "n") return /^[-+.\d]/.test(value) ? String(Number(value)) : "NaN";
  if (type === "b") return value === "1" ? "1" : "0";
  return type === "s" ? book.strings[Number(value)] ?? "#REF!" : value;
}

/** The cells in the range, by row and by column from the range's left edge. */
function readCells(
  { archive, book, part }: Sheet,
  range: Range,
  source: Source,
): Map<number, string[]> {
  const rows = new Map<number, string[]>(), limit = source.reading["max-order"] + MARGIN;
  let row = 0, column = 0, cell: Cell | undefined, inValue = false;
  walk(archive, part, source, {
    open(name, { r, t = "n", s }): void {
      inValue = name === "v" || name === "t";
      if (name === "row") [row, column] = [Number(r ?? row + 1), 0];
      else if (name === "f" && cell) cell.hasFormula = true;
      else if (name === "c") {
        const [, letters, digits] = /^([A-Z]{1,3})(\d+)$/.exec(r ?? "") ?? [];
        const next = r === undefined ? column + 1 : Number(digits) === row ? columnOf(letters) : 0;
        if (!(next > column && Number.isInteger(row))) refuse(source, DAMAGED);
        [column, cell] = [next, { type: t, style: Number(s ?? 0), value: "", hasFormula: false }];
      }
    },
    text: (text) => inValue && cell && (cell.value += text),
    close(name): void {
      inValue = false;
      if (name !== "c" || !cell) return;
      const text = textOf(cell, book), { top, left, bottom, right } = range;
      if (text === "" || row < top || row > bottom || column < left || column > right) return;
      if (!rows.has(row)) rows.set(row, []);
      if (rows.size > limit || column - left >= limit) {
        refuseOrder(source, `the sheet has a cell in row ${row}, column ${column}`);
      }
      if (rows.get(row)![column - left] !== undefined) refuse(source, DAMAGED);
      rows.get(row)![column - left] = text;
    },
  });
  return rows;
}

/** A worksheet and where it is stored. */
interface Sheet {
  readonly archive: Archive;
  readonly book: Workbook;
  readonly part: string;
}

/** Lays the cells out as lines with tabs, so that a line's number is that of its row. */
function readSheet(sheet: Sheet, range: Range, source: Source): BallMatrix {
  const lines: string[] = [];
  const quoted = (text = ""): string =>
    /^[-+.\de]*$/.test(text) ? text : `"${text.replace(/[\s"]/g, " ")}"`;
  const rows = readCells(sheet, range, source);
  const length = [...rows.values()].reduce((most, cells) => Math.max(most, cells.length), 0);
  for (const [row, cells] of rows) {
    lines[row - 1] = Array.from({ length }, (_, j) => quoted(cells[j])).join("\t");
  }
  const reading = { ...source.reading, delimiter: "tab", decimal: "auto" } as const;
  const matrix = parseTable(lines.join("\n"), { ...source, reading });
  const asked = shapeOf({ rows: range.bottom - range.top + 1, cols: range.right - range.left + 1 });
  if (range !== WHOLE && asked !== shapeOf(matrix)) {
    note(source, `the range is ${asked}, and its numbers fill ${shapeOf(matrix)}`);
  }
  return matrix;
}

/** What a sheet holds. A large one is not opened for this. */
function contentOf(sheet: Sheet, source: Source): "nothing" | "text" | "numbers" {
  if ((sheet.archive.get(sheet.part)?.size ?? 0) > SMALL_SHEET_BYTES) return "numbers";
  const lenient = { ...source, reading: { ...source.reading, "max-order": WHOLE.right } };
  const cells = [...readCells(sheet, WHOLE, lenient).values()].flat();
  if (cells.length === 0) return "nothing";
  return cells.some((cell) => /^[-+(.\u2212]*\d/.test(cell) || isFormula(cell))
    ? "numbers"
    : "text";
}

/** Parses the list of sheets. `SHEET!B2:D4` selects a range, and so does `B2:D4` if there is one. */
export function parseXlsx(archive: Archive, source: Source): Contents {
  const book = readWorkbook(archive, source);
  const variable = (name: string, part: string, range: Range): Variable => () =>
    readSheet({ archive, book, part }, range, within(source, name));
  const variables = book.sheets.flatMap(([name, part]): [string, Variable][] => {
    const content = contentOf({ archive, book, part }, source);
    return content === "nothing"
      ? []
      : [[name, content === "text" ? "text" : variable(name, part, WHOLE)]];
  });
  const contents = collect(source, variables);
  const filled = book.sheets.filter(([name]) => typeof contents.get(name) === "function");
  const select = (reference: string): Variable | undefined => {
    const [, name, left, top, right, bottom] = REFERENCE.exec(reference) ?? [];
    // A lone A1 is likelier a mistyped name of a sheet than a cell.
    if (!left || (!name && !right)) return;
    const found = filled.filter(([each]) => each.toLowerCase() === (name ?? each).toLowerCase());
    if (found.length > 1) {
      refuse(source, `it has several sheets; name one, as in SHEET!${reference}`);
    }
    return found[0] && variable(reference, found[0][1], {
      top: Number(top),
      left: columnOf(left),
      bottom: Number(bottom ?? top),
      right: columnOf(right ?? left),
    });
  };
  return Object.assign(contents, { select });
}
