/** Turns the charts of a spec and the rows of a run into figures. */
import { field, type FullRow, matches, succeeded, typeOf } from "../../experiment/results/row.ts";
import { distinct } from "../../experiment/results/statistics.ts";
import type { ChartSpec } from "../../experiment/spec/spec_schema.ts";
import { captionOf, inputNamer } from "../table/grouping.ts";
import type { Figure, Panel, Series } from "./figure.ts";
import { type Chart, KINDS, withDefaults } from "./kinds.ts";
import { lookOf, methodSeries } from "./looks.ts";
import { notesOf } from "./notes.ts";
import { guideOf, xAxis, yAxis } from "./scales.ts";
import { applicable, select } from "./selection.ts";

/** A figure with more panels is continued in another. */
const MAX_PANELS = 24;

function panelNamer(chart: Chart, rows: readonly FullRow[]): (row: FullRow) => string {
  const { kind, series, x } = chart;
  const pooled = KINDS[kind].pooled || x === "input" || series === "input";
  const panels = chart.panels ?? (pooled ? "none" : "input");
  const namer = panels === "input"
    ? inputNamer(rows, x ? [x, series] : [series])
    : (row: FullRow): string => panels === "none" ? "" : captionOf(row, panels);
  const crowded = kind.endsWith("histogram") &&
    new Set(rows.filter(succeeded).map((row) => field(row, series))).size > 3;
  if (!crowded) return namer;
  const several = new Set(rows.map(namer)).size > 1;
  return (row) => [several && namer(row), captionOf(row, series)].filter(Boolean).join(": ");
}

/** The panels of some rows, and how many of the rows have no place along x. */
function panelsOf(chart: Chart, rows: readonly FullRow[]): { panels: Panel[]; lost: number } {
  // The panels of a histogram share their bins.
  const shared = chart.kind === "histogram" && select(chart, rows);
  let lost = 0;
  const drafts = [...Map.groupBy(rows, panelNamer(chart, rows))].map(([title, own]) => {
    const selection = { ...shared || select(chart, own), rows: own };
    if (chart.x) lost += own.filter((row) => selection.xOf(row) === undefined).length;
    const traces = KINDS[chart.kind].traces(selection)
      .filter(({ points, gaps }) => gaps?.length || points.some(([, y]) => y !== null));
    return { title, names: selection.names, traces };
  }).filter(({ traces }) => traces.length > 0);
  const sharesY = typeOf(chart.y ?? "") === "digits" || /heat|histogram/.test(chart.kind);
  const common = sharesY && yAxis(chart, drafts.flatMap(({ traces }) => traces));
  const panels = drafts.map(({ title, names, traces }) => {
    const x = xAxis(chart, traces, names), guide = guideOf(chart, x);
    const y = common || yAxis(chart, guide ? [...traces, guide] : traces);
    return { title, x, y, traces, guide };
  });
  return { panels, lost };
}

/** The series of a whole study, so that each looks the same in all its charts. */
function seriesOf({ series }: Chart, study: readonly FullRow[]): Series[] {
  const rows = Map.groupBy(study, (row) => field(row, series) ?? "none");
  const labels = distinct([...rows.keys()]).map((value) => captionOf(rows.get(value)![0], series));
  if (series === "label" || series === "method") return methodSeries(labels);
  return labels.map((label, i) => ({ label, ...lookOf(i) }));
}

function slug(text: string): string {
  return text.toLowerCase().replace(/[^a-z0-9_.]+/g, "-").replace(/^[-.]+|-+$/g, "").slice(0, 80);
}

function figuresOfChart(chart: Chart, study: readonly FullRow[]): Figure[] {
  const { x, y, split, width, height } = chart, series = seriesOf(chart, study);
  const selected = applicable(chart, study.filter((row) => matches(row, chart.where)), study);
  const name = chart.name ?? slug(x && y ? `${y}-vs-${x}` : `${y ?? x ?? ""}-${chart.kind}`);
  const groups = Map.groupBy(selected, (row) => split ? captionOf(row, split) : "");
  return [...groups.size > 0 ? groups : [["", []] as const]].flatMap(([caption, rows]) => {
    const { panels, lost } = panelsOf(chart, rows);
    return Array.from({ length: Math.ceil(panels.length / MAX_PANELS) || 1 }, (_, page) => {
      const shown = panels.slice(page * MAX_PANELS, (page + 1) * MAX_PANELS);
      const drawn = new Set(shown.flatMap((panel) => panel.traces.map((trace) => trace.series)));
      const repeated = shown.length === 1 && shown[0].title === caption;
      return {
        name: [name, slug(caption)].filter(Boolean).join("-"),
        title: [chart.title, !repeated && caption].filter(Boolean).join(": "),
        style: KINDS[chart.kind].style,
        series: series.filter(({ label }) => drawn.has(label)),
        panels: shown,
        notes: shown.length > 0 ? notesOf(chart, { panels: shown, rows, lost }) : [],
        width,
        height,
      };
    });
  });
}

/** The figures of all charts, with distinct names. One with nothing to draw has no panels. */
export function figuresOf(charts: readonly ChartSpec[], rows: readonly FullRow[]): Figure[] {
  const taken = new Set<string>();
  return charts.flatMap((chart) => figuresOfChart(withDefaults(chart), rows)).map((figure) => {
    let name = figure.name;
    for (let k = 2; taken.has(name.toLowerCase()); k++) name = `${figure.name}-${k}`;
    taken.add(name.toLowerCase());
    return { ...figure, name };
  });
}
