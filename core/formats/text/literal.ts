/**
 * Matrices as typed in MATLAB or Python, or as NumPy prints them: `[1 2; 3 4]`,
 * `np.array([[1, 2], [3, 4]])`, and assignments `A = [...]`. Nothing is evaluated.
 */
import { plainMinus } from "../../ball/decimal/decimal_exact.ts";
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { Builder, entryAt } from "../common/builder.ts";
import {
  type Contents,
  type Place,
  placeOf,
  quote,
  refuse,
  refuseOrder,
  type Source,
  type Variable,
} from "../common/source.ts";

const BLANK = /[^\S\n]+|[%#].*/y;
const CONTINUATION = /\.\.\.[^\S\n]*(?:%.*)?\n/y;
const ASSIGNMENT = /([a-z_]\w*)\s*=\s*/iy;
const IMPORT = /(?:import|from) .*/y;
const CALL = /(?:np\.|numpy\.)?(?:array|asarray|matrix)\(\s*/y;
const CALL_END =
  /\s*(?:,\s*dtype\s*=\s*(?:np\.|numpy\.)?(?:float|complex|float64|complex128)\s*)?\)/y;
const TRANSPOSE = /\.?'|\.T\b/y;
const WORD = /"[^"\n]*"|\([^()\n]*\)|[^\s,;[\]()%#']+/y;
/** An imaginary part set off by spaces: `1 + 2i` and `1+ 2i` anywhere, `1. +2.j` in NumPy's print. */
const SPACED_PART = /(?: *[-+] +|(?<=[-+]) +)[\d.]+(?:e[-+]?\d+)?[ij]\b/iy;
const PRINTED_PART = /(?<=\.\d*(?:e[-+]\d+)?) +[-+]\d+\.\d*(?:e[-+]\d+)? *j/y;

/** The words of a row, and the offset of each. */
interface Row {
  readonly words: string[];
  readonly offsets: number[];
}

class Parser {
  private at = 0;

  constructor(private readonly text: string, private readonly source: Source) {}

  statements(): Contents {
    const contents = new Map<string, Variable>();
    while (this.skip(";\n") !== undefined) {
      if (this.take(IMPORT)) continue;
      const start = this.at, name = this.take(ASSIGNMENT)?.[1] ?? "";
      if (contents.has(name) || contents.has("") || (name === "" && contents.size > 0)) {
        this.fail(
          name ? `${name} is given twice` : "expected one matrix, or a name for each",
          start,
        );
      }
      contents.set(name, this.value());
      if (!";\n".includes(this.skip() ?? ";")) this.unexpected("the end of the matrix");
    }
    return contents;
  }

  private value(): Variable {
    const start = this.at, called = this.take(CALL) !== null;
    let rows: Row[] = [], transposed = false;
    if (this.text[this.at] !== "[") this.word(rows[0] = { words: [], offsets: [] }, false);
    else {
      this.at++;
      const nested = this.skip("\n") === "[";
      rows = nested ? this.nestedRows() : this.flatRows(called);
      transposed = called && !nested;
    }
    if (called && !this.take(CALL_END)) this.unexpected('")", or a dtype of float or complex');
    const suffix = this.take(TRANSPOSE)?.[0];
    if (suffix && !(transposed && suffix === ".T")) transposed = !transposed;
    return () => this.build(rows, start, { transposed, conjugated: suffix === "'" });
  }

  /** MATLAB's rows end at a semicolon or a line's end. Python's flat list may span lines. */
  private flatRows(python: boolean): Row[] {
    const rows: Row[] = [];
    while (this.skip(";\n") !== "]") this.add(rows, this.row(python));
    this.at++;
    return rows;
  }

  private nestedRows(): Row[] {
    const rows: Row[] = [];
    while (this.skip(",;\n") !== "]") {
      if (this.text[this.at] !== "[") this.unexpected('"[" or "]"');
      this.at++;
      this.add(rows, this.row(true));
      if (this.text[this.at] !== "]") this.unexpected('"]"');
      this.at++;
    }
    this.at++;
    return rows;
  }

  private row(python: boolean): Row {
    const row: Row = { words: [], offsets: [] }, blank = python ? "\n" : "";
    while (!"];\n".includes(this.skip(blank) ?? this.unexpected('"]"'))) {
      this.word(row, python);
      if (this.skip(blank) === ",") this.at++;
    }
    return row;
  }

  private word(row: Row, python: boolean): void {
    row.offsets.push(this.at);
    const word = this.take(WORD)?.[0] ?? this.unexpected("a number");
    if (word === "...") {
      this.fail("entries are left out; save the array with numpy.save", this.at - 3);
    }
    const spaced = this.text[this.at] === " " && !/[ij]$/i.test(word);
    const part = spaced && (this.take(SPACED_PART) ?? (python ? this.take(PRINTED_PART) : null));
    const whole = part ? word + part[0].replaceAll(" ", "") : word;
    this.add(row.words, whole.startsWith('"') ? whole.slice(1, -1) : whole);
  }

  private add<T>(list: T[], item: T): void {
    if (list.push(item) <= this.source.reading["max-order"]) return;
    refuseOrder(this.source, `the matrix reaches ${list.length}`, placeOf(this.text, this.at));
  }

  private build(rows: Row[], start: number, turn: Record<string, boolean>): BallMatrix {
    const { source, text } = this, cols = rows[0]?.words.length ?? 0;
    const shape = turn.transposed ? { rows: cols, cols: rows.length } : { rows: rows.length, cols };
    if (cols === 0) this.fail("the matrix is empty", start);
    const builder = new Builder(source, shape);
    rows.forEach(({ words, offsets }, i) => {
      const entries = words.map((word, j) => {
        return entryAt(source, word, (): Place => placeOf(text, offsets[j]));
      });
      if (words.length !== cols) {
        const cause = `row ${i + 1} has length ${words.length}, but row 1 has length ${cols}`;
        this.fail(cause, offsets[0] ?? start);
      }
      entries.forEach((entry, j) => {
        const value = turn.conjugated && entry.im ? { ...entry, im: -entry.im } : entry;
        if (turn.transposed) builder.set(j, i, value);
        else builder.set(i, j, value);
      });
    });
    return builder.finish();
  }

  /** Passes spaces, comments and the given characters, and returns the next character. */
  private skip(also = ""): string | undefined {
    for (;;) {
      const next = this.text[this.at];
      if (next === undefined || (next >= "0" && next <= "9")) return next;
      if (next === " " || also.includes(next)) this.at++;
      else if (this.text.startsWith("%{", this.at)) {
        this.fail("block comments are not read", this.at);
      } else if (!this.take(BLANK) && (also.includes("\n") || !this.take(CONTINUATION))) {
        return next;
      }
    }
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private unexpected(wanted: string): never {
    const rest = this.text.slice(this.at, this.at + 20).split("\n")[0];
    const found = this.at >= this.text.length ? "the text ends" : `found ${quote(rest)}`;
    this.fail(`expected ${wanted} but ${found}`, this.at);
  }

  private fail(cause: string, at: number): never {
    refuse(this.source, cause, placeOf(this.text, at));
  }
}

/** Parses one literal, or assignments of literals. */
export function parseLiteral(text: string, source: Source): Contents {
  return new Parser(plainMinus(text), source).statements();
}
