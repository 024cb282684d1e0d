/** The points that each kind of chart makes of the rows in one panel. */
import { type FullRow, inputName, succeeded } from "../../experiment/results/row.ts";
import { distinct, median, rounded } from "../../experiment/results/statistics.ts";
import { extent } from "./axis.ts";
import type { Gap, Point, Trace } from "./figure.ts";

/** The rows of a panel, and how to read them. */
export interface Selection {
  readonly rows: readonly FullRow[];
  readonly seriesOf: (row: FullRow) => string;
  readonly xOf: (row: FullRow) => number | undefined;
  readonly yOf: (row: FullRow) => number | undefined;
  /** The ends of the spread behind a row's y, if spreads are drawn. */
  readonly spreadOf?: (row: FullRow) => number[];
}

function bySeries(selection: Selection, make: (rows: FullRow[]) => Omit<Trace, "series">): Trace[] {
  const groups = Map.groupBy(selection.rows, selection.seriesOf);
  return [...groups].map(([series, rows]) => ({ series, ...make(rows) }));
}

/** The places of rows that have no y, once for each cause. */
function gapsOf(rows: readonly FullRow[], { xOf, yOf }: Selection): Gap[] {
  const gaps = rows.flatMap((row): Gap[] => {
    const x = xOf(row), cause = succeeded(row) ? "no value" : row.status!;
    return x === undefined || yOf(row) !== undefined ? [] : [[x, cause]];
  });
  return [...new Map(gaps.map((gap) => [gap.join(), gap])).values()];
}

/** The median y of some rows, with the range of their spreads. */
function pointOf(x: number, all: readonly FullRow[], { yOf, spreadOf }: Selection): Point {
  const rows = all.filter((row) => yOf(row) !== undefined), values = rows.map((row) => yOf(row)!);
  if (rows.length === 0) return [x, null];
  const y = rounded(median(values))!;
  const [low, high] = extent(spreadOf ? [...values, ...rows.flatMap(spreadOf)] : []);
  return low < high ? [x, y, rounded(low), rounded(high)] : [x, y];
}

/** For each x the median y. */
export function medians(selection: Selection): Trace[] {
  return bySeries(selection, (rows) => {
    const groups = Map.groupBy(rows, selection.xOf);
    const places = distinct(rows.flatMap((row) => selection.xOf(row) ?? []));
    const points = places.map((x) => pointOf(x, groups.get(x)!, selection));
    return { points, gaps: gapsOf(rows, selection) };
  });
}

/** One point a row. */
export function cloud(selection: Selection): Trace[] {
  return bySeries(selection, (rows) => ({
    points: rows.flatMap((row) => {
      const x = selection.xOf(row);
      return x === undefined ? [] : [pointOf(x, [row], selection)];
    }).filter(([, y]) => y !== null),
    gaps: gapsOf(rows, selection),
  }));
}

/** The residual against the iteration, of failed runs too: those have a gap where they end. */
export function histories({ rows, seriesOf }: Selection): Trace[] {
  return rows.filter((row) => row.history?.length).map((row) => ({
    series: seriesOf(row),
    points: row.history!.map((y, x): Point => [x, y]),
    gaps: succeeded(row) ? [] : [[row.history!.length - 1, row.status!]],
  }));
}

/** The entries' relative errors in ascending order, against their rank in percent. */
export function sortedErrors({ rows, seriesOf }: Selection): Trace[] {
  return rows.map((row) => ({
    series: seriesOf(row),
    points: (succeeded(row) && row.entry_errors || []).map((
      logarithm,
      k,
      { length },
    ): Point => [rounded(100 * k / Math.max(1, length - 1))!, rounded(10 ** logarithm, 3)!]),
    gaps: succeeded(row) ? [] : [[50, row.status!]],
  }));
}

/** The percentage of entries with each number of whole digits. */
export function digitShares(selection: Selection): Trace[] {
  return bySeries(selection, (rows) => {
    const sums: number[] = [];
    for (const row of rows.filter(succeeded)) {
      row.digit_counts?.forEach((count, digits) => sums[digits] = (sums[digits] ?? 0) + count);
    }
    const total = sums.reduce((a, b) => a + b, 0);
    return {
      points: sums.flatMap((count, k): Point[] =>
        count ? [[k, rounded(100 * count / total)!]] : []
      ),
      gaps: distinct(rows.flatMap((row) => succeeded(row) ? [] : row.status!)).map((x) => [0, x]),
    };
  });
}

/** How many rows have each x. */
export function counts(selection: Selection): Trace[] {
  return bySeries(selection, (rows) => {
    const groups = Map.groupBy(rows.flatMap((row) => selection.xOf(row) ?? []), (x) => x);
    return { points: distinct([...groups.keys()]).map((x) => [x, groups.get(x)!.length]) };
  });
}

/**
 * The performance profile of Dolan and Moré (2002): the share of inputs on which a series costs at
 * most τ times the best. An input without a cost is never solved, but counts. A cost of zero is
 * taken as half the least positive one, so that it wins by a finite ratio.
 */
export function profiles({ rows, seriesOf, yOf }: Selection): Trace[] {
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
