/** The text formats without names. An enclosure is its midpoints stacked on its radii. */
import { formatLong } from "../../ball/decimal/decimal_long.ts";
import { joinParts } from "../../ball/decimal/decimal_print.ts";
import { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { stackComment } from "../common/enclosure.ts";
import { printRows, type Savable } from "./printed.ts";

function stackedRows(value: Savable): { re: string; im?: string }[][] {
  const rows = printRows(value);
  if (!(value instanceof BallMatrix)) return rows;
  const { long, cols } = value;
  const longer = long && rows.map((row, i) => row.map((_, j) => formatLong(long, i * cols + j)));
  return (longer ? [rows, longer] : [rows])
    .flatMap((discs) => [...discs, ...discs.map((row) => row.map(({ rad }) => ({ re: rad })))]);
}

function commentLine(value: Savable, mark: string): string[] {
  return value instanceof BallMatrix
    ? [`${mark} ${stackComment(value.rows, Boolean(value.long))}\n`]
    : [];
}

/** Integers get a point, so that no row can be taken for labels or for a decimal comma. */
function withPoint(text: string): string {
  return /^-?\d+$/.test(text) ? `${text}.0` : text;
}

/** The lines of a table. NumPy and Octave both read the complex form `1+2j`. */
export function formatTable(value: Savable, delimiter: string): string[] {
  const lines = stackedRows(value).map((row) => {
    return row.map((entry) => withPoint(joinParts(entry, "j"))).join(delimiter) + "\n";
  });
  return [...commentLine(value, "#"), ...lines];
}

/** A Matrix Market array, in pieces. */
export function formatMatrixMarket(value: Savable): string[] {
  const rows = stackedRows(value), complex = rows[0]?.[0].im !== undefined;
  const columns = Array.from({ length: value.cols }, (_, j) => {
    return rows.map((row) => complex ? `${row[j].re} ${row[j].im ?? 0}\n` : `${row[j].re}\n`).join(
      "",
    );
  });
  return [
    `%%MatrixMarket matrix array ${complex ? "complex" : "real"} general\n`,
    ...commentLine(value, "%"),
    `${rows.length} ${columns.length}\n`,
    ...columns,
  ];
}
