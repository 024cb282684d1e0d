/** The text format that Octave's `save` writes by default. */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { Builder, entryAt } from "../common/builder.ts";
import { complexEntry, type Entry } from "../common/entry.ts";
import {
  type Contents,
  type Line,
  linesOf,
  printable,
  refuse,
  type Shape,
  type Source,
  type Variable,
  within,
} from "../common/source.ts";
import { readPosition } from "./matrix_market.ts";

/** A variable: its `# key: value` lines and its other lines. */
interface Block {
  readonly line: number;
  readonly keys: Map<string, string>;
  /** The text from the line after its name to the next name. */
  readonly text: string;
}

const NUMERIC =
  /^(?:global )?(?:sparse |float |u?int\d+ )?(?:complex |bool )?(?:diagonal )?(?:matrix|scalar|bool)$/;

function* blocksOf(text: string): Generator<Block> {
  const name = /^[#%] name: (.*)\n/gm;
  let line = 1, counted = 0;
  for (let found = name.exec(text); found;) {
    const start = name.lastIndex, keys = new Map([["name", found[1].trim()]]);
    for (let at; (at = text.indexOf("\n", counted)) >= 0 && at < found.index; counted = at + 1) {
      line++;
    }
    found = name.exec(text);
    const body = text.slice(start, found?.index);
    for (const [, key, value] of body.slice(0, 1000).matchAll(/^[#%] (\w+): (.*)$/gm)) {
      keys.set(key, value.trim());
    }
    yield { line, keys, text: body };
  }
}

function* dataLines(block: Block): Generator<Line, undefined> {
  for (const { text, line } of linesOf(block.text)) {
    if (!/^[#%]/.test(text)) yield { text: text.trim(), line: block.line + line };
  }
}

/** The sizes of a variable. Those of an N-dimensional one are its first line of data. */
function sizesOf({ keys }: Block, lines: Iterator<Line, undefined>): number[] {
  if (keys.has("ndims")) return (lines.next().value?.text ?? "").split(/\s+/, 64).map(Number);
  return [Number(keys.get("rows") ?? 1), Number(keys.get("columns") ?? 1)];
}

/** How many of the following variables are a container's members. */
function memberCount(block: Block): number {
  const type = block.keys.get("type") ?? "";
  if (/struct$|class$/.test(type)) return Number(block.keys.get("length")) || 0;
  if (!type.endsWith("cell")) return 0;
  return sizesOf(block, dataLines(block)).reduce((product, size) => product * size) || 0;
}

/** A number or `(re,im)`. The digits of a single stand for that single. */
function readValue(word: string, place: { line: number; column: number }, source: Source): Entry {
  const parts = word.startsWith("(") && word.endsWith(")") ? word.slice(1, -1).split(",") : [word];
  const [re, im] = (parts.length > 2 ? [word] : parts).map((part) => {
    return entryAt(source, part, () => place);
  });
  return im ? complexEntry(re, im) : re;
}

function toSingle({ mid, im }: Entry): Entry {
  return { mid: Math.fround(mid), im: im === undefined ? im : Math.fround(im), rad: 0 };
}

/** How many lines of how many words hold the values. */
function layoutOf({ keys }: Block, { rows, cols }: Shape): [string, number, number] {
  if (keys.has("nnz")) return ["sparse", Number(keys.get("nnz")), 3];
  if (keys.get("type")!.includes("diagonal")) return ["diagonal", Math.min(rows, cols), 1];
  return keys.has("ndims") ? ["columns", rows * cols, 1] : ["rows", rows, cols];
}

function readBlock(block: Block, source: Source): BallMatrix {
  const lines = dataLines(block), sizes = sizesOf(block, lines), [rows, cols] = sizes;
  if (sizes.length !== 2 || !sizes.every(Number.isInteger)) {
    refuse(source, `its size is ${sizes.join("×")}, expected a matrix`, block);
  }
  const builder = new Builder(source, { rows, cols }, block);
  const [layout, count, width] = layoutOf(block, builder.shape);
  const single = block.keys.get("type")!.includes("float");
  let k = 0, last = block.line;
  for (const { text, line } of lines) {
    const words = text.split(/\s+/, width + 1);
    if (k === count || words.length !== width) {
      const cause = k === count ? "more lines than its size allows" : `expected ${width} numbers`;
      refuse(source, cause, { line, column: Math.min(width, words.length) + 1 });
    }
    const [i, j] = layout === "sparse"
      ? readPosition({ words, line }, sizes, source)
      : layout === "columns"
      ? [k % rows, Math.floor(k / rows)]
      : [k, layout === "diagonal" ? k : 0];
    const first = layout === "sparse" ? 2 : 0;
    for (let at = first; at < width; at++) {
      const entry = readValue(words[at], { line, column: at + 1 }, source);
      builder.set(i, j + at - first, single ? toSingle(entry) : entry);
    }
    k++;
    last = line;
  }
  if (k !== count) {
    refuse(source, `it ends after ${k} of ${count} lines`, { line: last + 1, column: 1 });
  }
  return builder.finish();
}

/** Parses the variables of a file. Members of structs and cells are not variables. */
export function parseOctave(text: string, source: Source): Contents {
  const contents = new Map<string, Variable>();
  let members = 0;
  for (const block of blocksOf(text)) {
    const name = block.keys.get("name")!, type = block.keys.get("type") ?? "";
    if (members > 0) members--;
    else if (NUMERIC.test(type)) contents.set(name, () => readBlock(block, within(source, name)));
    else contents.set(name, `of Octave's type "${printable(type)}" (try full(double(...)))`);
    members += memberCount(block);
  }
  return contents;
}
