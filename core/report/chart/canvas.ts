/** Chart.js on a canvas without a browser. The only file that imports either; both are heavy. */
import { fileURLToPath } from "node:url";
import { createCanvas, GlobalFonts, type SKRSContext2D } from "@napi-rs/canvas";
import { Chart, type ChartConfiguration, registerables } from "chart.js";
import { drawPoint } from "chart.js/helpers";
// Makes Deno fetch the package, which holds no module.
import "dejavu-fonts-ttf/package.json" with { type: "json" };
import { encodePng } from "./png.ts";
import { SvgContext } from "./svg.ts";

export { type ChartConfiguration, drawPoint };

/** A drawing context, in CSS pixels. */
export type Context = SKRSContext2D;

/** The font of all text. It ships with the product, since servers often have none. */
export const FONT = "DejaVu Sans";

/** The pixels of a PNG to one CSS pixel: 300 dpi when a panel is printed 3 inches wide. */
const PIXEL_RATIO = 2;

/** A rectangle. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Something to draw on white. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  paint(context: Context): void;
}

let ruler: Context | undefined;

/** Registers the font and Chart.js's parts, once, and returns a context for measuring text. */
function prepare(): Context {
  if (ruler) return ruler;
  const font = fileURLToPath(import.meta.resolve("dejavu-fonts-ttf/ttf/DejaVuSans.ttf"));
  GlobalFonts.registerFromPath(font, FONT);
  Chart.register(...registerables);
  Chart.defaults.font.family = `"${FONT}"`;
  return ruler = createCanvas(1, 1).getContext("2d");
}

function measure(text: string, font: string): number {
  const context = prepare();
  context.font = font;
  return context.measureText(text).width;
}

/** The width of a text at a font size. */
export function textWidth(text: string, size: number): number {
  return measure(text, `${size}px "${FONT}"`);
}

/** Draws a chart into a part of a larger picture. */
export function drawChart(context: Context, config: ChartConfiguration, box: Box): void {
  // Chart.js takes the canvas for its own: keep it from clearing, resizing and moving the rest.
  const canvas = { width: box.width, height: box.height, getContext: (): Context => guarded };
  const ignored: PropertyKey[] = ["clearRect", "setTransform", "resetTransform"];
  const guarded = new Proxy(context, {
    get(target, key): unknown {
      if (key === "canvas") return canvas;
      const member = ignored.includes(key) ? () => {} : Reflect.get(target, key);
      return typeof member === "function" ? member.bind(target) : member;
    },
    set: (target, key, value): boolean => Reflect.set(target, key, value),
  });
  context.save();
  context.translate(box.x, box.y);
  const options = { ...config.options, responsive: false, devicePixelRatio: 1 };
  new Chart(canvas as never, { ...config, options }).destroy();
  context.restore();
}

function paintOnWhite(context: Context, { width, height, paint }: Picture): void {
  prepare();
  context.fillStyle = "#ffffff";
  context.fillRect(0, 0, width, height);
  paint(context);
}

/** A picture as a PNG file. */
export function toPng(picture: Picture): Uint8Array {
  const width = PIXEL_RATIO * picture.width, height = PIXEL_RATIO * picture.height;
  const context = createCanvas(width, height).getContext("2d");
  context.scale(PIXEL_RATIO, PIXEL_RATIO);
  paintOnWhite(context, picture);
  return encodePng(context.getImageData(0, 0, width, height));
}

/** A picture as an SVG file, whose text stays text. */
export function toSvg(picture: Picture): string {
  const context = new SvgContext(measure);
  paintOnWhite(context as unknown as Context, picture);
  return context.toSvg(picture, `${FONT}, Verdana, sans-serif`);
}

/** The source of Chart.js for a browser. */
export function browserChartSource(): string {
  const url = new URL("chart.umd.min.js", import.meta.resolve("chart.js"));
  return Deno.readTextFileSync(url).replace(/^\/\/# sourceMappingURL.*$/m, "");
}
