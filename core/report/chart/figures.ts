/** Turns the charts of a spec and the rows of a run into figures. */
import { field, type FullRow, matches, succeeded, typeOf } from "../../experiment/results/row.ts";
import { distinct } from "../../experiment/results/statistics.ts";
import type { ChartSpec } from "../../experiment/spec/spec_schema.ts";
import { captionOf, inputNamer } from "../table/grouping.ts";
import { digitsAxis, fitted, labelOf, linearAxis, logAxis } from "./axis.ts";
import type { Axis, Figure, Panel, Trace } from "./figure.ts";
import { DISTINCT_LOOKS, lookOf } from "./looks.ts";
import * as traces from "./traces.ts";

/** A figure with more panels is continued in another. */
const MAX_PANELS = 24;

interface Kind {
  readonly style: Figure["style"];
  readonly traces: (selection: traces.Selection) => Trace[];
  /** The default columns. */
  readonly x?: string;
  readonly y?: string;
  /** Whether all inputs share a panel by default. */
  readonly pooled?: boolean;
  /** The labels of axes that are no columns, and which of them are logarithmic. */
  readonly labels?: readonly [string, string];
  readonly log?: "x" | "y";
}

const KINDS: Record<ChartSpec["kind"], Kind> = {
  "line": { style: "line", traces: traces.medians, x: "n" },
  "scatter": { style: "scatter", traces: traces.cloud, pooled: true },
  "bar": { style: "bar", traces: traces.medians, x: "input", pooled: true },
  "history": {
    style: "curve",
    traces: traces.histories,
    labels: ["iteration", "residual norm"],
    log: "y",
  },
  "profile": {
    style: "steps",
    traces: traces.profiles,
    y: "seconds",
    pooled: true,
    labels: ["τ", "share of inputs solved within τ"],
    log: "x",
  },
  "entry-errors": {
    style: "curve",
    traces: traces.sortedErrors,
    labels: ["entries in ascending order (%)", "relative radius or error"],
    log: "y",
  },
  "digit-histogram": {
    style: "bar",
    traces: traces.histograms,
    labels: ["known correct digits", "share of entries (%)"],
  },
};

/** A chart with its kind's defaults. */
type Chart = ChartSpec & { readonly series: string };

function valuesOn(axis: 0 | 1, list: readonly Trace[]): number[] {
  return list.flatMap(({ points }) => points.flatMap((point) => point[axis] ?? []));
}

function axisOf(chart: Chart, which: "x" | "y", values: readonly number[]): Axis {
  const { labels, log } = KINDS[chart.kind], name = labels ? "" : chart[which]!;
  const label = labels?.[which === "x" ? 0 : 1] ?? labelOf(name);
  const scale = which === "x" ? chart.x_scale : chart.scale;
  const isLog = scale ? scale === "log" : log === which || typeOf(name) === "magnitude";
  const axis = isLog ? logAxis(label, values) : linearAxis(label, values);
  if (chart.kind === "profile") {
    if (which === "y") return isLog ? axis : { label, log: false, min: 0, max: 1 };
    const max = values.reduce((a, b) => Math.max(a, b), 1);
    const ticks = axis.ticks?.filter(({ value }) => value <= max);
    return {
      ...axis,
      ticks,
      min: 1,
      max,
      label: `τ: ${labelOf(chart.y!).replace(" (s)", "")} relative to the best`,
    };
  }
  if (which === "x") return fitted(axis, values);
  const isDigits = typeOf(name) === "digits" && name !== "digits_std";
  return isDigits && !isLog ? digitsAxis(label, values) : axis;
}

/** The names along x, if x is no number, and each row's place. */
function placesOf(
  { x, kind, series }: Chart,
  rows: readonly FullRow[],
): { categories?: string[]; xOf: traces.Selection["xOf"] } {
  if (kind === "digit-histogram") {
    return { categories: Array.from({ length: 17 }, (_, i) => String(i)), xOf: () => undefined };
  }
  if (!x || (kind !== "bar" && rows.every((row) => typeof field(row, x) !== "string"))) {
    return { xOf: (row) => traces.numberIn(row, x ?? "") };
  }
  const namer = inputNamer(rows, [series]);
  const nameOf = (row: FullRow): string | number =>
    x === "input" ? namer(row) : field(row, x) ?? "none";
  const names = distinct(rows.map(nameOf));
  return { categories: names.map(String), xOf: (row) => names.indexOf(nameOf(row)) };
}

