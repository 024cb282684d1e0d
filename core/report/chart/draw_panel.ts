/** The lines, bars, whiskers and markers of one panel. */
import type { Box, Context } from "./canvas.ts";
import type { Figure, Panel, Point, Series, Trace } from "./figure.ts";
import { drawBreaks, drawFrame, type Frame, type Margins } from "./frame.ts";
import { clamped, clipped, spreadOut } from "./geometry.ts";
import { drawLines, drawMarker, type Pixel, writeText } from "./pen.ts";

/** How many markers a curve has at most. */
const CURVE_MARKERS = 8;

/** The share of a place along x that its bars fill, and the widest bar in pixels. */
const BAR_SHARE = 0.84, MAX_BAR = 48;

/** A marker, with the index of its series in the figure. */
interface Marker {
  readonly series: number;
  readonly at: Pixel;
  /** What the report says of it. */
  readonly hint: string;
  /** The ends of its whisker along y. */
  readonly whisker?: readonly number[];
  /** Where its value lies, if that is beyond the axes. */
  readonly beyond?: Pixel;
}

/** One trace of a panel, ready to draw. */
interface Layer {
  readonly trace: Trace;
  readonly series: number;
  readonly look: Series;
  /** The frame, with x moved to the trace's own bars. */
  readonly frame: Frame;
}

function drawLine(context: Context, { trace, look, frame }: Layer, steps: boolean): void {
  const line = trace.points.flatMap(([x, y], i): (Pixel | null)[] => {
    if (y === null) return [null];
    const levels = steps && i > 0 ? [trace.points[i - 1][1]!, y] : [y];
    return levels.map((level) => [frame.x(x), frame.y(level)]);
  });
  drawLines(context, clipped(line, frame.area), { ...look, width: 1.4 });
}

function drawBars(context: Context, { trace, look, frame }: Layer, width: number): void {
  context.fillStyle = `${look.color}${look.hollow ? "55" : "99"}`;
  for (const [x, y] of trace.points) {
    if (y === null) continue;
    const [top, foot] = [y, 0].map((value) => clamped([0, frame.y(value)], frame.area)[1]);
    context.fillRect(
      frame.x(x) - 0.45 * width,
      Math.min(top, foot),
      0.9 * width,
      Math.abs(foot - top),
    );
  }
}

function markersOf({ trace, series, frame }: Layer, { x: axis }: Panel, sparse: boolean): Marker[] {
  const { points, gaps = [] } = trace, { area } = frame;
  const hint = (x: number, what: unknown): string =>
    `${trace.series}: ${what} at ${axis.scale === "names" ? axis.ticks[x].label : x}`;
  // Staggered, so that the markers of curves that coincide fall in different places.
  const stride = sparse ? Math.ceil(points.length / CURVE_MARKERS) : 1;
  const marker = ([x, y, ...range]: Point, i: number): Marker[] => {
    if (y === null || ((i + series) % stride !== 0 && i < points.length - 1)) return [];
    const pixel: Pixel = [frame.x(x), frame.y(y)], at = clamped(pixel, area);
    const outside = Math.hypot(pixel[0] - at[0], pixel[1] - at[1]) > 0.5;
    if (outside && (sparse || Math.abs(pixel[0] - at[0]) > 0.5)) return [];
    const whisker = range.map((end) => clamped([0, frame.y(end!)], area)[1]);
    return [{ series, at, hint: hint(x, y), whisker, beyond: outside ? pixel : undefined }];
  };
  const inLanes = gaps.map(([x, cause]): Marker => (
    { series, at: [frame.x(x), frame.lane(cause)], hint: hint(x, cause) }
  )).filter(({ at }) => Math.abs(clamped(at, area)[0] - at[0]) <= 0.5);
  return [...points.flatMap(marker), ...inLanes];
}

function drawMark(context: Context, look: Series, marker: Marker): void {
  const { at: [x, y], whisker = [], beyond } = marker, stroke = { color: look.color };
  if (Math.abs(whisker[1] - whisker[0]) > 6) {
    const caps = whisker.map((end): Pixel[] => [[x - 2.5, end], [x + 2.5, end]]);
    drawLines(context, [whisker.map((end) => [x, end]), ...caps], stroke);
  }
  if (beyond) {
    const up = Math.sign(y - beyond[1]);
    drawLines(context, [[[x - 4, y - 6 * up], [x, y - 10 * up], [x + 4, y - 6 * up]]], stroke);
  }
  drawMarker(context, look, marker.at);
}

function drawGuide(context: Context, { series, points }: Trace, frame: Frame): void {
  const pieces = clipped(points.map(([x, y]) => [frame.x(x), frame.y(y!)]), frame.area);
  if (pieces.length === 0) return;
  const color = "#666666", [x, y] = pieces.at(-1)!.at(-1)!;
  drawLines(context, pieces, { color, dash: [6, 4] });
  writeText(context, series, { x: x - 12, y: y - 5, size: 13, align: "right", color });
}

/** Draws a panel of a figure into a box. */
export function drawPanel(
  context: Context,
  { figure, panel }: { figure: Figure; panel: Panel },
  box: Box & Margins,
): void {
  const frame = drawFrame(context, panel, box), { style } = figure, count = panel.traces.length;
  const bar = style === "bar"
    ? Math.min(MAX_BAR, BAR_SHARE * (frame.x(1) - frame.x(0)) / count)
    : 0;
  const layers = panel.traces.map((trace, k): Layer => {
    const series = figure.series.findIndex(({ label }) => label === trace.series);
    const x = (value: number): number => frame.x(value) + bar * (k - (count - 1) / 2);
    return { trace, series, look: figure.series[series], frame: { ...frame, x } };
  });
  if (panel.guide) drawGuide(context, panel.guide, frame);
  // Solid lines go first, so that they show through the dashes of those that coincide with them.
  const solidFirst = layers.toSorted((a, b) => a.look.dash.length - b.look.dash.length);
  for (const layer of style === "scatter" ? [] : solidFirst) {
    context.series?.(layer.series);
    if (style === "bar") drawBars(context, layer, bar);
    else drawLine(context, layer, style === "steps");
  }
  context.series?.();
  drawBreaks(context, panel, frame);
  const sparse = style === "curve" || style === "steps";
  const markers = layers.flatMap((layer) => markersOf(layer, panel, sparse));
  const placed = style === "bar" ? markers : spreadOut(markers, frame.area);
  for (const [series, own] of Map.groupBy(placed, (marker) => marker.series)) {
    context.series?.(series);
    for (const marker of own) drawMark(context, figure.series[series], marker);
    for (const { at, hint } of own) context.hint?.(at, hint);
  }
  context.series?.();
}
