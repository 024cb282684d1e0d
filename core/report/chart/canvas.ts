/** Pictures as PNG, SVG and PDF. The only file that imports the canvas library, which is heavy. */
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { createCanvas, GlobalFonts, PDFDocument, type SKRSContext2D } from "@napi-rs/canvas";
// Makes Deno fetch the package, which holds no module.
import "dejavu-fonts-ttf/package.json" with { type: "json" };
import { InputError } from "../../errors.ts";
import { writeAtomic } from "../../formats/read/files.ts";
import { encodePng } from "./png.ts";
import { SvgContext } from "./svg.ts";

/** A drawing context, in CSS pixels. That of the report's page also takes what makes it respond. */
export type Context = SKRSContext2D & Partial<Pick<SvgContext, "series" | "hint">>;

/** The font of all text. It ships with the product, since servers often have none. */
export const FONT = "DejaVu Sans";

/** The pixels of a PNG to one CSS pixel: 300 dpi when a panel is printed 3 inches wide. */
const PIXEL_RATIO = 2;

/** The points of a PDF to one CSS pixel. */
const POINT_RATIO = 0.75;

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

/** Registers the font, once, and returns a context for measuring text. */
function prepare(): Context {
  if (ruler) return ruler;
  const font = fileURLToPath(import.meta.resolve("dejavu-fonts-ttf/ttf/DejaVuSans.ttf"));
  GlobalFonts.registerFromPath(font, FONT);
  return ruler = createCanvas(1, 1).getContext("2d");
}

/** The width of a text at a font size. */
export function textWidth(text: string, size: number): number {
  const context = prepare();
  context.font = `${size}px "${FONT}"`;
  return context.measureText(text).width;
}

function paintOnWhite(context: Context, { width, height, paint }: Picture): void {
  prepare();
  context.fillStyle = "#ffffff";
  context.fillRect(0, 0, width, height);
  context.lineJoin = "round";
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

/** A picture as an SVG file, whose text stays text. A `live` one is for the report's page. */
export function toSvg(picture: Picture, { live = false } = {}): string {
  const context = new SvgContext(live);
  paintOnWhite(context as unknown as Context, picture);
  return context.toSvg(picture, `${FONT}, Verdana, sans-serif`);
}

/** A picture as a PDF file of one page, with its font embedded. */
export function toPdf(picture: Picture): Uint8Array {
  const pdf = new PDFDocument({ producer: "verimat" });
  const context = pdf.beginPage(POINT_RATIO * picture.width, POINT_RATIO * picture.height);
  context.scale(POINT_RATIO, POINT_RATIO);
  paintOnWhite(context as Context, picture);
  pdf.endPage();
  return pdf.close();
}

/** Writes a picture in the format of the file's extension. Throws `InputError`. */
export function writePicture(path: string, picture: Picture): void {
  const encode = { ".png": toPng, ".svg": toSvg, ".pdf": toPdf }[extname(path).toLowerCase()];
  if (!encode) throw new InputError(`Cannot draw to ${path}: expected a .png, .svg or .pdf file`);
  writeAtomic(path, encode(picture));
}
