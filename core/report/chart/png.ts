/** Writes PNG files with a palette, which for a chart are a third of the size of the canvas's own. */
import { crc32, deflateSync } from "node:zlib";

/** Opaque pixels, four bytes each. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray;
}

/** Colors closer than this, squared, look alike at the edge of a line. */
const ALIKE = 150;

function distance(a: number, b: number): number {
  let sum = 0;
  for (let shift = 0; shift < 24; shift += 8) sum += ((a >> shift & 255) - (b >> shift & 255)) ** 2;
  return sum;
}

/** The 256 most frequent colors that differ. Those that fill areas stay exactly as they are. */
function choosePalette(counts: ReadonlyMap<number, number>): number[] {
  const colors = [...counts].sort((a, b) => b[1] - a[1]).map(([color]) => color);
  const palette = colors.slice(0, 24);
  for (const color of colors) {
    if (palette.length === 256) break;
    if (palette.every((other) => distance(color, other) > ALIKE)) palette.push(color);
  }
  return palette;
}

function chunk(type: string, body: ArrayLike<number>): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(body.length + 12), view = new DataView(bytes.buffer);
  view.setUint32(0, body.length);
  bytes.set(new TextEncoder().encode(type), 4);
  bytes.set(body, 8);
  view.setUint32(body.length + 8, crc32(bytes.subarray(4, -4)));
  return bytes;
}

/** The PNG file of an image, reduced to 256 colors. */
export function encodePng({ width, height, data }: Pixels): Uint8Array {
  const pixels = new Int32Array(data.buffer, data.byteOffset, width * height);
  const counts = new Map<number, number>();
  for (let i = 0, start = 0; i < pixels.length; i++) {
    if (pixels[i] === pixels[i + 1]) continue;
    counts.set(pixels[i], (counts.get(pixels[i]) ?? 0) + i + 1 - start);
    start = i + 1;
  }
  const palette = choosePalette(counts), nearest = new Map<number, number>();
  for (const color of counts.keys()) {
    const distances = palette.map((other) => distance(color, other));
    nearest.set(color, distances.indexOf(Math.min(...distances)));
  }
  // Each line starts with a zero, for "no filter".
  const lines = new Uint8Array((width + 1) * height);
  for (let y = 0, i = 0, index = 0; y < height; y++) {
    for (let x = 0; x < width; x++, i++) {
      if (x === 0 || pixels[i] !== pixels[i - 1]) index = nearest.get(pixels[i])!;
      lines[i + y + 1] = index;
    }
  }
  const word = (n: number): number[] => [n >>> 24, n >> 16 & 255, n >> 8 & 255, n & 255];
  const parts = [
    Uint8Array.of(137, 80, 78, 71, 13, 10, 26, 10),
    chunk("IHDR", [...word(width), ...word(height), 8, 3, 0, 0, 0]),
    chunk("PLTE", palette.flatMap((color) => word(color).slice(1).reverse())),
    chunk("IDAT", deflateSync(lines)),
    chunk("IEND", []),
  ];
  const file = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  parts.reduce((at, part) => (file.set(part, at), at + part.length), 0);
  return file;
}
