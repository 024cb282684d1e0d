/** Draws a problem's plot: discs and boxes in the plane. It is a picture, and enters no bound. */
import { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import type { Plot, PlotLayer } from "../../plugin/define/plot.ts";
import { extent, linearAxis, within } from "./axis.ts";
import { type Context, type Picture, textWidth, writePicture } from "./canvas.ts";
import type { Axis } from "./figure.ts";
import { drawLines, type Pixel, writeText } from "./pen.ts";

/** The plotting area and its margins, in pixels. A plot with one axis is a strip. */
const SIDE = 480, STRIP = 60, LEFT = 110, TOP = 70, RIGHT = 50, BOTTOM = 56;
/** The radius of a dot, and the half width below which a box would not be seen. */
const DOT = 2.5;
/** The share of an axis by which it is longer than the shapes need. */
const ROOM = 0.1;
/** Red, green and blue of the layers, from Okabe and Ito's palette for color-blind readers. */
const COLORS = ["0,114,178", "213,94,0", "0,158,115", "204,121,167"];

/** A center, and the half width along each axis. */
interface Shape {
  readonly center: readonly [number, number];
  readonly half: readonly [number, number];
}

function shapesOf({ shape, sets }: PlotLayer): Shape[] {
  const x = sets instanceof BallMatrix ? sets : BallMatrix.exact(sets);
  const { re, im } = x.mid, rad = x.radii(), flat = x.cols === 1;
  if (shape === "discs") {
    return Array.from(
      re,
      (_, at) => ({ center: [re[at], im?.[at] ?? 0], half: [rad[at], rad[at]] }),
    );
  }
  return Array.from({ length: x.rows }, (_, i): Shape => {
    const at = i * x.cols;
    return { center: [re[at], flat ? 0 : re[at + 1]], half: [rad[at], flat ? 0 : rad[at + 1]] };
  });
}

/** Axes around the shapes. With discs they have one scale, so that those are round. */
function axesOf({ axes, layers }: Plot, shapes: readonly Shape[]): Axis[] {
  const ends = [0, 1].map((k) =>
    extent(shapes.flatMap(({ center, half }) => [center[k] - half[k], center[k] + half[k]]))
  );
  const lengths = ends.map(([low, high]) => high - low);
  const round = layers.some(({ shape }) => shape === "discs");
  return ends.map(([low, high], k) => {
    const middle = low / 2 + high / 2, length = round ? Math.max(...lengths) : lengths[k];
    // Ticks cannot tell apart what is closer than about twelve digits.
    const size = Math.max(...(round ? ends.flat() : ends[k]).map(Math.abs));
    const half = (1 + ROOM) * (length > 1e-11 * size ? length : size || 1) / 2;
    const limits = [middle - half, middle + half] as const;
    return within(linearAxis(axes[k] ?? "", limits), limits);
  });
}

function drawShape(context: Context, round: boolean, { center: [x, y], half }: Shape): void {
  const [width, height] = half.map((size) => Math.max(DOT, size));
  const tiny = width === DOT && height === DOT;
  context.beginPath();
  if (round || tiny) context.arc(x, y, width, 0, 2 * Math.PI);
  else context.rect(x - width, y - height, 2 * width, 2 * height);
  context.fill();
  context.stroke();
}

function useColor(context: Context, layer: number): void {
  const color = COLORS[layer % COLORS.length];
  context.fillStyle = `rgba(${color},0.3)`;
  context.strokeStyle = `rgb(${color})`;
}

function planePicture(plot: Plot, title: string): Picture {
  const shapes = plot.layers.map(shapesOf), [xAxis, yAxis] = axesOf(plot, shapes.flat());
  const flat = plot.axes[1] === undefined, height = flat ? STRIP : SIDE, bottom = TOP + height;
  const scaleX = SIDE / (xAxis.max - xAxis.min), scaleY = height / (yAxis.max - yAxis.min);
  const across = (x: number): number => LEFT + (x - xAxis.min) * scaleX;
  const up = (y: number): number => bottom - (y - yAxis.min) * scaleY;
  const small = { size: 12, align: "center" } as const, middle = LEFT + SIDE / 2;

  const paintAxes = (context: Context): void => {
    const grid: Pixel[][] = [];
    for (const { value, label } of xAxis.ticks) {
      grid.push([[across(value), TOP], [across(value), bottom]]);
      writeText(context, label, { ...small, x: across(value), y: bottom + 14 });
    }
    for (const { value, label } of flat ? [] : yAxis.ticks) {
      grid.push([[LEFT, up(value)], [LEFT + SIDE, up(value)]]);
      writeText(context, label, { ...small, align: "right", x: LEFT - 6, y: up(value) });
    }
    drawLines(context, grid, { color: "#e0e0e0" });
    const corners: Pixel[] = [[LEFT, TOP], [LEFT + SIDE, TOP], [LEFT + SIDE, bottom], [
      LEFT,
      bottom,
    ]];
    drawLines(context, [[...corners, corners[0]]], { color: "#000000" });
    writeText(context, xAxis.label, { ...small, x: middle, y: bottom + 36 });
    writeText(context, yAxis.label, { ...small, x: 18, y: TOP + height / 2, angle: -Math.PI / 2 });
  };

  const paint = (context: Context): void => {
    writeText(context, title, { x: middle, y: 22, size: 15, align: "center" });
    paintAxes(context);
    let legend = LEFT;
    plot.layers.forEach(({ label, shape }, k) => {
      if (shapes[k].length === 0) return;
      useColor(context, k);
      for (const { center: [x, y], half } of shapes[k]) {
        const drawn = {
          center: [across(x), up(y)],
          half: [half[0] * scaleX, half[1] * scaleY],
        } as const;
        drawShape(context, shape === "discs", drawn);
      }
      drawShape(context, shape === "discs", { center: [legend + 5, TOP - 16], half: [5, 5] });
      writeText(context, label, { ...small, align: "left", x: legend + 16, y: TOP - 16 });
      legend += textWidth(label, small.size) + 36;
    });
  };
  return { width: LEFT + SIDE + RIGHT, height: bottom + BOTTOM, paint };
}

/** Draws a plot into a `.png`, `.svg` or `.pdf` file. */
export function writePlot(path: string, plot: Plot, { title }: { title: string }): void {
  writePicture(path, planePicture(plot, title));
}
