/** Lays a figure out: its title, a grid of panels, and the legend and notes below them. */
import { type Box, type Context, type Picture, textWidth } from "./canvas.ts";
import { drawHeat, heatSize } from "./draw_heat.ts";
import { drawPanel } from "./draw_panel.ts";
import type { Figure, Panel } from "./figure.ts";
import { marginsOf } from "./frame.ts";
import { drawLines, drawMarker, shortened, writeText } from "./pen.ts";

const MARGIN = 10, TITLE_HEIGHT = 30, LEGEND_ROW = 21, LEGEND_FONT = 13, SAMPLE_WIDTH = 46;
const NOTE_ROW = 16, NOTE_FONT = 11, MAX_WIDTH = 1600;

/** The size of a panel, and how to draw one. */
interface Cell {
  readonly width: number;
  readonly height: number;
  draw(context: Context, panel: Panel, box: Box): void;
}

/** A panel with many bars, long names along x or lanes of gaps gets more room. */
function cellOf(figure: Figure): Cell {
  const { panels, style } = figure, several = panels.length > 1;
  if (style === "heat") {
    const sizes = panels.map(heatSize);
    const width = Math.max(400, ...sizes.map((size) => size.width));
    return { width, height: Math.max(0, ...sizes.map((size) => size.height)), draw: drawHeat };
  }
  const needs = panels.map(({ x, traces }) =>
    x.scale === "names"
      ? x.ticks.length * Math.max(16, style === "bar" ? 11 * traces.length + 4 : 0)
      : 0
  );
  const needed = Math.min(MAX_WIDTH, 90 + Math.max(0, ...needs));
  const width = figure.width ?? Math.max(several ? 400 : 640, needed);
  const margins = marginsOf(panels, width);
  return {
    width,
    height: figure.height ?? (several ? 252 : 352) + margins.bottom + 14 * margins.lanes.length,
    draw: (context, panel, box) => drawPanel(context, { figure, panel }, { ...box, ...margins }),
  };
}

/** A text in lines of at most some width. */
function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, NOTE_FONT) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Whether a legend would say more than the panels do. */
function needsLegend({ style, panels }: Figure): boolean {
  return style !== "heat" &&
    !panels.every(({ title, traces }) => traces.length === 1 && title.endsWith(traces[0].series));
}

/** The picture of a figure. */
export function pictureOf(figure: Figure): Picture {
  const { series, panels, title, style } = figure, cell = cellOf(figure);
  const wanted = panels.length === 4 ? 2 : Math.min(panels.length > 12 ? 4 : 3, panels.length);
  const columns = Math.max(1, Math.min(wanted, Math.floor(MAX_WIDTH / cell.width)));
  const labels = series.map(({ label }) => shortened(label, 100));
  const entry = SAMPLE_WIDTH + 18 + Math.max(0, ...labels.map((x) => textWidth(x, LEGEND_FONT)));
  const inner = Math.ceil(
    Math.max(columns * cell.width, entry, Math.min(MAX_WIDTH, textWidth(title, 16))),
  );
  const width = inner + 2 * MARGIN, top = MARGIN + (title ? TITLE_HEIGHT : 0);
  const legendRows = needsLegend(figure) ? Math.ceil(series.length / Math.floor(inner / entry)) : 0;
  const legendTop = top + cell.height * Math.ceil(panels.length / columns) + 4;
  const notes = figure.notes?.length ? wrapped(figure.notes.join(" "), inner - 20) : [];
  const notesTop = legendTop + LEGEND_ROW * legendRows + 4;

  function paintLegend(context: Context): void {
    const left = (width - entry * Math.ceil(series.length / legendRows)) / 2;
    const reach = style === "scatter" || style === "bar" ? 0 : SAMPLE_WIDTH / 2 - 4;
    series.forEach((look, i) => {
      const x = left + entry * Math.floor(i / legendRows) + SAMPLE_WIDTH;
      const y = legendTop + LEGEND_ROW * (i % legendRows + 0.5), at = x - reach - (reach ? 6 : 12);
      context.series?.(i, look.label);
      if (reach) drawLines(context, [[[at - reach, y], [at + reach, y]]], { ...look, width: 1.4 });
      drawMarker(context, look, [at, y]);
      writeText(context, labels[i], { x, y, size: LEGEND_FONT, align: "left" });
    });
    context.series?.();
  }

  function paint(context: Context): void {
    const centered = { x: width / 2, size: 16, align: "center" } as const;
    if (title) writeText(context, title, { ...centered, y: MARGIN + 12 });
    if (panels.length === 0) writeText(context, "No results to draw", { ...centered, y: top + 50 });
    panels.forEach((panel, i) => {
      const x = Math.round((width - columns * cell.width) / 2 + cell.width * (i % columns));
      const y = top + cell.height * Math.floor(i / columns);
      cell.draw(context, panel, { x, y, width: cell.width, height: cell.height });
    });
    if (legendRows > 0) paintLegend(context);
    notes.forEach((line, i) => {
      const y = notesTop + NOTE_ROW * (i + 0.5);
      writeText(context, line, { ...centered, y, size: NOTE_FONT, color: "#444444" });
    });
  }

  const body = panels.length > 0 ? notesTop + NOTE_ROW * notes.length : top + 100;
  return { width, height: body + MARGIN, paint };
}
