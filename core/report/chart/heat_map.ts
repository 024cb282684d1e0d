/** A picture of how many digits each entry of a matrix has. */
import type { Matrix } from "../../linalg/dense/matrix.ts";
import { type Box, type Context, type Picture, textWidth, writePicture } from "./canvas.ts";
import { shade, writeText } from "./pen.ts";

/** A larger matrix is drawn in blocks, each with the digits of its worst entry. */
const MAX_BLOCKS = 120;

const SIDE = 480, LEFT = 84, TOP = 46, MOST_DIGITS = 16;

/** The whole digits of the worst entry of each block. NaN counts as none. */
export function worstInBlocks({ rows, cols, re }: Matrix): number[][] {
  const height = Math.min(rows, MAX_BLOCKS), width = Math.min(cols, MAX_BLOCKS);
  const blocks = Array.from({ length: height }, () => new Array<number>(width).fill(MOST_DIGITS));
  for (let i = 0; i < rows; i++) {
    const line = blocks[Math.floor(i * height / rows)];
    for (let j = 0; j < cols; j++) {
      const k = Math.floor(j * width / cols);
      line[k] = Math.min(line[k], Math.max(0, Math.floor(re[i * cols + j]) || 0));
    }
  }
  return blocks;
}

function paintBlocks(context: Context, blocks: readonly number[][], box: Box): void {
  const edge = (k: number, count: number, size: number): number => Math.round(k * size / count);
  blocks.forEach((line, i) => {
    const top = edge(i, blocks.length, box.height), bottom = edge(i + 1, blocks.length, box.height);
    let left = 0;
    line.forEach((digits, j) => {
      if (line[j + 1] === digits) return;
      const right = edge(j + 1, line.length, box.width);
      context.fillStyle = shade(digits / MOST_DIGITS);
      context.fillRect(box.x + left, box.y + top, right - left, bottom - top);
      left = right;
    });
  });
}

/** The indices to label, counted from 1. */
function marks(count: number): number[] {
  const unit = 10 ** Math.max(0, Math.floor(Math.log10(count / 10)));
  const step = unit * [1, 2, 5, 10].find((m) => count <= 10 * m * unit)!;
  const multiples = Array.from({ length: Math.floor(count / step) }, (_, k) => (k + 1) * step);
  return step > 1 ? [1, ...multiples] : multiples;
}

function heatMap(digits: Matrix, title: string): Picture {
  const { rows, cols } = digits, small = { size: 12, align: "center" } as const;
  const extent = (n: number): number => Math.round(SIDE * Math.max(0.1, n / Math.max(rows, cols)));
  const box = { x: LEFT, y: TOP, width: extent(cols), height: extent(rows) };
  const bar = { x: LEFT + box.width + 30, y: TOP, width: 18, height: Math.max(box.height, 170) };
  const width = Math.ceil(Math.max(bar.x + 110, Math.min(1600, textWidth(title, 15)) + 30));
  const paint = (context: Context): void => {
    writeText(context, title, { x: width / 2, y: 22, size: 15, align: "center" });
    paintBlocks(context, worstInBlocks(digits), box);
    for (const i of marks(rows)) {
      const y = TOP + (i - 0.5) * box.height / rows;
      writeText(context, String(i), { x: LEFT - 6, y, size: 12, align: "right" });
    }
    for (const j of marks(cols)) {
      const x = LEFT + (j - 0.5) * box.width / cols;
      writeText(context, String(j), { ...small, x, y: TOP + box.height + 12 });
    }
    writeText(context, "row", { ...small, x: 22, y: TOP + box.height / 2 });
    writeText(context, "column", { ...small, x: LEFT + box.width / 2, y: TOP + box.height + 32 });
    paintBlocks(context, Array.from({ length: MOST_DIGITS + 1 }, (_, k) => [MOST_DIGITS - k]), bar);
    for (let k = 0; k <= MOST_DIGITS; k += 4) {
      const y = TOP + (MOST_DIGITS - k + 0.5) * bar.height / (MOST_DIGITS + 1);
      writeText(context, `${k} digits`, { x: bar.x + 24, y, size: 12, align: "left" });
    }
  };
  return { width, height: TOP + Math.max(box.height + 50, bar.height + 14), paint };
}

/** Draws each entry's digits, from 0 to 16, into a `.png`, `.svg` or `.pdf` file. */
export function writeHeatMap(path: string, digits: Matrix, { title }: { title: string }): void {
  writePicture(path, heatMap(digits, title));
}
