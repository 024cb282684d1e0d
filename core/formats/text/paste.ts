/** What Julia, R and Mathematica print, and the choice among all printouts. */
import { plainMinus } from "../../ball/decimal/decimal_exact.ts";
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import {
  type Contents,
  type Line,
  linesOf,
  note,
  placeOf,
  quote,
  refuse,
  type Source,
} from "../common/source.ts";
import { cellsOf, Grid, refuseCut } from "./paste_grid.ts";
import { type PasteKind, ROUNDED } from "./paste_kind.ts";
import { parseMatlabPaste } from "./paste_matlab.ts";

/** A heading such as `2×2 Matrix{Float64}:`, then the rows. A dot stands for a structural zero. */
function readJulia(text: string, source: Source): BallMatrix {
  const lines = linesOf(text), heading = lines.next().value!, grid = new Grid(source, heading);
  const [, rows, cols = 1] = /(\d+)(?:×(\d+))?/.exec(heading.text)!;
  const hasIntervals = heading.text.includes("Interval");
  const entryOf = (cell: string): string => {
    if (hasIntervals) return cell.replace(/^\[(.*)\]\w*$/, "infsup($1)");
    return cell === "⋅" ? "0" : cell.replaceAll("//", "/").replace(/(?<=\d)f(?=-?\d)/g, "e");
  };
  for (const line of lines) {
    if (/[⋮⋱…\u2800-\u28ff]/.test(line.text)) refuseCut(source, "entries are left out", line);
    grid.add(cellsOf(line.text).map(entryOf), line);
  }
  return grid.read({ rows: Number(rows), cols: Number(cols) });
}

/** The heading of a block of R: `[,1] [,2]`, or the names of the columns. */
function startRBlock(grid: Grid, line: Line, source: Source): void {
  const numbers = [...line.text.matchAll(/\[,(\d+)\]/g)].map(([, digits]) => Number(digits));
  if (numbers.length > 0) {
    return grid.startBlock(line, { first: numbers[0], width: numbers.length });
  }
  if (cellsOf(line.text).every((cell) => /^-?[\d.]+$/.test(cell))) {
    refuse(source, "this row has no label such as [1,]", line);
  }
  note(source, `skipped line ${line.line} as a header: ${quote(line.text)}`);
  grid.startBlock(line, {});
}

/** Rows labeled `[1,]` or by name, or a vector, whose lines start with the index of their first entry. */
function readR(text: string, source: Source): BallMatrix {
  const grid = new Grid(source, { line: 1 }), hasNamedRows = !/^ *\[\d+,?\]/m.test(text);
  for (const line of linesOf(text)) {
    if (/getOption|omitted|suppressing/.test(line.text)) {
      refuseCut(source, "entries are left out", line);
    }
    const [, index, comma, rest] = /^ *\[(\d+)(,?)\](.*)/.exec(line.text) ?? [];
    const cells = cellsOf(rest ?? line.text).map((cell) => cell === "." ? "0" : cell);
    if (index && Number(index) !== grid.nextRow) {
      refuseCut(source, `row ${grid.nextRow} should come here`, line);
    }
    if (index) {
      (comma ? [cells] : cells.map((cell) => [cell])).forEach((row) => grid.add(row, line));
    } else if (!hasNamedRows || line.text.includes("[,")) startRBlock(grid, line, source);
    else {
      note(source, "skipped the first column as row labels");
      grid.add(cells.slice(1), line);
    }
  }
  return grid.read();
}

/** An entry of Mathematica in our spelling. A space before a name or a bracket is a product there. */
function fromWolfram(cell: string): string {
  return cell.trim().replace(/\s+/g, " ").replace(/`+[\d.]*/g, "").replaceAll("*^", "e")
    .replace(/\\\[Pi\]|\bPi\b/g, "pi").replace(/\bE\b/g, "exp(1)").replaceAll("[", "(").replaceAll(
      "]",
      ")",
    )
    .replace(/(?<=[\w.)]) (?=[a-z(])/gi, "*").replace(/(?<=[-+]) (?=I$)/, "");
}

/** A list of rows in braces. A flat list is a column. */
function readMathematica(whole: string, source: Source): BallMatrix {
  const text = whole.replaceAll("\\\n", ""), start = text.indexOf("{");
  const cut = text.search(/<<\d+>>|\.\.\.|…|⋯|Ellipsis/);
  if (cut >= 0) refuseCut(source, "entries are left out", placeOf(text, cut));
  const grid = new Grid(source, placeOf(text, start)),
    isNested = /^\{\s*\{/.test(text.slice(start));
  const item = isNested ? /\s*\{([^{}]*)\}\s*([,}])/y : /([^{},]*)([,}])/y;
  item.lastIndex = start + 1;
  let { line } = placeOf(text, start), at = start + 1;
  for (let end = ","; end === ","; at = item.lastIndex) {
    const found = item.exec(text) ??
      refuse(source, 'expected a row, and then "," or "}"', placeOf(text, at));
    line += found[0].split("\n").length - 1;
    grid.add(found[1].split(",").map(fromWolfram), { text: found[1], line });
    end = found[2];
  }
  if (/[^\s;]/.test(text.slice(at))) refuse(source, "more follows the matrix", placeOf(text, at));
  return grid.read();
}

/** Parses a printout. */
export function parsePaste(kind: PasteKind, whole: string, source: Source): Contents {
  const text = plainMinus(whole);
  if (kind === "matlab") return parseMatlabPaste(text, source);
  const read = { julia: readJulia, r: readR, mathematica: readMathematica }[kind];
  note(source, ROUNDED);
  return new Map([["", () => read(text, source)]]);
}
