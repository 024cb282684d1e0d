/** Cuts the text of a table into rows and cells, and finds its delimiter. */
import { NOT_FINITE } from "../common/entry.ts";
import {
  type Line,
  linesOf,
  note,
  quote,
  refuse,
  refuseOrder,
  type Source,
} from "../common/source.ts";

/** The lines of a table that are neither empty nor comments, and how to cut them. */
export interface Table {
  readonly lines: readonly Line[];
  readonly delimiter: string;
  /** The trimmed and unquoted cells of a line, without the empty ones at its end. */
  cells(line: Line): string[];
}

const DELIMITERS = { comma: ",", semicolon: ";", tab: "\t", pipe: "|", space: " " };
/** Rows and columns allowed beyond the largest order, for titles and labels. */
export const MARGIN = 100;
/** The most lines that one row may take. */
const MAX_RECORD_LINES = 200;
/** So much of a line shows its delimiter and its first cell. */
export const SAMPLE_LENGTH = 2000;

/** The line without its comment. A spreadsheet's `#N/A` is a cell, not a comment. */
function withoutComment(text: string): string {
  if (/^\s*"?(?:%|\/\/)/.test(text)) return "";
  const at = text.indexOf("#");
  if (at < 0 || (at > 0 && !/\s/.test(text[at - 1]))) return text;
  const quoted = text.slice(0, at).split('"').length % 2 === 0;
  const cell = text.slice(at, at + 20).split(/[,;|\t]/)[0];
  const isCell = NOT_FINITE.test(cell.split(" ")[0]) && !cell.startsWith("###");
  return quoted || isCell || /^#+[,;|\t]+[-\d]/.test(text.slice(at)) ? text : text.slice(0, at);
}

/** The delimiter of a line of numbers. Commas come last, since they may be decimal marks. */
function delimiterOf(line: string): string {
  const text = line.replace(/"[^"]*"/g, "0").trim().slice(0, SAMPLE_LENGTH);
  if (/;\s*[^\s;]/.test(text)) return ";";
  if (text.includes("|")) return "|";
  if (/,\s/.test(text) && !/\d,\d/.test(text)) return ",";
  if (text.includes("\t")) return "\t";
  if (text.endsWith(";")) return ";";
  const spacedDecimalCommas = /\d,\d/.test(text) &&
    /\d +[-+\u2212]?\d[\d,]*(?![\d.,]*[ij])/.test(text);
  return text.includes(",") && !spacedDecimalCommas ? "," : " ";
}

function splitQuoted(text: string, delimiter: string, limit: number): string[] {
  const cells: string[] = [], spaced = delimiter === " ";
  const isEnd = (at: number): boolean =>
    at >= text.length || (spaced ? /\s/.test(text[at]) : text[at] === delimiter);
  for (let at = 0; at <= text.length && cells.length < limit; at++) {
    while (text[at] === " " || (spaced && text[at] === "\t")) at++;
    const start = at, quoted = text[at] === '"';
    // A quote that is not closed stays in its cell, which then is no number.
    for (let close; text[at] === '"' && (close = text.indexOf('"', at + 1)) >= 0;) at = close + 1;
    while (!isEnd(at)) at++;
    const cell = text.slice(start, at).trim();
    cells.push(quoted && cell.length > 1 && cell.endsWith('"') ? cell.slice(1, -1) : cell);
  }
  return cells;
}

function split(line: Line, delimiter: string, source: Source): string[] {
  const limit = source.reading["max-order"] + MARGIN, { text } = line;
  const cells = text.includes('"')
    ? splitQuoted(text, delimiter, limit)
    : delimiter === " "
    ? text.trim().replace(/ ?± ?/g, "±").split(/\s+/, limit)
    : text.split(delimiter, limit);
  if (cells.length === limit) refuseOrder(source, `the row has ${limit} cells or more`, line);
  for (let j = 0; j < cells.length; j++) cells[j] = cells[j].trim();
  while (cells.at(-1) === "") cells.pop();
  return cells;
}

/** The lines of a table. A quoted cell that goes on over line breaks has spaces in their place. */
function* recordsOf(text: string): Generator<Line, undefined> {
  const lines = linesOf(text), waiting: Line[] = [];
  const peek = (k: number): Line | undefined => {
    for (let next; waiting.length <= k && (next = lines.next().value);) waiting.push(next);
    return waiting[k];
  };
  for (let first; (first = peek(0));) {
    let joined = first.text, count = 1;
    const mayOpen = joined.includes('"') && !/^\s*(?:[#%]|\/\/)/.test(joined);
    while (mayOpen && endsInQuotes(joined) && count < MAX_RECORD_LINES && peek(count)) {
      joined += " " + peek(count++)!.text;
    }
    // A quote that is never closed stays in its cell, which then is no number.
    const isClosed = count > 1 && !endsInQuotes(joined);
    waiting.splice(0, isClosed ? count : 1);
    yield isClosed ? { text: joined, line: first.line } : first;
  }
}

/** Whether a quote that opens a cell is still open at the end. One inside a cell means inches. */
function endsInQuotes(text: string): boolean {
  const rest = text.replaceAll('""', "").replace(/(?<=^|[\s,;|])"[^"]*"(?=$|[\s,;|])/g, "");
  return /(?:^|[,;|\t]) *"/.test(rest);
}

/** Finds the rows of a table. An Excel line such as `sep=;` sets the delimiter. */
export function cutTable(text: string, source: Source): Table {
  const lines: Line[] = [], hidden: number[] = [];
  const { delimiter: asked, "max-order": limit } = source.reading;
  let delimiter = asked === "auto" ? undefined : DELIMITERS[asked];
  for (const { text: whole, line } of recordsOf(text)) {
    const kept = withoutComment(whole), declared = /^"?sep=([,;|\t])"?\s*$/i.exec(kept);
    if (declared) delimiter ??= declared[1];
    else if (/[^\s,;|"]/.test(kept)) lines.push({ text: kept, line });
    else if (lines.length > 0 && kept !== whole && /\d/.test(whole)) hidden.push(line);
    else if (lines.length === 0 && kept !== whole && source.notes.length < 5) {
      if (!whole.includes("verimat enclosure")) note(source, `skipped the comment ${quote(whole)}`);
    }
    if (lines.length > limit + MARGIN) {
      refuseOrder(source, `there are over ${limit + MARGIN} rows`, { line });
    }
  }
  if (hidden.length > 0) {
    const more = hidden.length > 1 ? `, and ${hidden.length - 1} more like it` : "";
    note(source, `skipped line ${hidden[0]} as a comment${more}`);
  }
  if (lines.length === 0) refuse(source, "it holds no numbers");
  // The last line may be cut short, and the first may be a title.
  const samples = lines.slice(-2).filter(({ text }, k, all) => {
    return k === all.length - 1 || !/[a-z]{2}/i.test(text);
  });
  const found = samples.map(({ text }) => delimiterOf(text));
  const commasInside = source.reading.decimal === "comma" && !lines.at(-1)!.text.includes('"');
  const candidates = commasInside ? [";", "|", "\t"] : [";", "|", "\t", ","];
  const chosen = delimiter ?? candidates.find((each) => found.includes(each)) ?? " ";
  return { lines, delimiter: chosen, cells: (line) => split(line, chosen, source) };
}
