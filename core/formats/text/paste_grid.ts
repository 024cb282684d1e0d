/** The cells of a printout, which a narrow window has cut into blocks of columns. */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { shapeOf } from "../../linalg/dense/matrix.ts";
import {
  type Line,
  type Place,
  refuse,
  refuseOrder,
  type Shape,
  type Source,
} from "../common/source.ts";
import { readRows } from "./rows.ts";

/** An entry with its imaginary part or radius, or an interval in brackets. */
const CELL = /\[[^\]]*\]\w*|<[^>]*>|\S*[^\sim] +(?:[-+] *[\d._]\S*im?|± +\S+)(?!\S)|\S+/g;

/** The cells of a line. Spaces around the sign of an imaginary part do not end one. */
export function cellsOf(text: string): string[] {
  return text.match(CELL) ?? [];
}

/** Refuses a printout that does not show the whole matrix. */
export function refuseCut(source: Source, cause: string, place: Place): never {
  refuse(source, `the printout is not whole: ${cause}; save the matrix to a file`, place);
}

/** A matrix that is filled block by block, and each block row by row. */
export class Grid {
  private readonly rows: { words: string[]; places: Place[] }[] = [];
  /** The columns of the finished blocks, and the rows so far of the open one. */
  private left = 0;
  private filled = 0;
  private width?: number;

  constructor(private readonly source: Source, private readonly start: Place) {}

  /** The number, from 1, of the row that comes next. */
  get nextRow(): number {
    return this.filled + 1;
  }

  /** Starts a block. Its heading may tell its first column, counted from 1, and its width. */
  startBlock(line: Line, { first, width }: { first?: number; width?: number }): void {
    this.endBlock(line);
    const next = this.left + 1;
    if ((first ?? next) !== next) refuseCut(this.source, `column ${next} should come here`, line);
    this.width = width;
  }

  add(words: readonly string[], { line }: Line): void {
    if (words.length !== (this.width ??= words.length)) {
      const cause = `the row has ${words.length} entries, expected ${this.width}`;
      refuse(this.source, cause, { line, column: Math.min(words.length, this.width) + 1 });
    }
    if (this.left === 0) this.rows.push({ words: [], places: [] });
    const limit = this.source.reading["max-order"], row = this.rows[this.filled++];
    if (!row) refuseCut(this.source, "this block has more rows than the first", { line });
    if (this.filled > limit || this.left + words.length > limit) {
      refuseOrder(this.source, "the matrix is larger", { line });
    }
    words.forEach((word, j) => {
      row.words.push(word);
      row.places.push({ line, column: j + 1 });
    });
  }

  /** The matrix, which must have the shape that its heading announced, if it did. */
  read(announced?: Shape): BallMatrix {
    const { source, start } = this;
    this.endBlock(this.rows[0]?.places.at(-1) ?? start);
    const found = shapeOf({ rows: this.rows.length, cols: this.left });
    if (announced && shapeOf(announced) !== found) {
      refuseCut(source, `it announces ${shapeOf(announced)} and shows ${found}`, start);
    }
    const rows = this.rows.map(({ words, places }) => ({ words, place: (j: number) => places[j] }));
    return readRows(rows, source, () => start);
  }

  private endBlock({ line }: Place): void {
    if (this.width === undefined) return;
    if (this.filled === 0 || this.filled < this.rows.length) {
      refuseCut(this.source, `a block of columns ends after ${this.filled} rows`, { line });
    }
    [this.left, this.filled, this.width] = [this.left + this.width, 0, undefined];
  }
}
