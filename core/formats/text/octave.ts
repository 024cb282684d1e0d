/** The text format that Octave's `save` writes by default. */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { Builder, entryAt } from "../common/builder.ts";
import { complexEntry, type Entry } from "../common/entry.ts";
import {
  collect,
  type Contents,
  type Line,
  linesOf,
  placeOf,
  printable,
  refuse,
  type Shape,
  type Source,
  type Variable,
  within,
} from "../common/source.ts";
import { SparseBuilder } from "../common/sparse_builder.ts";
import { readPosition } from "./matrix_market.ts";

/** A variable: its `# key: value` lines and its other lines. */
interface Block {
  readonly line: number;
  readonly keys: Map<string, string>;
  /** The text from the line after its name to the next name. */
  readonly text: string;
}

/** The deepest nesting of containers. */
const MAX_DEPTH = 100;
const NUMERIC =
  /^(?:global )?(?:sparse |float |u?int\d+ )?(?:complex |bool )?(?:diagonal )?(?:matrix|scalar|bool)$/;

/** The offset past the characters of a string, which may look like any other line. */
function endOfString(text: string, start: number): number {
  const head = /[#%] type: (?:global )?(?:sq_)?string\n[#%] elements: (\d+)\n/y;
  const row = /[#%] length: (\d+)\n/y, encoder = new TextEncoder();
  head.lastIndex = start;
  let at = start, rows = Number(head.exec(text)?.[1] ?? 0);
  for (row.lastIndex = head.lastIndex; rows > 0; rows--, row.lastIndex = at) {
    const length = row.exec(text)?.[1];
    if (length === undefined) break;
    // The length counts bytes. Text in a legacy encoding has fewer, which only ends the skip early.
    at = row.lastIndex;
    for (let left = Number(length); left >= 0 && at < text.length;) {
      const end = text.indexOf("\n", at) + 1 || text.length;
      left -= encoder.encode(text.slice(at, end)).length;
      at = end;
    }
  }
  return at;
}

function* blocksOf(text: string, source: Source): Generator<Block, undefined> {
  const name = /^[#%] name: (.*)\n/gm;
  let line = 1, counted = 0, found = name.exec(text);
  const stray = text.slice(0, found?.index).search(/^[ \t]*[^#%\s]/m);
  if (stray >= 0) refuse(source, "this line belongs to no variable", placeOf(text, stray));
  while (found) {
    const start = name.lastIndex, keys = new Map([["name", found[1].trim()]]);
    for (let at; (at = text.indexOf("\n", counted)) >= 0 && at < found.index; counted = at + 1) {
      line++;
    }
    name.lastIndex = endOfString(text, start);
    found = name.exec(text);
    const body = text.slice(start, found?.index);
    for (const [, key, value] of body.matchAll(/^[#%] (\w+): (.*)$/gm)) {
      if (!keys.has(key)) keys.set(key, value.trim());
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

/**
 * How many of the following variables belong to this one: the elements of a cell, and the fields of
 * a struct or object or what a function handle captured, which `length` counts.
 */
function memberCount(block: Block): number {
  const type = block.keys.get("type") ?? "";
  if (type.endsWith("string") || NUMERIC.test(type)) return 0;
  if (block.keys.has("length")) return Number(block.keys.get("length")) || 0;
  // The handle of a subfunction ends in a cell without a name.
  if (!type.endsWith("cell") && !(type.endsWith("handle") && block.keys.has("rows"))) return 0;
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
  const [layout, count, width] = layoutOf(block, { rows, cols });
  const builder = new (layout === "sparse" ? SparseBuilder : Builder)(
    source,
    { rows, cols },
    block,
  );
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
      builder.set(i, j + at - first, single ? toSingle(entry) : entry, { line });
    }
    k++;
    last = line;
  }
  if (k !== count) {
    refuse(source, `it ends after ${k} of ${count} lines`, { line: last + 1, column: 1 });
  }
  return builder.finish();
}

/** The variable that starts with this block. It takes its members from the blocks that follow. */
function readVariable(
  block: Block,
  following: Iterator<Block, undefined>,
  { source, depth }: { source: Source; depth: number },
): [string, Variable] {
  const name = block.keys.get("name")!, type = block.keys.get("type") ?? "";
  const own = within(source, name),
    inner = { source: { ...own, isStruct: true }, depth: depth + 1 };
  if (depth > MAX_DEPTH) {
    refuse({ name: source.name.slice(0, 200) }, `containers nest deeper than ${MAX_DEPTH}`, block);
  }
  const members: [string, Variable][] = [];
  for (let left = memberCount(block); left > 0; left--) {
    const next = following.next().value ?? refuse(own, "it ends before its last member", block);
    members.push(readVariable(next, following, inner));
  }
  if (NUMERIC.test(type)) return [name, () => readBlock(block, own)];
  if (type.endsWith("scalar struct")) return [name, { fields: () => collect(own, members) }];
  return [name, `of Octave's type "${printable(type)}" (try full(double(...)))`];
}

/** Parses the variables of a file. What a container or a function handle holds is none of them. */
export function parseOctave(text: string, source: Source): Contents {
  const blocks = blocksOf(text, source), variables: [string, Variable][] = [];
  for (const block of blocks) variables.push(readVariable(block, blocks, { source, depth: 0 }));
  return collect(source, variables);
}
