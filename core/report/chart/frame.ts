/** The axes of a panel, and the way from values to pixels. */
import { type Box, type Context, textWidth } from "./canvas.ts";
import type { Axis, Panel } from "./figure.ts";
import { drawLines, type Pixel, shortened, writeText } from "./pen.ts";

/** The size of the ticks' labels. */
export const TICK_FONT = 12;

/** The angle of names along x that do not fit side by side. */
export const SLANT = Math.PI / 4;

const LABEL_FONT = 13, TITLE_HEIGHT = 26, RIGHT = 16, TICK = 5, INK = { color: "#222222" };

/** The length of an axis that zero and its break take, and the height of a lane of gaps. */
const ZERO_ROOM = 26, LANE_HEIGHT = 14;

/** What the panels of a figure share, so that their axes line up. */
export interface Margins {
  readonly left: number;
  readonly bottom: number;
  readonly slanted: boolean;
  /** The causes of gaps. Each has a lane above the axes. */
  readonly lanes: readonly string[];
}

/** Where a panel's values lie. Those beyond the ends of an axis lie outside `area`. */
export interface Frame {
  readonly area: Box;
  x(value: number): number;
  y(value: number): number;
  /** The middle of the lane for gaps with a cause. */
  lane(cause: string): number;
}

/** The width of an axis's longest tick label. */
export function widestTick({ ticks }: Axis): number {
  return ticks.reduce((a, { label }) => Math.max(a, textWidth(shortened(label), TICK_FONT)), 0);
}

/** The margins for panels of some width. */
export function marginsOf(panels: readonly Panel[], width: number): Margins {
  const gaps = panels.flatMap(({ traces }) => traces.flatMap(({ gaps = [] }) => gaps));
  const lanes = [...new Set(gaps.map(([, cause]) => cause))].sort();
  const labels = [...panels.map(({ y }) => widestTick(y)), ...lanes.map((x) => textWidth(x, 10))];
  let left = 34 + Math.max(0, ...labels), bottom = 48;
  const crowded = panels.map(({ x }) => x).filter((x) =>
    x.scale === "names" && x.ticks.length * (widestTick(x) + 3) > width - left - RIGHT
  );
  for (const x of crowded) {
    const first = textWidth(shortened(x.ticks[0].label), TICK_FONT) * Math.cos(SLANT);
    left = Math.max(left, first - (width - left) / x.ticks.length / 2 + 6);
    bottom = Math.max(bottom, 44 + widestTick(x) * Math.sin(SLANT));
  }
  return { left: Math.ceil(left), bottom: Math.ceil(bottom), slanted: crowded.length > 0, lanes };
}

/** How far along an axis of some length a value lies. */
export function along(axis: Axis, value: number, length: number): number {
  const warp = { linear: Number, names: Number, log: Math.log, log1p: Math.log1p }[axis.scale];
  if (axis.zero && value === 0) return 0;
  const share = (warp(value) - warp(axis.min)) / (warp(axis.max) - warp(axis.min));
  const start = axis.zero ? ZERO_ROOM : 0;
  // A value that has no logarithm is below every other.
  return share > -1e6 ? start + Math.min(1e6, share) * (length - start) : -1e6 * length;
}

function ticksOf({ ticks, zero }: Axis): Axis["ticks"] {
  return zero ? [{ value: 0, label: "0" }, ...ticks] : ticks;
}

function drawX(context: Context, axis: Axis, frame: Frame, { slanted }: Margins): void {
  const { area } = frame, base = area.y + area.height, names = axis.scale === "names";
  const ticks = ticksOf(axis).map(({ value, label }) => ({ x: frame.x(value), label, value }));
  const grid = ticks.map(({ x, value }) => names ? frame.x(value + 0.5) : x);
  drawLines(context, grid.map((x) => [[x, area.y], [x, base]]), { color: "#e6e6e6" });
  drawLines(context, ticks.map(({ x }) => [[x, base], [x, base + TICK]]), INK);
  let free = -Infinity;
  for (const { x, label } of ticks) {
    const half = slanted && names ? 7 : textWidth(shortened(label), TICK_FONT) / 2 + 1.5;
    if (x - half < free) continue;
    free = x + half;
    const lettering = slanted && names
      ? { x: x + 2, y: base + 10, align: "right" as const, angle: -SLANT }
      : { x, y: base + 14, align: "center" as const };
    writeText(context, shortened(label), { ...lettering, size: TICK_FONT });
  }
}

