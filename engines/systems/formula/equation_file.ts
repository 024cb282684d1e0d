/** The reader of equation files: `var` and `const` lines, equations and comments. */
import { linesOf, quote } from "../../../core/formats/mod.ts";
import { errorAt, Parser, Scanner, Scope, type Snippet } from "../../../core/formula/mod.ts";
import type { InputError } from "../../../core/plugin/mod.ts";
import { countMismatch, type Draft } from "../system.ts";

/** The most lines in a file. */
const MAX_LINES = 2_000_000;
const HINT = "declare it first, as `var x = START` or `const a = VALUE`, or start a comment with #";
/** Only a whole line can be such a comment: `x % 2` and `x // 2` must not pass for `x`. */
const COMMENT = /^\s*(?:%|\/\/)/;
const KEYWORD = /^[\s\u200b]*(var|const)\s+[\p{L}_]/iu;
/** A line as a spreadsheet saves it: quoted, and perhaps followed by empty cells. */
const CELL = /^(\s*)"([^"]*)"([\s,;]*)$/;

/** The line without comment, quotes and trailing separators, its columns kept. */
function contentOf(line: string): string {
  const text = line.replace(CELL, "$1 $2").split("#", 1)[0];
  let end = text.length;
  while (end > 0 && /[\s\u200b,;]/.test(text[end - 1])) end--;
  return COMMENT.test(text) ? "" : text.slice(0, end);
}

/** Reads each item of the comma-separated list that follows a line's keyword. */
function eachItem(line: Snippet, scope: Scope, read: (parser: Parser) => void): void {
  const parser = new Parser(line, scope);
  parser.next();
  do read(parser); while (parser.accept(","));
  parser.expect("");
}

/** Reads the text of an equation file. Throws `InputError` with line and column. */
export function readEquationFile(name: string, text: string): Draft {
  const scope = new Scope(HINT), names: string[] = [], start: number[] = [];
  const lines: Snippet[] = [], declarations: Snippet[] = [], places: Snippet[] = [];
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
    places.push({ text: unknown, place: (): string => parser.snippet.place(token.offset) });
    scope.names.set(unknown, scope.recorder.unknown(names.push(unknown) - 1));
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
    if (line.text) (KEYWORD.test(line.text) ? declarations : lines).push(line);
  }
  for (const line of declarations) {
    const isUnknown = new Scanner(line).peek().text.toLowerCase() === "var";
    eachItem(line, scope, isUnknown ? readUnknown : readConstant);
  }
  const equations = lines.map((line) => new Parser(line, scope).whole((p) => p.equation()));
  if (equations.length !== names.length || names.length === 0) {
    const first = { text, place: (): string => `${name}, line 1, column 1` };
    const surplus = lines[names.length] ?? places[lines.length] ?? first;
    throw errorAt(surplus, countMismatch(equations.length, names.length));
  }
  return { recorder: scope.recorder, equations, names, start: missing ?? start };
}
