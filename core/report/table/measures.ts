/** What charts and tables read from a row beyond its columns. */
import { field, type Row } from "../../experiment/results/row.ts";

/**
 * The measure that compares approximations with enclosures: the true error of the one, the largest
 * radius of the other, each relative to the largest entry.
 */
export const ERROR_OR_RADIUS = "error_or_radius";

/** A column, parameter or `ERROR_OR_RADIUS` of a row, if it is a number. */
export function numberIn(row: Row, name: string): number | undefined {
  if (name === ERROR_OR_RADIUS) {
    const digits = row.normwise_digits;
    return digits === undefined ? row.error : Number((10 ** -digits).toPrecision(3));
  }
  const value = field(row, name);
  return typeof value === "number" ? value : undefined;
}

/** Whether a row's result is known to be within a relative error of the truth. */
export function isWithin(row: Row, threshold: number): boolean {
  return (numberIn(row, ERROR_OR_RADIUS) ?? NaN) + (row.error_uncertainty ?? 0) <= threshold;
}