function drawY(context: Context, axis: Axis, { area, y: place }: Frame): void {
  const ticks = ticksOf(axis).map(({ value, label }) => ({ y: place(value), label }));
  const across = (to: number): Pixel[][] => ticks.map(({ y }) => [[area.x, y], [to, y]]);
  drawLines(context, across(area.x + area.width), { color: "#e6e6e6" });
  drawLines(context, across(area.x - TICK), INK);
  for (const { y, label } of ticks) {
    writeText(context, label, { x: area.x - TICK - 3, y, size: TICK_FONT, align: "right" });
  }
}

/** Draws a panel's title, axes, grid and lanes into a box. */
export function drawFrame(context: Context, panel: Panel, box: Box & Margins): Frame {
  const { lanes, left, bottom } = box, head = panel.title ? TITLE_HEIGHT : 4;
  const top = head + LANE_HEIGHT * lanes.length + 10;
  const width = Math.max(40, box.width - left - RIGHT);
  const height = Math.max(40, box.height - top - bottom);
  const area = { x: box.x + left, y: box.y + top, width, height }, base = area.y + height;
  const frame: Frame = {
    area,
    x: (value) => area.x + along(panel.x, value, width),
    y: (value) => base - along(panel.y, value, height),
    lane: (cause) => box.y + head + LANE_HEIGHT * (lanes.indexOf(cause) + 0.5),
  };
  for (const cause of lanes) {
    const y = frame.lane(cause);
    context.fillStyle = cause === "skipped" ? "#f0f0f0" : "#fdeee0";
    context.fillRect(area.x, y - LANE_HEIGHT / 2, width, LANE_HEIGHT - 1);
    writeText(context, cause, { x: area.x - 4, y, size: 10, align: "right" });
  }
  drawX(context, panel.x, frame, box);
  drawY(context, panel.y, frame);
  drawLines(context, [[[area.x, area.y], [area.x, base], [area.x + width, base]]], INK);
  const centered = { x: area.x + width / 2, size: LABEL_FONT, align: "center" } as const;
  if (panel.title) writeText(context, panel.title, { ...centered, y: box.y + 13, size: 14 });
  writeText(context, panel.x.label, { ...centered, y: base + bottom - 14 });
  const size = Math.min(LABEL_FONT, LABEL_FONT * (height + 50) / textWidth(panel.y.label, 13));
  const upright = { x: box.x + 13, y: area.y + height / 2, angle: -Math.PI / 2 };
  writeText(context, panel.y.label, { ...centered, ...upright, size: Math.round(size) });
  return frame;
}

/** Cuts the axes, and what was drawn across them, between zero and the other values. */
export function drawBreaks(context: Context, { x, y }: Panel, { area }: Frame): void {
  const base = area.y + area.height, middle = ZERO_ROOM / 2, sides = [middle - 2, middle + 2];
  context.fillStyle = "#ffffff";
  if (y.zero) {
    context.fillRect(area.x - 1, base - middle - 2, area.width + 2, 4);
    const slash = (d: number): Pixel[] => [[area.x - 6, base - d + 2], [area.x + 6, base - d - 2]];
    drawLines(context, sides.map(slash), INK);
  }
  if (x.zero) {
    context.fillRect(area.x + middle - 2, area.y, 4, area.height + 1);
    const slash = (d: number): Pixel[] => [[area.x + d - 2, base + 6], [area.x + d + 2, base - 6]];
    drawLines(context, sides.map(slash), INK);
  }
}
