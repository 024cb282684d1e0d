/** Matrices for a person to read. Enclosures are true as printed. */
import { formatLong } from "../core/ball/decimal/decimal_long.ts";
import { formatDisc, joinParts } from "../core/ball/decimal/decimal_print.ts";
import { BallMatrix } from "../core/ball/matrix/ball_matrix.ts";
import { type Matrix, shapeOf } from "../core/linalg/dense/matrix.ts";
import { columns } from "./output.ts";

const MOST_ROWS = 10;
/** The most entries of a vector, or variables of a system, that are listed. */
export const MOST_ENTRIES = 40;
const LINE_WIDTH = 132;

/** One entry: `mid ± rad` for an enclosure with a plain double midpoint, else the number. */
export function entryText(x: Matrix | BallMatrix, at: number): string {
  if (x instanceof BallMatrix && x.long) {
    const disc = formatLong(x.long, at);
    return disc.rad === "0" ? joinParts(disc) : `${joinParts(disc)} ± ${disc.rad}`;
  }
  if (x instanceof BallMatrix) {
    const disc = { re: x.mid.re[at], im: x.mid.im?.[at], rad: x.rad?.[at] ?? 0 };
    const { mid, rad } = formatDisc(disc);
    return rad === "0" ? mid : `${mid} ± ${rad}`;
  }
  if (!x.im) return String(x.re[at]);
  return `${x.re[at]}${x.im[at] < 0 ? "-" : "+"}${Math.abs(x.im[at])}i`;
}

/** Keeps the digits of positive and negative entries in line. */
export function signAligned(text: string): string {
  return text.startsWith("-") ? text : ` ${text}`;
}

/** The heading of a listing, which says so if only a part follows. */
export function heading(title: string, part?: string): string {
  return part ? `${title}, ${part} (--json or --out gives all):` : `${title}:`;
}

function count(length: number): number[] {
  return Array.from({ length }, (_, i) => i);
}

function rowLines(name: string, x: Matrix | BallMatrix): string[] {
  const shown = Math.min(x.cols, MOST_ENTRIES);
  return [
    heading(`${name} (${shapeOf(x)})`, shown < x.cols ? `first ${shown} entries` : undefined),
    ...columns(count(shown).map((j) => [`(${j + 1})`, signAligned(entryText(x, j))])),
  ];
}

/** Long entries, one a line. */
function longLines(name: string, x: BallMatrix): string[] {
  const size = x.rows * x.cols, shown = Math.min(size, MOST_ENTRIES);
  const place = (at: number): string => `(${Math.floor(at / x.cols) + 1}, ${at % x.cols + 1})`;
  return [
    heading(`${name} (${shapeOf(x)})`, shown < size ? `first ${shown} entries` : undefined),
    ...columns(count(shown).map((at) => [place(at), signAligned(entryText(x, at))])),
  ];
}

/** A heading and the entries: all if they fit a screen, else the top left corner. */
export function matrixLines(name: string, x: Matrix | BallMatrix): string[] {
  if (x.rows === 0 || x.cols === 0) return [`${name}: none`];
  if (x.rows === 1 && x.cols > 1) return rowLines(name, x);
  if (x instanceof BallMatrix && x.long && x.cols > 1) return longLines(name, x);
  const rows = Math.min(x.rows, x.cols === 1 ? MOST_ENTRIES : MOST_ROWS);
  const cells = count(rows).map((i) =>
    count(Math.min(x.cols, MOST_ROWS)).map((j) => signAligned(entryText(x, i * x.cols + j)))
  );
  const lines = (cols: number): string[] => columns(cells.map((row) => row.slice(0, cols)), " ");
  let cols = cells[0].length;
  while (x.cols > 4 && cols > 2 && lines(cols).some((line) => line.length > LINE_WIDTH)) cols--;
  const part = rows < x.rows || cols < x.cols ? `top left ${shapeOf({ rows, cols })}` : undefined;
  return [heading(`${name} (${shapeOf(x)})`, part), ...lines(cols)];
}

/** A heading and one line for each member of a set of rows, under the names of the columns. */
export function memberLines(
  name: string,
  x: Matrix | BallMatrix,
  labels?: readonly string[],
): string[] {
  if (x.rows === 0) return [`${name}: none`];
  const rows = Math.min(x.rows, MOST_ENTRIES), cols = Math.min(x.cols, MOST_ROWS);
  const cells = count(rows).map((i) => [
    `(${i + 1})`,
    ...count(cols).map((j) => signAligned(entryText(x, i * x.cols + j))),
  ]);
  const names = labels ? [["", ...labels.slice(0, cols).map(signAligned)]] : [];
  const part = rows < x.rows || cols < x.cols ? `top left ${shapeOf({ rows, cols })}` : undefined;
  return [heading(`${name} (${x.rows}, one a row)`, part), ...columns([...names, ...cells])];
}

/** Exact decimals, never cut. */
export function exactLines(
  name: string,
  rows: readonly (readonly string[])[],
  labels?: readonly string[],
): string[] {
  const cells = rows.length === 1
    ? rows[0].map((text, j) => [labels?.[j] ?? `(${j + 1})`, signAligned(text)])
    : rows.map((row) => row.map(signAligned));
  const shape = shapeOf({ rows: rows.length, cols: rows[0].length });
  return [heading(`${name} (${shape}), exactly`), ...columns(cells)];
}
