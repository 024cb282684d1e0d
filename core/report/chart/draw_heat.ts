/** A heat table: a column for each series, a line for each place along x, a number in each cell. */
import { type Box, type Context, textWidth } from "./canvas.ts";
import type { Axis, Panel } from "./figure.ts";
import { along, SLANT, TICK_FONT, widestTick } from "./frame.ts";
import { shade, shortened, writeText } from "./pen.ts";

const CELL_WIDTH = 54, CELL_HEIGHT = 18, CELL_FONT = 11, TITLE_HEIGHT = 26;

/** How many shades there are, and below which share of them the text is white. */
const SHADES = 16, DARK = 0.55;

/** The room for a panel's names: those of its lines, and the slanted ones of its columns. */
function namesOf({ x, traces, title }: Panel): { left: number; top: number; right: number } {
  const widths = traces.map(({ series }) => textWidth(shortened(series), TICK_FONT));
  const reach = widths.map((w, k) => w * Math.cos(SLANT) - CELL_WIDTH * (widths.length - k - 0.5));
  return {
    left: Math.ceil(widestTick(x)) + 12,
    top: Math.ceil(Math.max(...widths) * Math.sin(SLANT)) + 18 + (title ? TITLE_HEIGHT : 0),
    right: Math.ceil(Math.max(0, ...reach)) + 12,
  };
}

/** The size of a panel's table. */
export function heatSize(panel: Panel): { width: number; height: number } {
  const { left, top, right } = namesOf(panel);
  return {
    width: left + CELL_WIDTH * panel.traces.length + right,
    height: top + CELL_HEIGHT * panel.x.ticks.length + 8,
  };
}

function cellText(value: number, { scale, min, max }: Axis): string {
  const size = Math.abs(value);
  if (
    size > 0 &&
    (size < 0.01 || size >= 1e4 || (scale === "log" && Math.max(max / min, min / max) > 1e7))
  ) {
    return value.toExponential(1).replace("+", "");
  }
  return scale === "linear" && max > min && max >= 10 && max < 100
    ? value.toFixed(1)
    : String(Number(value.toPrecision(size < 100 ? 2 : 4)));
}

/** Draws a panel as a table. Its y axis runs from the darkest value to the lightest. */
export function drawHeat(context: Context, panel: Panel, box: Box): void {
  const { left, top } = namesOf(panel), { traces, title } = panel;
  const corner = (column: number, line: number): { x: number; y: number } => (
    { x: box.x + left + CELL_WIDTH * column, y: box.y + top + CELL_HEIGHT * line }
  );
  const cells = traces.flatMap(({ points, gaps = [] }, column) =>
    points.map(([line, value]) => {
      const causes = gaps.filter(([x]) => x === line).map(([, cause]) => cause);
      const place = corner(column, line);
      if (value === null) {
        const skipped = causes.every((cause) => cause === "skipped");
        const text = causes.find((cause) => cause !== "skipped") ?? "skipped";
        const [fill, color] = skipped ? ["#f0f0f0", "#666666"] : ["#fdeee0", "#aa1100"];
        return { ...place, fill, color, text };
      }
      const measured = value === 0 && panel.y.scale === "log" ? Number.MIN_VALUE : value;
      const position = along({ ...panel.y, zero: false }, measured, SHADES);
      const share = Math.max(0, Math.min(SHADES, Math.round(position))) / SHADES;
      const text = cellText(value, panel.y) + (causes.length > 0 ? "*" : "");
      return { ...place, fill: shade(share), color: share < DARK ? "#ffffff" : "#000000", text };
    })
  );
  for (const { x, y, fill } of cells.toSorted((a, b) => a.fill.localeCompare(b.fill))) {
    context.fillStyle = fill;
    context.fillRect(x, y, CELL_WIDTH - 1, CELL_HEIGHT - 1);
  }
  for (const { x, y, text, color } of cells.sort((a, b) => a.color.localeCompare(b.color))) {
    const middle = { x: x + CELL_WIDTH / 2, y: y + CELL_HEIGHT / 2 - 0.5 };
    writeText(context, text, { ...middle, size: CELL_FONT, align: "center", color });
  }
  for (const { value, label } of panel.x.ticks) {
    const { x, y } = corner(0, value + 0.5);
    writeText(context, shortened(label), { x: x - 6, y, size: TICK_FONT, align: "right" });
  }
  traces.forEach(({ series }, column) => {
    const { x, y } = corner(column + 0.4, -0.4);
    writeText(context, shortened(series), { x, y, size: TICK_FONT, align: "left", angle: -SLANT });
  });
  const { x } = corner(traces.length / 2, 0);
  if (title) writeText(context, title, { x, y: box.y + 13, size: 14, align: "center" });
}
