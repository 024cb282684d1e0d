/** JSON output, with enclosures that hold both as exact decimals and as doubles. */
import type { PrintedDisc } from "../../ball/decimal/decimal_print.ts";
import { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { ENCLOSURE_VERSION, VERSION_NAME } from "../common/enclosure.ts";
import { printRows, type Savable } from "./printed.ts";

function plane(rows: PrintedDisc[][], part: keyof PrintedDisc): string {
  const number = (text = "0"): string => /[NI]/.test(text) ? "null" : text;
  return `[${rows.map((row) => `[${row.map((disc) => number(disc[part])).join()}]`).join()}]`;
}

function midpoints(rows: PrintedDisc[][]): string {
  if (rows[0]?.[0]?.im === undefined) return plane(rows, "re");
  return `{"re":${plane(rows, "re")},"im":${plane(rows, "im")}}`;
}

/** The members `"mid":…` and, for an enclosure, `"rad":…`, to be spliced into an object. */
export function jsonFields(value: Savable): string {
  const rows = printRows(value), mid = `"mid":${midpoints(rows)}`;
  return value instanceof BallMatrix ? `${mid},"rad":${plane(rows, "rad")}` : mid;
}

/** A matrix as JSON: rows, `{re, im}`, or `{mid, rad}` for an enclosure. */
export function jsonMatrix(value: Savable): string {
  return value instanceof BallMatrix ? `{${jsonFields(value)}}` : midpoints(printRows(value));
}

const VERSION_FIELD = `"${VERSION_NAME}":${ENCLOSURE_VERSION}`;

/** A file of one matrix. */
export function formatJson(value: Savable): string {
  if (!(value instanceof BallMatrix)) return jsonMatrix(value) + "\n";
  return `{${VERSION_FIELD},${jsonFields(value)}}\n`;
}

/** A file that names its matrices. */
export function formatNamedJson(values: Readonly<Record<string, Savable>>): string {
  const fields = Object.entries(values).map(([name, value]) => {
    return `${JSON.stringify(name)}:${jsonMatrix(value)}`;
  });
  const hasEnclosure = Object.values(values).some((value) => value instanceof BallMatrix);
  return `{\n${[...hasEnclosure ? [VERSION_FIELD] : [], ...fields].join(",\n")}\n}\n`;
}
