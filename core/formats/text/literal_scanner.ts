/** Cuts the text of a literal into entries, by MATLAB's rules for spaces. */
import { type Place, placeOf, quote, refuse, type Source } from "../common/source.ts";

const BLANK = /[^\S\n]+|[%#].*/y;
const CONTINUATION = /\.\.\.[^\S\n]*(?:%.*)?\n/y;
const QUOTED = /"([^"\n]*)"/y;
const PIECE = /[^\s,;[\]()%#']+/y;
const SPACES = / +(?=[^\s,;\]%#])/y;
/** Spaces do not end an entry before or after an operator that cannot be a sign. */
const BEFORE_OPERATOR = / +(?=[*/^±]|\+\/-|\+- |\.\. |[-+] )/y;
const OPEN_END = /(?:[-+*/^±]|[^.]\.\.)$/;
/** NumPy prints an imaginary part as in `1. +2.j`. */
const PRINTED_PART = /(?<=\.\d*(?:e[-+]\d+)?) +[-+]\d+\.\d*(?:e[-+]\d+)? *j/y;

/** A position in the text of literals. */
export class Scanner {
  at = 0;

  constructor(readonly text: string, readonly source: Source) {}

  /** The next entry. `python`: the rules are NumPy's too. */
  word(python: boolean): string {
    const { text } = this, start = this.at;
    if (text[start] === '"') return this.take(QUOTED)?.[1] ?? this.unexpected("a number");
    for (;;) {
      const piece = this.take(PIECE)?.[0] ?? "";
      if (text[this.at] === "(") this.passBrackets();
      else if (text[this.at] !== " " || this.at === start) break;
      else if (
        !(OPEN_END.test(piece.slice(-3)) && this.take(SPACES)) && !this.take(BEFORE_OPERATOR)
      ) break;
    }
    if (this.at === start) this.unexpected("a number");
    if (text[this.at] === "%" && /±|\+\/?-/.test(text.slice(start, this.at))) this.at++;
    const word = text.slice(start, this.at);
    if (word === "...") this.fail("entries are left out; save the array with numpy.save", start);
    const part = python && !/[ij]$/i.test(word) && this.take(PRINTED_PART);
    return part ? word + part[0].replaceAll(" ", "") : word;
  }

  private passBrackets(): void {
    for (let depth = 0;;) {
      const next = this.text[this.at];
      if (next === undefined || next === "\n") this.unexpected('")"');
      this.at++;
      depth += next === "(" ? 1 : next === ")" ? -1 : 0;
      if (depth === 0) return;
    }
  }

  /** Passes spaces, comments and the given characters, and returns the next character. */
  skip(also = ""): string | undefined {
    for (;;) {
      const next = this.text[this.at];
      if (next === undefined || (next >= "0" && next <= "9")) return next;
      if (next === " " || also.includes(next)) this.at++;
      else if (this.text.startsWith("%{", this.at)) this.fail("block comments are not read");
      else if (!this.take(BLANK) && (also.includes("\n") || !this.take(CONTINUATION))) return next;
    }
  }

  /** Passes what a sticky pattern matches here. */
  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  place(at: number = this.at): Place {
    return placeOf(this.text, at);
  }

  unexpected(wanted: string): never {
    const rest = this.text.slice(this.at, this.at + 20).split("\n")[0];
    const found = this.at >= this.text.length ? "the text ends" : `found ${quote(rest)}`;
    this.fail(`expected ${wanted} but ${found}`);
  }

  fail(cause: string, at: number = this.at): never {
    refuse(this.source, cause, this.place(at));
  }
}
