/** What charts and tables read from a row beyond its columns. */
import { field, type Row } from "../../experiment/results/row.ts";
import { rounded } from "../../experiment/results/statistics.ts";

/**
 * The measure that compares approximations with enclosures: the error of the one with its
 * uncertainty, and the largest radius of the other, each relative to the largest entry.
 */
export const ERROR_OR_RADIUS = "error_or_radius";

/** A column, parameter or `ERROR_OR_RADIUS` of a row, if it is a number. */
export function numberIn(row: Row, name: string): number | undefined {
  if (name === ERROR_OR_RADIUS) {
    const { normwise_digits: digits, error = NaN, error_uncertainty = 0 } = row;
    return rounded(digits === undefined ? error + error_uncertainty : 10 ** -digits, 3);
  }
  const value = field(row, name);
  return typeof value === "number" ? value : undefined;
}

/** Whether a row's result is known to be within a relative error of the truth. */
export function isWithin(row: Row, threshold: number): boolean {
  return (numberIn(row, ERROR_OR_RADIUS) ?? NaN) <= threshold;
}
