/** What MATLAB, Octave and INTLAB print: named matrices, with a common factor and in blocks. */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import {
  collect,
  type Contents,
  type Line,
  linesOf,
  note,
  quote,
  refuse,
  type Shape,
  type Source,
  within,
} from "../common/source.ts";
import { cellsOf, Grid, refuseCut } from "./paste_grid.ts";
import { ROUNDED } from "./paste_kind.ts";

/** A variable as printed. */
interface Printed {
  readonly name: string;
  readonly isInterval: boolean;
  readonly line: number;
  readonly lines: Line[];
}

const NAME = /^\s*(intval )?([a-z]\w*) =(.*)$/i;
const SIZE = /^(\d+)[×x](\d+)(?: [a-z\d ]+)?$/;
const FACTOR = /^1\.0+e([-+]\d+) +\*$/;
const BLOCK = /^Columns? (\d+)(?: (?:through|and) (\d+))?:?$/;
const TITLE = /^(?:Diagonal|Permutation) Matrix$/;
const SPARSE = /^\(\d+, ?\d+\)|sparse/i;

/** INTLAB's default display, as in 3.14__, is true to within one unit of its last digit. */
function intervalOf(cell: string, line: Line, source: Source): string {
  if (cell.startsWith("[")) return `infsup(${cell.slice(1, -1)})`;
  if (cell.startsWith("<")) return `midrad(${cell.slice(1, -1)})`;
  const [, sign, digits, exponent = ""] =
    /^(-?)(\d+(?:\.\d*)?_*|\d+_+\._*)(e[-+]\d+)?$/.exec(cell) ??
      refuse(source, `${quote(cell)} is no real interval; print it with midrad(...)`, line);
  const unit = digits.replace(/\d/g, "0").replace(/0(?=[._]*$)/, "1");
  return `midrad(${sign}${digits}${exponent},${unit}${exponent})`.replaceAll("_", "0");
}

/** The cell with each of its numbers multiplied by a power of ten, which is exact in decimal. */
function scaled(cell: string, power: number): string {
  if (power === 0) return cell;
  return cell.replace(
    /([\d.]+)(?:e([-+]?\d+))?/g,
    (_, digits, own = 0) => `${digits}e${Number(own) + power}`,
  );
}

function readPrinted({ isInterval, lines, line: first }: Printed, source: Source): BallMatrix {
  const grid = new Grid(source, { line: first });
  let power = 0, announced: Shape | undefined, blocks = 0, rows = 0;
  for (const line of lines) {
    const text = line.text.trim(), isHeading = rows === 0;
    const size = isHeading && SIZE.exec(text),
      factor = isHeading && FACTOR.exec(text),
      block = BLOCK.exec(text);
    if (SPARSE.test(text)) {
      refuse(source, "a sparse matrix is not read as printed; print full(...)", line);
    }
    if (size) announced = { rows: Number(size[1]), cols: Number(size[2]) };
    else if (factor) power += Number(factor[1]);
    else if (block) {
      const first = Number(block[1]);
      grid.startBlock(line, { first, width: Number(block[2] ?? first) - first + 1 });
      blocks++;
    } else if (/[⋮⋯…]|\.\.\./.test(text)) refuseCut(source, "entries are left out", line);
    else if (!(isHeading && TITLE.test(text))) {
      const cells = cellsOf(text).map((cell) => isInterval ? intervalOf(cell, line, source) : cell);
      grid.add(cells.map((cell) => scaled(cell, power)), line);
      rows++;
    }
  }
  if (blocks === 1) {
    refuseCut(source, "it has one block of columns, and more must follow", lines.at(-1)!);
  }
  note(
    source,
    isInterval ? "this is a printout, whose intervals may be wider than INTLAB's own" : ROUNDED,
  );
  return grid.read(announced);
}

/** Parses the printed variables. Rows without a name above them are a lone matrix. */
export function parseMatlabPaste(text: string, source: Source): Contents {
  const variables: Printed[] = [];
  for (const { text: whole, line } of linesOf(text)) {
    const [, intval, name, rest = whole] = NAME.exec(whole) ?? [];
    if (name && variables[0]?.name === "") {
      refuse(source, "this line belongs to no variable", { line: variables[0].line });
    }
    if (name || variables.length === 0) {
      variables.push({ name: name ?? "", isInterval: Boolean(intval), line, lines: [] });
    }
    if (rest.trim() !== "") variables.at(-1)!.lines.push({ text: rest, line });
  }
  return collect(
    source,
    variables.map((each) => [each.name, () => readPrinted(each, within(source, each.name))]),
  );
}