function panelNamer(chart: Chart, rows: readonly FullRow[]): (row: FullRow) => string {
  const { kind, series, x } = chart;
  const pooled = KINDS[kind].pooled || x === "input" || series === "input";
  const panels = chart.panels ?? (pooled ? "none" : "input");
  const namer = panels === "input"
    ? inputNamer(rows, x ? [x, series] : [series])
    : (row: FullRow): string => panels === "none" ? "" : captionOf(row, panels);
  const crowded = kind === "digit-histogram" &&
    new Set(rows.filter(succeeded).map((row) => field(row, series))).size > 3;
  if (!crowded) return namer;
  const several = new Set(rows.map(namer)).size > 1;
  return (row) => [several && namer(row), captionOf(row, series)].filter(Boolean).join(": ");
}

function panelsOf(chart: Chart, rows: readonly FullRow[]): Panel[] {
  const seriesOf = (row: FullRow): string => captionOf(row, chart.series);
  // The time that a method took to fail is no time to plot, unless it is asked for.
  const yOf = (row: FullRow): number | undefined =>
    succeeded(row) || chart.where?.status ? traces.numberIn(row, chart.y!) : undefined;
  const drafts = [...Map.groupBy(rows, panelNamer(chart, rows))].map(([title, own]) => {
    const { categories, xOf } = placesOf(chart, own);
    const all = KINDS[chart.kind].traces({ rows: own, seriesOf, xOf, yOf });
    return { title, categories, list: all.filter((trace) => valuesOn(1, [trace]).length > 0) };
  }).filter(({ list }) => list.length > 0);
  const sharesY = typeOf(chart.y ?? "") === "digits";
  return drafts.map(({ title, categories, list }) => {
    const x = axisOf(chart, "x", valuesOn(0, list));
    const y = axisOf(chart, "y", valuesOn(1, sharesY ? drafts.flatMap((d) => d.list) : list));
    return {
      title,
      x: categories ? { label: x.label, log: false, categories } : x,
      y,
      traces: list,
    };
  });
}

function slug(text: string): string {
  return text.toLowerCase().replace(/[^a-z0-9_.]+/g, "-").replace(/^[-.]+|-+$/g, "").slice(0, 80);
}

function figuresOfChart(spec: ChartSpec, all: readonly FullRow[]): Figure[] {
  const kind = KINDS[spec.kind];
  const chart: Chart = { x: kind.x, y: kind.y, series: "label", ...spec };
  const { x, y, series, split } = chart, rows = all.filter((row) => matches(row, chart.where));
  const captions = (rows: readonly FullRow[]): string[] =>
    distinct(rows.map((row) => captionOf(row, series)));
  // A method looks the same in every figure, as long as there are looks enough.
  const order = captions(captions(all).length <= DISTINCT_LOOKS ? all : rows);
  const name = chart.name ?? slug(x ? `${y}-vs-${x}` : `${y ?? ""}-${chart.kind}`);
  const groups = Map.groupBy(rows, (row) => split ? captionOf(row, split) : "");
  return [...groups.size > 0 ? groups : [["", []] as const]].flatMap(([caption, own]) => {
    const panels = panelsOf(chart, own);
    return Array.from({ length: Math.ceil(panels.length / MAX_PANELS) || 1 }, (_, page) => {
      const shown = panels.slice(page * MAX_PANELS, (page + 1) * MAX_PANELS);
      const drawn = new Set(shown.flatMap((panel) => panel.traces.map((trace) => trace.series)));
      const repeated = shown.length === 1 && shown[0].title === caption;
      return {
        name: [name, slug(caption)].filter(Boolean).join("-"),
        title: [chart.title, !repeated && caption].filter(Boolean).join(": "),
        style: kind.style,
        series: order.map((label, i) => ({ label, ...lookOf(i) }))
          .filter(({ label }) => drawn.has(label)),
        panels: shown,
      };
    });
  });
}

/** The figures of all charts, with distinct names. One with nothing to draw has no panels. */
export function figuresOf(charts: readonly ChartSpec[], rows: readonly FullRow[]): Figure[] {
  const taken = new Set<string>();
  return charts.flatMap((chart) => figuresOfChart(chart, rows)).map((figure) => {
    let name = figure.name;
    for (let k = 2; taken.has(name.toLowerCase()); k++) name = `${figure.name}-${k}`;
    taken.add(name.toLowerCase());
    return { ...figure, name };
  });
}
