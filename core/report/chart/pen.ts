/** Text, lines and markers on a drawing context. */
import { type Context, FONT } from "./canvas.ts";
import type { Look } from "./figure.ts";

/** A place in a picture. */
export type Pixel = readonly [x: number, y: number];

/** Where and how to write. The text is centered on y, and turned by `angle` radians about x, y. */
export interface Lettering {
  readonly x: number;
  readonly y: number;
  readonly size: number;
  readonly align: "left" | "center" | "right";
  readonly color?: string;
  readonly angle?: number;
}

/** How to draw a line. */
export interface Stroke {
  readonly color: string;
  readonly width?: number;
  readonly dash?: readonly number[];
}

/** How far the baseline lies below the middle of a line of text, in font sizes. */
const DROP = 0.35;

/** Points of the viridis scale, whose lightness rises evenly, so that it prints in gray. */
const STOPS = [[68, 1, 84], [59, 82, 139], [33, 145, 140], [94, 201, 98], [253, 231, 37]];

/** The color at a share of the scale, from dark at 0 to light at 1. */
export function shade(share: number): string {
  const at = share * (STOPS.length - 1), k = Math.min(STOPS.length - 2, Math.floor(at));
  return `rgb(${STOPS[k].map((low, i) => Math.round(low + (at - k) * (STOPS[k + 1][i] - low)))})`;
}

/** A name that is cut short if it would crowd out the chart. */
export function shortened(name: string, most = 44): string {
  return name.length > most ? `${name.slice(0, most - 1)}…` : name;
}

/** Writes one line of text. */
export function writeText(context: Context, text: string, lettering: Lettering): void {
  const { x, y, size, align, color = "#000000", angle = 0 } = lettering;
  context.save();
  context.font = `${size}px "${FONT}"`;
  context.fillStyle = color;
  context.textAlign = align;
  context.translate(x, y);
  context.rotate(angle);
  context.fillText(text, 0, DROP * size);
  context.restore();
}

function strokePath(context: Context, { color, width = 1, dash = [] }: Stroke): void {
  context.strokeStyle = color;
  context.lineWidth = width;
  context.setLineDash([...dash]);
  context.stroke();
}

function tracePath(context: Context, lines: readonly (readonly Pixel[])[]): void {
  for (const line of lines) {
    line.forEach(([x, y], i) => i === 0 ? context.moveTo(x, y) : context.lineTo(x, y));
  }
}

/** Draws lines, each through its pixels. */
export function drawLines(
  context: Context,
  lines: readonly (readonly Pixel[])[],
  stroke: Stroke,
): void {
  context.beginPath();
  tracePath(context, lines);
  strokePath(context, stroke);
}

/** The number of each marker's corners, the angle of the first, and their distance from its center. */
const CORNERS = {
  square: [4, 45, 4.5],
  triangle: [3, 0, 4.8],
  plus: [4, 0, 4.8],
  star: [8, 0, 4.8],
};

/** Draws a series' marker. */
export function drawMarker(context: Context, look: Look, [x, y]: Pixel): void {
  const { marker, color, rotation, hollow } = look;
  context.beginPath();
  if (marker === "circle") context.arc(x, y, hollow ? 3.7 : 3.1, 0, 2 * Math.PI);
  else {
    const [count, first, radius] = CORNERS[marker];
    const corners = Array.from({ length: count }, (_, k): Pixel => {
      const angle = (first + rotation + 360 * k / count) * Math.PI / 180;
      return [x + radius * Math.sin(angle), y - radius * Math.cos(angle)];
    });
    if (marker === "plus" || marker === "star") {
      tracePath(context, corners.slice(count / 2).map((corner, k) => [corners[k], corner]));
    } else {
      tracePath(context, [corners]);
      context.closePath();
    }
  }
  context.fillStyle = color;
  if (!hollow) context.fill();
  strokePath(context, { color, width: 1.2 });
}
