/** Tells a table's titles, header row and label column from its numbers, or stops and asks. */
import { NOT_FINITE } from "../common/entry.ts";
import { type Line, note, quote, refuse, type Source } from "../common/source.ts";
import { isFormula } from "../common/typed_entry.ts";
import { SAMPLE_LENGTH, type Table } from "./table_cells.ts";

/** The lines that hold the numbers, and how many cells to skip at the start of each. */
export interface Body {
  readonly lines: readonly Line[];
  readonly skip: number;
}

/** The most empty columns on the left of a table. */
const MAX_MARGIN = 50;

/** Whether a cell is a word. Mistyped and missing numbers are not, so that they are reported. */
function isWord(cell: string): boolean {
  if (cell === "" || NOT_FINITE.test(cell)) return false;
  // Plain numbers go first, since a pattern with Unicode classes is slow to compile.
  if (/^-?\d[\d.]*$/.test(cell)) return false;
  // A lone pi may well head a column of probabilities.
  if (isFormula(cell) && !/^(?:pi|π)$/.test(cell)) return false;
  if (/^[(+\-\u2212\u2013]*[.,]?\d/.test(cell)) return /\p{L}{3}|^\d{4}-\d\d-\d\d/u.test(cell);
  return !/^[-+][ij]$/i.test(cell) && /[\p{L}\d]|[-=*_]{3}/u.test(cell);
}

/** 0 or 1 if the cells count up from there, as the default labels of pandas and R do. */
function countsFrom(cells: readonly string[]): number | undefined {
  return [0, 1].find((first) => cells.every((cell, k) => cell === String(first + k)));
}

/** How many lines at the top are titles or headers in words. */
function countWordLines({ lines, cells }: Table): number {
  const last = cells(lines.at(-1)!), labeled = isWord(last[0] ?? "");
  const first = lines.findIndex((line) => {
    const row = cells(line), filled = row.filter((cell) => cell !== "");
    if (filled.every(isWord)) return false;
    const words = filled.filter(isWord).length;
    const isTitle = row.length === last.length
      ? words > 2 && 2 * words > filled.length
      : words > 1 || !labeled;
    return !(isWord(filled[0]) && isTitle);
  });
  return first < 0 ? lines.length : first;
}

/** Whether a row of numbers can only be a header: it counts, and so do the labels below it. */
function isCountingHeader(row: string[], column: string[], width: number): boolean {
  const hasCorner = row.length === width && (row[0] === "" || isWord(row[0]));
  const labels = hasCorner ? row.slice(1) : row, from = countsFrom(labels);
  if (labels.length !== width - 1 || from === undefined || column.length === 0) return false;
  if (column.every(isWord)) return !isWord(row[0]);
  const counts = countsFrom(column) === from || (row[0] === "" && column.length > 1 && from === 0);
  return counts && (from === 0 || labels.length > 1);
}

/** How many lines at the top hold no data. `column` has the first cell of every line. */
function countHeaderLines(table: Table, column: string[], source: Source): number {
  const { lines, cells } = table, words = countWordLines(table), { header } = source.reading;
  if (words === lines.length || header === "no") return words;
  const row = cells(lines[words]), width = cells(lines.at(-1)!).length;
  if (words > 0 && cells(lines[words - 1]).length === width && width > 1) return words;
  if (header === "yes") return words > 0 && width === 1 ? words : words + 1;
  if (isCountingHeader(row, column.slice(words + 1), width)) return words + 1;
  const rows = lines.length - words, place = { line: lines[words].line, column: 1 };
  const flags = "pass --header yes if it holds labels, or --header no if it holds numbers";
  const shown = quote(lines[words].text), square = rows === width;
  if (row.length === width && width > 1 && rows > 1 && !square && countsFrom(row) === 0) {
    refuse(source, `the row ${shown} looks like the column labels of pandas; ${flags}`, place);
  }
  const counts = row.length > 2 && countsFrom(row.slice(1)) !== undefined;
  if (isWord(row[0]) && counts && rows === width) {
    refuse(source, `the row ${shown} looks like column labels; ${flags}`, place);
  }
  // pandas heads its columns 0, 1, ... and gives every float a point.
  const floats = rows > 1 && cells(lines[words + 1]).every((cell) => cell.includes("."));
  if (
    width === 1 && words === 0 && row[0] === "0" && floats &&
    column.some((cell) => cell.endsWith(".0"))
  ) {
    refuse(source, `the row ${shown} looks like the column label of pandas; ${flags}`, place);
  }
  const doubtful = width === 1 ? rows > 1 : square && (width > 2 || floats);
  if (doubtful && words === 0 && countsFrom(row) === 0) {
    note(source, `took the row ${shown} as numbers; pass --header yes if it holds labels`);
  }
  return words;
}

/** Whether the first cells are labels. `header` has the cells of the line above, if there is one. */
function hasLabels(
  { column, header, width, top }: { column: string[]; header?: string[]; width: number; top: Line },
  source: Source,
): boolean {
  if (column.every(isWord) && width > 1) return true;
  if (source.reading.labels !== "auto") return source.reading.labels === "yes";
  const from = countsFrom(column), squareWithout = width === column.length + 1;
  if (header?.length === width && width > 1) {
    if (/^(?:unnamed: 0)?$/i.test(header[0])) return true;
    if (from !== undefined && countsFrom(header.slice(1)) === from) return true;
  }
  if (from === undefined || width === 1) return false;
  const quotedAlone = /^\s*"[^"]*"[^"]*$/.test(top.text);
  if (header?.length === width - 1 && (squareWithout || quotedAlone)) return true;
  const suspect = squareWithout
    ? column.length > 1
    : column.length > 2 && column.length !== width && (from === 0 || header !== undefined);
  if (!suspect) return false;
  const flags = "pass --labels yes if it holds labels, or --labels no if it holds numbers";
  const cause = `the first column counts ${
    column.slice(0, 3).join(", ")
  }, like row labels; ${flags}`;
  refuse(source, cause, { line: top.line, column: 1 });
}

