/** Lays a figure out: its title, a grid of panels, and the legend below them. */
import { type Context, drawChart, drawPoint, FONT, type Picture, textWidth } from "./canvas.ts";
import { chartConfig, drawSample } from "./chart_config.ts";
import type { Figure } from "./figure.ts";

const MARGIN = 10, TITLE_HEIGHT = 30, LEGEND_ROW = 21, LEGEND_FONT = 13, SAMPLE_WIDTH = 46;

/** The grid of panels. A panel with many bars or long names along x gets more room. */
function gridOf({ panels, style }: Figure): { columns: number; width: number; height: number } {
  const names = panels.flatMap(({ x }) => x.categories ?? []);
  const slanted = names.some((name) => name.length > 8) && names.length > 4 * panels.length;
  const bars = panels.map(({ x, traces }) => (x.categories?.length ?? 0) * (traces.length + 1));
  const needed = style === "bar" ? Math.min(1600, 90 + 8 * Math.max(0, ...bars)) : 0;
  const width = Math.max(panels.length > 1 ? 400 : 640, needed);
  const fitting = Math.max(1, Math.floor(1600 / width));
  const wanted = panels.length === 4 ? 2 : Math.min(panels.length > 12 ? 4 : 3, panels.length || 1);
  const height = (panels.length > 1 ? 300 : 400) + (slanted ? 90 : 0);
  return { columns: Math.min(wanted, fitting), width, height };
}

/** Writes text that is centered on y. */
export function writeText(
  context: Context,
  text: string,
  { x, y, size, align }: { x: number; y: number; size: number; align: "left" | "center" | "right" },
): void {
  context.font = `${size}px "${FONT}"`;
  context.fillStyle = "#000000";
  context.textAlign = align;
  context.textBaseline = "middle";
  context.fillText(text, x, y);
}

/** The picture of a figure. */
export function pictureOf(figure: Figure): Picture {
  const { series, panels, title, style } = figure, grid = gridOf(figure);
  const entry = SAMPLE_WIDTH + 18 +
    Math.min(1500, Math.max(0, ...series.map(({ label }) => textWidth(label, LEGEND_FONT))));
  const inner = Math.ceil(
    Math.max(grid.columns * grid.width, entry, Math.min(1600, textWidth(title, 16))),
  );
  const width = inner + 2 * MARGIN, top = MARGIN + (title ? TITLE_HEIGHT : 0);
  // Where each panel is titled with its only series, a legend would say nothing more.
  const titled = panels.every(({ title, traces }) =>
    traces.length === 1 && title.endsWith(traces[0].series)
  );
  const legendRows = titled ? 0 : Math.ceil(series.length / Math.floor(inner / entry));
  const legendTop = top + grid.height * Math.ceil(panels.length / grid.columns) + 6;

  function paintLegend(context: Context): void {
    const left = (width - entry * Math.ceil(series.length / legendRows)) / 2;
    const reach = style === "scatter" || style === "bar" ? 0 : SAMPLE_WIDTH / 2 - 4;
    series.forEach((look, i) => {
      const x = left + entry * Math.floor(i / legendRows) + SAMPLE_WIDTH;
      const y = legendTop + LEGEND_ROW * (i % legendRows + 0.5);
      drawSample(context, look, { x: x - reach - (reach ? 6 : 12), y, reach, drawPoint });
      writeText(context, look.label, { x, y, size: LEGEND_FONT, align: "left" });
    });
  }

  function paint(context: Context): void {
    const centered = { x: width / 2, size: 16, align: "center" } as const;
    if (title) writeText(context, title, { ...centered, y: MARGIN + 12 });
    if (panels.length === 0) writeText(context, "No results to draw", { ...centered, y: top + 50 });
    panels.forEach((panel, i) => {
      const x = (width - grid.columns * grid.width) / 2 + grid.width * (i % grid.columns);
      const y = top + grid.height * Math.floor(i / grid.columns);
      drawChart(context, chartConfig(figure, panel, drawPoint), { ...grid, x: Math.round(x), y });
    });
    if (legendRows > 0) paintLegend(context);
  }

  const body = panels.length > 0 ? legendTop + LEGEND_ROW * legendRows : top + 100;
  return { width, height: body + MARGIN, paint };
}
