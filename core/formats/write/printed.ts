/** The entries of a matrix or an enclosure as the text formats write them. */
import { formatStored, type PrintedDisc } from "../../ball/decimal/decimal_print.ts";
import { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { toDouble } from "../../ball/matrix/sets.ts";
import type { Matrix } from "../../linalg/dense/matrix.ts";

/** What can be saved: a `BallMatrix` as an enclosure, a `Matrix` as plain numbers. */
export type Savable = Matrix | BallMatrix;

/** Double midpoints, and radii if the value is an enclosure. */
export function partsOf(value: Savable): { mid: Matrix; rad?: Matrix } {
  if (!(value instanceof BallMatrix)) return { mid: value };
  const { mid } = value;
  return { mid, rad: { ...mid, re: toDouble(value).radii(), im: null } };
}

/**
 * Rows of decimals. Those of a plain matrix are the shortest that give back its doubles; those of an
 * enclosure hold it both as typed and as doubles.
 */
export function printRows(value: Savable): PrintedDisc[][] {
  const { mid: { rows, cols, re, im }, rad } = partsOf(value);
  const print = (at: number): PrintedDisc =>
    rad
      ? formatStored({ re: re[at], im: im?.[at], rad: rad.re[at] })
      : { re: String(re[at]), im: im ? String(im[at]) : undefined, rad: "0" };
  return Array.from(
    { length: rows },
    (_, i) => Array.from({ length: cols }, (_, j) => print(i * cols + j)),
  );
}