/** Refuses what would pass for a smaller or larger matrix: a blank last column, a row of totals. */
function checkEdges({ lines, cells, delimiter }: Table, count: number, source: Source): void {
  const { text, line } = lines.at(-1)!, row = cells(lines.at(-1)!);
  const named = count > 0 ? cells(lines[count - 1]).length : 0;
  if (
    delimiter !== " " && text.slice(-50).replace(/ +$/, "").endsWith(delimiter) &&
    named > row.length
  ) {
    refuse(source, "the column has a header but no entries", { line, column: row.length + 1 });
  }
  if (/^(?:grand )?(?:totals?|sum|mean|average)\W*$/i.test(row[0] ?? "")) {
    const remedy = "delete the row, or rename it if it belongs to the matrix";
    refuse(source, `${quote(row[0])} looks like a summary; ${remedy}`, { line, column: 1 });
  }
}

/** Finds the numbers of a table, and notes what it skips. */
export function findBody(table: Table, source: Source): Body {
  const { cells } = table;
  // The first cells are all that is needed of the rows, which may be long.
  const starts = table.lines.map((line) => {
    return cells({ ...line, text: line.text.slice(0, SAMPLE_LENGTH) }).slice(0, MAX_MARGIN + 1);
  });
  let margin = 0;
  while (margin < MAX_MARGIN && starts.every((row) => row[margin] === "")) margin++;
  const shifted = { ...table, cells: (line: Line): string[] => cells(line).slice(margin) };
  const column = starts.map((row) => row[margin] ?? "");
  const count = countHeaderLines(shifted, column, source), lines = table.lines.slice(count);
  if (lines.length === 0) {
    const { text, line } = table.lines.at(-1)!;
    refuse(source, `expected a row of numbers but found ${quote(text)}`, { line, column: 1 });
  }
  checkEdges(shifted, count, source);
  if (count > 5) note(source, `skipped ${count - 5} lines of text at the top`);
  for (const { text, line } of table.lines.slice(Math.max(count - 5, 0), count)) {
    note(source, `skipped line ${line} as a header: ${quote(text)}`);
  }
  const labeled = hasLabels({
    column: column.slice(count),
    header: count > 0 ? shifted.cells(table.lines[count - 1]) : undefined,
    width: shifted.cells(lines[0]).length,
    top: lines[0],
  }, source);
  if (margin > 0) {
    note(source, `skipped ${margin} empty column${margin > 1 ? "s" : ""} on the left`);
  }
  if (labeled) {
    const shown = quote(column.slice(count, count + 8).join(", "));
    note(source, `skipped column ${margin + 1} as row labels: ${shown}`);
  }
  return { lines, skip: margin + (labeled ? 1 : 0) };
}
