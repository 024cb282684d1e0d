/** Tables as CSV. Text that a spreadsheet would take for a formula gets a leading apostrophe. */
import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { InputError } from "../../errors.ts";
import { COLUMN_NAMES, type Row, STATUSES, typeOf } from "../../experiment/results/row.ts";

const FORMULA = /^'*[\s]*[=+\-@＝＋－＠]|^'*[\t\r]/;

/** A table as CSV. Absent values are empty. */
export function toCsv(table: readonly (readonly (string | number | null | undefined)[])[]): string {
  return stringify(table as unknown[][], {
    // A spreadsheet that splits at semicolons or tabs would otherwise start a new cell there.
    quoted_match: /[;\t\r]/,
    cast: { string: (text) => FORMULA.test(text) ? `'${text}` : text },
  });
}

/** The text of `results.csv`. */
export function formatRows(rows: readonly Row[]): string {
  return toCsv([COLUMN_NAMES, ...rows.map((row) => COLUMN_NAMES.map((name) => row[name]))]);
}

function cellValue(text: string, column: string, place: string): string | number {
  if (typeOf(column) === "text") {
    return text[0] === "'" && FORMULA.test(text) ? text.slice(1) : text;
  }
  if (Number.isFinite(Number(text))) return Number(text);
  throw new InputError(`${place}: ${column} is "${text}", expected a number`);
}

/** Reads `results.csv`, ignoring columns that it does not know. Throws `InputError`. */
export function parseRows(text: string, name: string): Row[] {
  let records: { record: Record<string, string>; info: { lines: number } }[];
  try {
    const options = { skip_empty_lines: true, skip_records_with_empty_values: true };
    records = parse(text, { ...options, columns: true, info: true });
  } catch (error) {
    throw new InputError(`Cannot read ${name}: ${(error as Error).message}`);
  }
  return records.map(({ record, info }) => {
    const place = `${name}:${info.lines}`;
    if (!STATUSES.some((status) => status === record.status) || !record.method) {
      throw new InputError(`${place}: expected a row of results, with a method and a status`);
    }
    const columns = COLUMN_NAMES.filter((column) => record[column]);
    return Object.fromEntries(columns.map((x) => [x, cellValue(record[x], x, place)]));
  });
}
