/** Finds a table's decimal mark, or stops and asks: `1,234` has three readings. */
import { note, type Place, quote, refuse, type Source } from "../common/source.ts";
import type { Table } from "./table_cells.ts";
import type { Body } from "./table_labels.ts";

/** Numbers whose thousands are set off, by the decimal mark that goes with that. */
const GROUPED = {
  point: /^[-+\u2212]?[1-9]\d{0,2}(?:[,'’\u00a0\u202f]\d{3})+(?:\.\d*)?$/,
  comma: /^[-+\u2212]?[1-9]\d{0,2}(?:[.'’\u00a0\u202f]\d{3})+(?:,\d*)?$/,
};
const EITHER = /^[-+\u2212]?[1-9]\d{0,2}[.,]\d{3}$/;

type Mark = keyof typeof GROUPED;

/** A cell, and what it says about the decimal mark. */
interface Witness extends Place {
  readonly cell: string;
}
type Evidence = Partial<Record<Mark | `${Mark} grouped` | `maybe ${Mark}`, Witness>>;

function gather(table: Table, { lines, skip }: Body): Evidence {
  const evidence: Evidence = {};
  for (const line of lines) {
    // A line that has only marks already proved to be decimal can tell nothing new.
    const known = (mark: Mark, sign: string): boolean =>
      mark in evidence || !line.text.includes(sign);
    if (known("point", ".") && known("comma", ",") && !(evidence.point && evidence.comma)) continue;
    table.cells(line).forEach((cell, j) => {
      if (j < skip || !/[.,]/.test(cell)) return;
      const written = cell.includes(",") ? "comma" : "point";
      const grouped = GROUPED.point.test(cell) ? "point" : GROUPED.comma.test(cell) && "comma";
      const kind = EITHER.test(cell)
        ? `maybe ${written}` as const
        : grouped
        ? `${grouped} grouped` as const
        : written;
      evidence[kind] ??= { cell, line: line.line, column: j + 1 };
    });
  }
  return evidence;
}

function ask(source: Source, witness: Witness, doubt: string): never {
  const cause = `${quote(witness.cell)} ${doubt}; pass --decimal comma or --decimal point`;
  refuse(source, cause, witness);
}

function detectMark(table: Table, body: Body, source: Source): Mark {
  if (table.delimiter === "," && !body.lines.some(({ text }) => text.includes('"'))) return "point";
  const evidence = gather(table, body);
  if (evidence["point grouped"]) return "point";
  if (evidence["comma grouped"]) return "comma";
  const comma = evidence.comma ?? evidence["maybe comma"];
  const point = evidence.point ?? evidence["maybe point"];
  if (comma && point) ask(source, comma, `has a comma, but ${quote(point.cell)} has a point`);
  if (evidence.comma) return "comma";
  // Semicolons suggest a country where the point sets off thousands.
  const unclear = comma ?? (table.delimiter === ";" && !evidence.point ? point : undefined);
  if (unclear) ask(source, unclear, "may have a decimal mark or a thousands separator");
  return "point";
}

/** Stops if the commas that seem to separate cells may lie inside numbers. */
function checkCommas({ lines }: Body, source: Source): void {
  const thousands = lines.every(({ text }) => /^\s*-?(?:0|[1-9]\d{0,2}),\d{3}\s*$/.test(text));
  const doubtful = thousands ? lines[0] : lines.find(({ text }) => /(?:^|,)-?\d+,0\d/.test(text));
  const column = "--delimiter semicolon with --decimal comma or --decimal point";
  if (doubtful) {
    const flags = `pass --delimiter comma if they separate cells, or else ${column}`;
    const cause = `the commas in ${quote(doubtful.text)} may lie inside numbers; ${flags}`;
    refuse(source, cause, { line: doubtful.line, column: 1 });
  }
  if (lines.length !== 2 && lines.every(({ text }) => /^\s*-?\d+,\d+\s*$/.test(text))) {
    note(source, "read two columns; pass --decimal comma if it is one column of decimals");
  }
}

/** The function that rewrites a cell with a decimal point and without thousands separators. */
export function cellNormalizer(table: Table, body: Body, source: Source): (cell: string) => string {
  const { decimal, delimiter } = source.reading;
  if (table.delimiter === "," && delimiter === "auto") checkCommas(body, source);
  const mark = decimal === "auto" ? detectMark(table, body, source) : decimal;
  if (mark === "point") {
    const plain = !body.lines.some(({ text }) => {
      return /['’\u00a0\u202f]/.test(text) || text.includes(table.delimiter === "," ? '"' : ",");
    });
    if (plain) return (cell) => cell;
    return (cell) => GROUPED.point.test(cell) ? cell.replace(/[,'’\s]/g, "") : cell;
  }
  if (decimal === "auto") note(source, "read commas as decimal marks");
  return (cell) => {
    const bare = GROUPED.comma.test(cell) ? cell.replace(/[.'’\s]/g, "") : cell;
    return bare.includes(".") ? `${cell} (with a decimal comma)` : bare.replaceAll(",", ".");
  };
}
