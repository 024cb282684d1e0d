/** JSON output, with enclosures that hold both as exact decimals and as doubles. */
import type { PrintedDisc } from "../../ball/decimal/decimal_print.ts";
import { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import type { Approximation, Enclosure } from "../../plugin/define/outcome.ts";
import { plainBall } from "../../plugin/run/plain.ts";
import { decimalBall } from "../../plugin/run/plain_decimal.ts";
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

/** The members `"mid":…` and, for an enclosure, `"rad":…` and `"decimal":…`, to be spliced into an object. */
export function jsonFields(value: Savable): string {
  const rows = printRows(value), mid = `"mid":${midpoints(rows)}`;
  if (!(value instanceof BallMatrix)) return mid;
  const decimal = value.long ? `,"decimal":${JSON.stringify(decimalBall(value.long))}` : "";
  return `${mid},"rad":${plane(rows, "rad")}${decimal}`;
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

/** The JSON members that hold the matrices of a result, to be spliced into an object. */
export function resultFields(result: Enclosure | Approximation): string {
  const fields = [jsonFields(result.value)];
  if (result.status === "verified") {
    // Not by jsonFields, which widens.
    if (result.region) fields.push(`"region":${JSON.stringify(plainBall(result.region))}`);
    if (result.undecided) fields.push(`"undecided":{${jsonFields(result.undecided)}}`);
  }
  if (result.extras) {
    const members = Object.entries<Savable>(result.extras)
      .map(([name, x]) => `${JSON.stringify(name)}:{${jsonFields(x)}}`);
    fields.push(`"extras":{${members.join()}}`);
  }
  return fields.join();
}

/** A file of one result. */
export function formatResultJson(result: Enclosure | Approximation): string {
  const { claims, clusters, exact }: Partial<Enclosure> = result.status === "verified"
    ? result
    : {};
  const words = JSON.stringify({ status: result.status, claims, clusters, exact }).slice(1, -1);
  return `{${VERSION_FIELD},${words},${resultFields(result)}}\n`;
}
