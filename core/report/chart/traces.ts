/** The points that each kind of chart makes of the rows in one panel. */
import { field, type FullRow, inputName, succeeded } from "../../experiment/results/row.ts";
import { distinct, median, rounded } from "../../experiment/results/statistics.ts";
import type { Point, Trace } from "./figure.ts";

/** The rows of a panel, and how to read them. */
export interface Selection {
  readonly rows: readonly FullRow[];
  readonly seriesOf: (row: FullRow) => string;
  readonly xOf: (row: FullRow) => number | undefined;
  readonly yOf: (row: FullRow) => number | undefined;
}

/** A column or parameter of a row if it is a number. */
export function numberIn(row: FullRow, name: string): number | undefined {
  const value = field(row, name);
  return typeof value === "number" ? value : undefined;
}

function bySeries(selection: Selection, points: (rows: FullRow[]) => Point[]): Trace[] {
  const groups = Map.groupBy(selection.rows, selection.seriesOf);
  return [...groups].map(([series, rows]) => ({ series, points: points(rows) }));
}

/** For each x the median y, or a gap if no row has one. */
export function medians(selection: Selection): Trace[] {
  const { xOf, yOf } = selection;
  return bySeries(selection, (rows) => {
    const groups = Map.groupBy(rows, xOf);
    return distinct(rows.flatMap((row) => xOf(row) ?? [])).map((x) => {
      const values = groups.get(x)!.flatMap((row) => yOf(row) ?? []);
      return [x, values.length > 0 ? rounded(median(values))! : null];
    });
  });
}

/** One point a row. */
export function cloud(selection: Selection): Trace[] {
  return bySeries(selection, (rows) =>
    rows.flatMap((row): Point[] => {
      const x = selection.xOf(row), y = selection.yOf(row);
      return x === undefined || y === undefined ? [] : [[x, y]];
    }));
}

/** The residual against the iteration, of failed runs too. */
export function histories({ rows, seriesOf }: Selection): Trace[] {
  return rows.map((row) => (
    { series: seriesOf(row), points: row.history?.map((y, x): Point => [x, y]) ?? [] }
  ));
}

/** The entries' relative errors in ascending order, against their rank in percent. */
export function sortedErrors({ rows, seriesOf }: Selection): Trace[] {
  return rows.filter(succeeded).map((row) => ({
    series: seriesOf(row),
    points: (row.entry_errors ?? []).map((
      logarithm,
      k,
      { length },
    ): Point => [rounded(100 * k / Math.max(1, length - 1))!, rounded(10 ** logarithm, 3)!]),
  }));
}

/** The percentage of entries with each number of whole digits. */
export function histograms(selection: Selection): Trace[] {
  return bySeries(selection, (rows) => {
    const sums: number[] = [];
    for (const row of rows.filter(succeeded)) {
      row.digit_counts?.forEach((count, digits) => sums[digits] = (sums[digits] ?? 0) + count);
    }
    const total = sums.reduce((a, b) => a + b, 0);
    return sums.map((count, digits) => [digits, rounded(100 * count / total)!]);
  });
}

/**
 * The performance profile of Dolan and Moré (2002): the share of inputs on which a series costs at
 * most τ times the best. An input without a result is never solved, but counts. A cost of zero is
 * taken as half the least positive one, so that it wins by a finite ratio.
 */
export function profiles(selection: Selection): Trace[] {
  const { seriesOf, yOf } = selection;
  // A series whose results have no such cost, as a direct method has no iterations, is left out.
  const rows = [...Map.groupBy(selection.rows, seriesOf).values()]
    .filter((own) => !own.some(succeeded) || own.some((row) => yOf(row) !== undefined)).flat();
  const least = rows.reduce((a, row) => Math.min(a, yOf(row) || Infinity), Infinity);
  const floor = least < Infinity ? least / 2 : 1;
  const inputs = [...Map.groupBy(rows, inputName).values()];
  const ratios = new Map(rows.map((row) => [seriesOf(row), [] as number[]]));
  for (const group of inputs) {
    const costs = [...Map.groupBy(group, seriesOf)].flatMap(([series, own]) => {
      const values = own.flatMap((row) => yOf(row) ?? []);
      return values.length > 0 ? [{ series, cost: Math.max(floor, median(values)) }] : [];
    });
    const best = Math.min(...costs.map(({ cost }) => cost));
    for (const { series, cost } of costs) ratios.get(series)!.push(rounded(cost / best) ?? 1e300);
  }
  const end = 1.1 * [...ratios.values()].flat().reduce((a, b) => Math.max(a, b), 1.8);
  return [...ratios].map(([series, own]) => ({
    series,
    points: distinct([1, ...own, rounded(end)!]).map((
      tau,
    ) => [tau, rounded(own.filter((ratio) => ratio <= tau).length / inputs.length)!]),
  }));
}
