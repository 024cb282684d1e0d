/** Cuts a line of a system into numbers, names and symbols. */
import { quote } from "../formats/common/source.ts";
import { InputError } from "../errors.ts";

/** The most characters in a line or an equation. */
export const MAX_LENGTH = 1_000_000;

/** A piece of text that knows where it came from. */
export interface Snippet {
  readonly text: string;
  /** The place of a character, such as "system.txt, line 3, column 7". */
  place(offset: number): string;
}

/** A word of a formula. The text of a symbol is its plain spelling; that of the end is empty. */
export interface Token {
  readonly kind: "number" | "name" | "symbol" | "end";
  readonly text: string;
  readonly offset: number;
}

const BLANK = /[\s\u200b]*/y;
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eEdD][-+−]?\d+)?/y;
const NAME = /[\p{L}_][\p{L}\p{M}\d_₀-₉]*/uy;
const SYMBOL = /\*\*|==|[^]/uy;
const PATTERNS = [["number", NUMBER], ["name", NAME], ["symbol", SYMBOL]] as const;
const SPELLINGS: ReadonlyMap<string, string> = new Map(Object.entries({
  "**": "^",
  "==": "=",
  "−": "-",
  "–": "-",
  "×": "*",
  "·": "*",
  "⋅": "*",
  "÷": "/",
}));

function describe({ kind, text }: Token): string {
  if (kind === "end") return "the end of the line";
  if (!/^\p{C}/u.test(text)) return quote(text);
  return `the character U+${text.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
}

/** The error of a snippet at one of its characters. */
export function errorAt(snippet: Snippet, message: string, offset = 0): InputError {
  return new InputError(`Cannot read ${snippet.place(offset)}: ${message}`);
}

/** Reads a snippet token by token. */
export class Scanner {
  #token: Token;
  #position = 0;

  constructor(readonly snippet: Snippet) {
    if (snippet.text.length > MAX_LENGTH) {
      throw errorAt(snippet, `the line is longer than ${MAX_LENGTH} characters`, MAX_LENGTH);
    }
    this.#token = this.#scan();
  }

  #match(pattern: RegExp): string {
    const { text } = this.snippet, from = pattern.lastIndex = this.#position;
    if (pattern.test(text)) this.#position = pattern.lastIndex;
    return text.slice(from, this.#position);
  }

  #scan(): Token {
    this.#match(BLANK);
    const offset = this.#position;
    for (const [kind, pattern] of PATTERNS) {
      const text = this.#match(pattern);
      if (text) return { kind, text: SPELLINGS.get(text) ?? text, offset };
    }
    return { kind: "end", text: "", offset };
  }

  /** The next token, left unread. */
  peek(): Token {
    return this.#token;
  }

  next(): Token {
    const token = this.#token;
    this.#token = this.#scan();
    return token;
  }

  /** Reads the symbol if it comes next. */
  accept(symbol: string): boolean {
    const found = this.#token.text === symbol;
    if (found) this.next();
    return found;
  }

  /** An error at a token. */
  error(message: string, token: Token = this.#token): InputError {
    return errorAt(this.snippet, message, token.offset);
  }

  /** The error for a next token that is not what was `wanted`. */
  unexpected(wanted: string, hint = ""): InputError {
    const found = describe(this.#token);
    return this.error(`expected ${wanted}, found ${found}${hint && `; ${hint}`}`);
  }
}
