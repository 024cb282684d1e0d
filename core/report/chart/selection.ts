/** How a chart reads its rows: which count, where each lies, and what spread is behind it. */
import { field, type FullRow, inputName, succeeded } from "../../experiment/results/row.ts";
import { distinct, median } from "../../experiment/results/statistics.ts";
import { captionOf, inputNamer } from "../table/grouping.ts";
import { isWithin, numberIn } from "../table/measures.ts";
import { extent, powerOfTen, roundStep } from "./axis.ts";
import type { Chart } from "./kinds.ts";
import { isLogarithmic } from "./scales.ts";
import type { Selection } from "./traces.ts";

/** How many bins a histogram has at most, beside one for zero. */
const BINS = 18;

/** Each row's place along x, and the names of the places if they are no numbers. */
interface Places {
  readonly names?: readonly string[];
  readonly xOf: Selection["xOf"];
}

/**
 * The rows without those of series to which the chart's measure does not apply, as `error` does not
 * to a verified method: those that have results in the study, but never this measure.
 */
export function applicable(chart: Chart, rows: FullRow[], study: readonly FullRow[]): FullRow[] {
  const name = chart.kind === "histogram" ? chart.x : chart.y;
  if (!name) return rows;
  const groups = Map.groupBy(study, (row) => captionOf(row, chart.series));
  const foreign = new Set([...groups].flatMap(([series, own]) => {
    const measured = own.some((row) => numberIn(row, name) !== undefined);
    return own.some(succeeded) && !measured ? [series] : [];
  }));
  return rows.filter((row) => !foreign.has(captionOf(row, chart.series)));
}

/** The value of a measure. The time that a method took to fail is none, unless it is asked for. */
function valueOf({ where }: Chart, row: FullRow, name = ""): number | undefined {
  return succeeded(row) || where?.status ? numberIn(row, name) : undefined;
}

/** Bins of equal width, or of equal numbers of decades, each named by where it starts. */
function binsOf(chart: Chart, rows: readonly FullRow[]): Places {
  const log = isLogarithmic(chart, "x"), warp = log ? Math.log10 : Number;
  const values = rows.flatMap((row) => valueOf(chart, row, chart.x) ?? []);
  const zero = log && values.some((x) => x <= 0) ? ["0"] : [];
  const [least, most] = extent(values.map(warp).filter(Number.isFinite));
  const whole = log || values.every(Number.isInteger);
  const step = Math.max(roundStep(most - least || 1, BINS), whole ? 1 : 0);
  const bin = (x: number): number => Math.floor(x / step + 1e-9), first = bin(least);
  const names = Array.from({ length: bin(most) - first + 1 }, (_, k) => (first + k) * step)
    .map((start) => log ? powerOfTen(10 ** start) : String(Number(start.toPrecision(12))));
  const xOf = (row: FullRow): number | undefined => {
    const x = valueOf(chart, row, chart.x);
    if (x !== undefined) return log && x <= 0 ? 0 : bin(warp(x)) - first + zero.length;
  };
  return { names: [...zero, ...names], xOf };
}

function placesOf(chart: Chart, rows: readonly FullRow[]): Places {
  const { x, kind, series } = chart;
  if (kind === "histogram") return binsOf(chart, rows);
  if (kind === "digit-histogram") {
    return { names: Array.from({ length: 17 }, (_, i) => String(i)), xOf: () => undefined };
  }
  if (!x) return { xOf: () => undefined };
  const named = kind === "bar" || kind === "heat";
  if (!named && rows.every((row) => typeof field(row, x) !== "string")) {
    // A row that failed has no condition number, and takes that of its input from the others.
    const inputs = Map.groupBy(x === "condition" ? rows.filter((row) => row[x]) : [], inputName);
    const borrowed = (row: FullRow): number | undefined => {
      const others = inputs.get(inputName(row));
      return others && median(others.map(({ condition }) => condition!));
    };
    return { xOf: (row) => numberIn(row, x) ?? borrowed(row) };
  }
  const namer = inputNamer(rows, [series]);
  const nameOf = (row: FullRow): string | number =>
    x === "input" ? namer(row) : field(row, x) ?? "none";
  const names = distinct(rows.map(nameOf)), places = new Map(names.map((name, i) => [name, i]));
  const caption = (name: unknown): string =>
    kind === "heat" && typeof name === "number" ? `${x} = ${name}` : String(name);
  return { names: names.map(caption), xOf: (row) => places.get(nameOf(row)) };
}

/** The range of a row's timed runs, or one standard deviation of its entries' digits to each side. */
function spreadOf(row: FullRow, name?: string): number[] {
  const { seconds_min, seconds_max, digits, digits_std = 0 } = row;
  if (name === "seconds") return [seconds_min ?? [], seconds_max ?? []].flat();
  return name === "digits" ? [Math.max(0, digits! - digits_std), digits! + digits_std] : [];
}

/** The rows of one panel as a chart reads them. */
export function select(chart: Chart, rows: readonly FullRow[]): Selection & Places {
  const counts = (row: FullRow): boolean =>
    chart.kind !== "profile" || isWithin(row, chart.threshold);
  const spreads = chart.spread !== false && chart.kind !== "heat";
  return {
    rows,
    ...placesOf(chart, rows),
    seriesOf: (row) => captionOf(row, chart.series),
    yOf: (row) => counts(row) ? valueOf(chart, row, chart.y) : undefined,
    spreadOf: spreads ? (row) => spreadOf(row, chart.y) : undefined,
  };
}
