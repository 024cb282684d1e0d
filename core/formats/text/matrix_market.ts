/** The Matrix Market exchange format (Boisvert, Pozo and Remington, NISTIR 5935). */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { Builder, entryAt } from "../common/builder.ts";
import { complexEntry, type Entry, withSigns } from "../common/entry.ts";
import {
  type Line,
  linesOf,
  note,
  quote,
  refuse,
  type Shape,
  type Source,
} from "../common/source.ts";
import { SparseBuilder } from "../common/sparse_builder.ts";

interface Banner {
  readonly vector: boolean;
  readonly sparse: boolean;
  /** How many numbers make a value: none in a pattern, two if complex. */
  readonly parts: number;
  readonly symmetry: string;
}

interface Words {
  readonly words: string[];
  readonly line: number;
}

const BANNER_WORDS = [
  ["matrix", "vector"],
  ["coordinate", "array"],
  ["real", "complex", "integer", "pattern", "double", "unsigned-integer"],
  ["general", "symmetric", "skew-symmetric", "hermitian"],
];
const WEIGHTS =
  'it is a pattern, so each entry is 1 and its last column is skipped; write "real" in the header to use that';
const ONE: Entry = { mid: 1, rad: 0 };

function readBanner(lines: Iterator<Line, undefined>, source: Source): Banner {
  let next = lines.next().value;
  while (next && /^\s*[%#](?!%?\s*matrixmarket)/i.test(next.text)) next = lines.next().value;
  const line = next?.line ?? 1, found = /^\s*%%?\s*matrixmarket\s(.*)/i.exec(next?.text ?? "");
  if (!found) {
    refuse(source, 'expected a first line like "%%MatrixMarket matrix array real general"', {
      line,
    });
  }
  const words = found[1].trim().toLowerCase().split(/\s+/, 4);
  BANNER_WORDS.forEach((choices, k) => {
    if (choices.includes(words[k])) return;
    const cause = `the header has ${quote(words[k] ?? "")}, expected one of ${choices.join(", ")}`;
    refuse(source, cause, { line, column: k + 2 });
  });
  const [object, format, field, symmetry] = words;
  if (field === "pattern" && (format === "array" || symmetry === "skew-symmetric")) {
    refuse(source, "a pattern cannot be an array or skew-symmetric", { line, column: 4 });
  }
  const parts = field === "pattern" ? 0 : field === "complex" ? 2 : 1;
  return { vector: object === "vector", sparse: format === "coordinate", parts, symmetry };
}

/** The next line that is no comment. It must have `count` words, or `most`. Undefined at the end. */
function nextWords(
  lines: Iterator<Line, undefined>,
  source: Source,
  count: number,
  most = count,
): Words | void {
  for (let next; (next = lines.next().value);) {
    const comment = next.text.indexOf("%"), { line } = next;
    const text = (comment < 0 ? next.text : next.text.slice(0, comment)).trim();
    if (text === "") continue;
    const words = text.split(/\s+/, 9);
    if (words.length === count || words.length === most) return { words, line };
    const cause = `expected ${count} number${count === 1 ? "" : "s"} but found ${quote(text)}`;
    refuse(source, cause, { line, column: Math.min(count, words.length) + 1 });
  }
}

function readSize(
  { words, line }: Words,
  banner: Banner,
  source: Source,
): Shape & { count: number } {
  const numbers = words.map((word, k) => {
    if (/^\d+$/.test(word)) return Number(word);
    refuse(source, `expected a size but found ${quote(word)}`, { line, column: k + 1 });
  });
  const rows = numbers[0], cols = banner.vector ? 1 : numbers[1], { symmetry } = banner;
  if (symmetry !== "general" && rows !== cols) {
    refuse(source, `a ${symmetry} matrix must be square, but this is ${rows}×${cols}`, { line });
  }
  const triangle = rows * (symmetry === "skew-symmetric" ? rows - 1 : rows + 1) / 2;
  const dense = symmetry === "general" ? rows * cols : triangle;
  return { rows, cols, count: banner.sparse ? numbers.at(-1)! : dense };
}

/** The positions of an array's values: by columns, and the lower triangle alone if symmetric. */
function* arrayPositions({ rows, cols }: Shape, symmetry: string): Generator<number[], undefined> {
  for (let j = 0; j < cols; j++) {
    const top = symmetry === "general" ? 0 : symmetry === "skew-symmetric" ? j + 1 : j;
    for (let i = top; i < rows; i++) yield [i, j];
  }
}

/** The row and column that a line names, counted from 0. `limits` has the size of each. */
export function readPosition({ words, line }: Words, limits: number[], source: Source): number[] {
  return limits.map((limit, k) => {
    const index = /^\d+$/.test(words[k]) ? Number(words[k]) : 0;
    if (index >= 1 && index <= limit) return index - 1;
    const cause = `expected an index from 1 to ${limit} but found ${quote(words[k])}`;
    refuse(source, cause, { line, column: k + 1 });
  });
}

function readValue({ words, line }: Words, parts: number, source: Source): Entry {
  const part = (k: number): Entry => {
    const entry = entryAt(source, words[k], () => ({ line, column: k + 1 }));
    if (entry.im === undefined) return entry;
    refuse(source, `${quote(words[k])} is not a real number`, { line, column: k + 1 });
  };
  const last = words.length - 1;
  return parts === 0 ? ONE : parts === 1 ? part(last) : complexEntry(part(last - 1), part(last));
}

/** What the symmetry puts on the other side of the diagonal. */
function mirrored(entry: Entry, symmetry: string): Entry {
  return withSigns(entry, [
    symmetry === "skew-symmetric" ? -1 : 1,
    symmetry === "symmetric" ? 1 : -1,
  ]);
}

/** Parses a Matrix Market file with any header. */
export function parseMatrixMarket(text: string, source: Source): BallMatrix {
  const lines = linesOf(text), banner = readBanner(lines, source);
  const { sparse, parts, symmetry } = banner, axes = banner.vector ? 1 : 2;
  const sizeLine = nextWords(lines, source, axes + (sparse ? 1 : 0)) ??
    refuse(source, "the file ends before the line with the sizes", { line: 1 });
  const size = readSize(sizeLine, banner, source), { rows, cols, count } = size;
  const builder = new (sparse ? SparseBuilder : Builder)(source, size, sizeLine);
  const limits = [rows, cols].slice(0, axes);
  const positions = arrayPositions(size, symmetry);
  // Some pattern files of the SuiteSparse collection carry weights, which their header disowns.
  const width = parts + (sparse ? axes : 0), most = parts === 0 ? width + 1 : width;
  const announced = `the ${count} entries that line ${sizeLine.line} announces`;
  let done = 0, line = sizeLine.line;
  for (let next; (next = nextWords(lines, source, width, most)); done++) {
    const place = { line: line = next.line, column: 1 };
    if (done === count) refuse(source, `there are more than ${announced}`, place);
    const [i, j = 0] = sparse ? readPosition(next, limits, source) : positions.next().value!;
    const entry = readValue(next, parts, source);
    if (next.words.length > width) note(source, WEIGHTS);
    if (symmetry !== "general" && builder instanceof SparseBuilder && builder.has(i, j)) {
      refuse(
        source,
        `entry (${i + 1}, ${j + 1}) is given twice, itself or as its mirror image`,
        place,
      );
    }
    builder.set(i, j, entry, place);
    if (symmetry === "general") continue;
    const image = mirrored(entry, symmetry);
    if (i !== j) builder.set(j, i, image);
    else if (image.mid !== entry.mid || image.im !== entry.im) {
      const must = symmetry === "hermitian" ? "real" : "zero";
      refuse(source, `the diagonal of a ${symmetry} matrix must be ${must}`, { line, column: 3 });
    }
  }
  if (done < count) {
    refuse(source, `the file ends after ${done} of ${announced}`, { line: line + 1, column: 1 });
  }
  return builder.finish();
}
