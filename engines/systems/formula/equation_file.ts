/** The reader of equation files: `var` and `const` lines, ranges, equations and comments. */
import type { Ball } from "../../../core/ball/scalar/mod.ts";
import { linesOf, quote } from "../../../core/formats/mod.ts";
import { errorAt, Parser, Scanner, Scope, type Snippet } from "../../../core/formula/mod.ts";
import type { InputError } from "../../../core/plugin/mod.ts";
import { countMismatch, type Draft, isReversed, type Range } from "../system.ts";

/** The most lines in a file. */
const MAX_LINES = 2_000_000;
const HINT =
  "declare it first, as `var x = START`, `x in [LO, HI]` or `const a = VALUE`, or start a comment with #";
/** Only a whole line can be such a comment: `x % 2` and `x // 2` must not pass for `x`. */
const COMMENT = /^\s*(?:%|\/\/)/;
const KEYWORD = /^[\s\u200b]*(var|const)\s+[\p{L}_]/iu;
const RANGE = /^[\s\u200b]*[\p{L}_][\p{L}\p{M}\d_₀-₉]*(?:\s+in\s*[[(]|\s*∈)/u;
/** A line as a spreadsheet saves it: quoted, and perhaps followed by empty cells. */
const CELL = /^(\s*)"([^"]*)"([\s,;]*)$/;

/** The line without comment, quotes and trailing separators, its columns kept. */
function contentOf(line: string): string {
  const text = line.replace(CELL, "$1 $2").split("#", 1)[0];
  let end = text.length;
  while (end > 0 && /[\s\u200b,;]/.test(text[end - 1])) end--;
  return COMMENT.test(text) ? "" : text.slice(0, end);
}

/** Reads each item of the comma-separated list on a line, after its keyword if any. */
function eachItem(line: Snippet, scope: Scope, read: (parser: Parser) => void): void {
  const parser = new Parser(line, scope);
  if (KEYWORD.test(line.text) && !RANGE.test(line.text)) parser.next();
  do read(parser); while (parser.accept(","));
  parser.expect("");
}

/** Reads `in [lo, hi]` if it comes next. */
function readRange(parser: Parser): Range | undefined {
  if (!parser.accept("in") && !parser.accept("∈")) return;
  const token = parser.peek();
  if (!parser.accept("[")) throw parser.unexpected("a range [lo, hi]");
  const end = (closing: string): Ball => {
    const value = parser.constant("an end");
    parser.expect(closing);
    return value;
  };
  const range = [end(","), end("]")] as const;
  if (isReversed(range)) throw parser.error("the range's ends are in reverse", token);
  return range;
}

/** Reads the text of an equation file. Throws `InputError` with line and column. */
export function readEquationFile(name: string, text: string): Draft {
  const scope = new Scope(HINT), names: string[] = [], start: number[] = [];
  const lines: Snippet[] = [], declarations: Snippet[] = [], places: Snippet[] = [];
  const box: (Range | undefined)[] = [];
  let missing: InputError | undefined;
  const readUnknown = (parser: Parser): void => {
    const token = parser.peek(), unknown = parser.newName();
    if (parser.accept("=")) start.push(parser.constant("a start").mid);
    else {
      missing ??= parser.error(
        `${quote(unknown)} has no start; add "= VALUE" or use --start`,
        token,
      );
    }
    box.push(readRange(parser));
    places.push({ text: unknown, place: (): string => parser.snippet.place(token.offset) });
    scope.names.set(unknown, scope.recorder.unknown(names.push(unknown) - 1));
  };
  const readSide = (parser: Parser): void => {
    const token = parser.peek(), index = names.indexOf(token.text);
    if (index < 0) readUnknown(parser);
    else if (box[index]) throw parser.error(`${quote(token.text)} has a range already`);
    else {
      parser.next();
      box[index] = readRange(parser);
    }
    if (!box.at(index)) throw parser.unexpected('"in" and a range');
  };
  const readConstant = (parser: Parser): void => {
    const constant = parser.newName();
    if (!parser.accept("=")) throw parser.unexpected('"=" and a value');
    scope.names.set(constant, parser.sum());
  };
  for (const { text: raw, line: number } of linesOf(text.replace(/\r\n?/g, "\n"))) {
    const place = (offset: number): string => `${name}, line ${number}, column ${offset + 1}`;
    const line = { text: contentOf(raw), place };
    if (number > MAX_LINES) throw errorAt(line, `the file has more than ${MAX_LINES} lines`);
    if (line.text) {
      (KEYWORD.test(line.text) || RANGE.test(line.text) ? declarations : lines).push(line);
    }
  }
  for (const line of declarations) {
    const isUnknown = new Scanner(line).peek().text.toLowerCase() === "var";
    eachItem(
      line,
      scope,
      RANGE.test(line.text) ? readSide : isUnknown ? readUnknown : readConstant,
    );
  }
  const equations = lines.map((line) => new Parser(line, scope).whole((p) => p.equation()));
  if (equations.length !== names.length || names.length === 0) {
    const first = { text, place: (): string => `${name}, line 1, column 1` };
    const surplus = lines[names.length] ?? places[lines.length] ?? first;
    throw errorAt(surplus, countMismatch(equations.length, names.length));
  }
  const open = places[box.indexOf(undefined)];
  const ranges = open
    ? errorAt(open, `${quote(open.text)} has no range; add "in [LO, HI]" or use --box`)
    : box as Range[];
  return { recorder: scope.recorder, equations, names, start: missing ?? start, box: ranges };
}
