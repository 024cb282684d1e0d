/**
 * JSON with every number left as typed, which `JSON.parse` cannot give. Comments and trailing
 * commas are let through, since they cannot change a value.
 */
import { placeOf, quote, refuse, refuseOrder, type Source } from "../common/source.ts";

/** The deepest nesting of brackets in JSON. */
export const MAX_NESTING = 32;
const MAX_CONTAINERS = 1e6;
/** Lists that are no matrix, such as a result's history, may be longer than the largest order. */
const LONG_LIST = 1e5;

/** A scalar is the offset of its text. */
export type Node = number | List | Fields;

/** An array and its offset. */
export interface List {
  readonly at: number;
  readonly items: Node[];
}

/** An object and its offset. */
export interface Fields {
  readonly at: number;
  readonly fields: Map<string, Node>;
}

const WORD = /[^\s,:[\]{}"]*/y;

/** The offset just past the scalar that starts at `at`; `at` itself if there is none. */
function endOfScalar(text: string, at: number): number {
  if (text[at] !== '"') {
    WORD.lastIndex = at;
    return WORD.test(text) ? WORD.lastIndex : at;
  }
  for (let end = at + 1; end < text.length && text[end] !== "\n"; end++) {
    if (text[end] === '"') return end + 1;
    if (text[end] === "\\") end++;
  }
  return at;
}

/** The text of a scalar, without the quotes of a string. */
export function scalarAt(text: string, at: number): string {
  const raw = text.slice(at, endOfScalar(text, at));
  try {
    return raw.startsWith('"') ? JSON.parse(raw) : raw;
  } catch {
    return raw;
  }
}

class Parser {
  private at = 0;
  private containers = 0;

  constructor(
    private readonly text: string,
    private readonly source: Source,
    private readonly longest?: number,
  ) {}

  document(): Node {
    const node = this.value(0);
    if (this.peek() !== undefined) this.expected("the end of the file");
    return node;
  }

  private value(depth: number, isRow = false): Node {
    const next = this.peek(), { at, text } = this;
    if (next === "[" || next === "{") {
      if (depth >= MAX_NESTING) this.fail(`brackets nest deeper than the limit of ${MAX_NESTING}`);
      if (++this.containers > MAX_CONTAINERS) this.fail("over a million lists, the limit");
      return next === "[" ? this.list(depth + 1, isRow) : this.object(depth + 1);
    }
    const end = endOfScalar(text, at);
    if (end === at) this.expected("a value");
    if (next === "0" && text[at + 1] >= "0" && text[at + 1] <= "9") {
      this.fail("a number starts with 0; JSON has no decimal commas or thousands separators");
    }
    this.at = end;
    return at;
  }

  private list(depth: number, isRow: boolean): List {
    const at = this.at++, items: Node[] = [];
    while (this.continues("]", items.length)) {
      const isMatrix = this.longest === undefined && (isRow || this.peek() === "[");
      const limit = isMatrix ? this.source.reading["max-order"] : this.longest ?? LONG_LIST;
      if (items.push(this.value(depth, true)) <= limit) continue;
      const cause = `a list has over ${limit} items`, place = placeOf(this.text, at);
      if (isMatrix) refuseOrder(this.source, cause, place);
      refuse(this.source, `${cause}, the limit`, place);
    }
    return { at, items };
  }

  private object(depth: number): Fields {
    const at = this.at++, fields = new Map<string, Node>();
    while (this.continues("}", fields.size)) {
      if (this.peek() !== '"') this.expected("a name in double quotes");
      const key = scalarAt(this.text, this.at);
      if (fields.has(key)) this.fail(`${quote(key)} is given twice`);
      if (fields.size >= LONG_LIST) this.fail(`over ${LONG_LIST} names, the limit`);
      this.value(depth);
      if (this.peek() !== ":") this.expected('":"');
      this.at++;
      fields.set(key, this.value(depth));
    }
    return { at, fields };
  }

  /** Passes the comma before a further member, or the closing bracket. */
  private continues(close: string, count: number): boolean {
    if (count > 0 && this.peek() !== close) {
      if (this.peek() !== ",") this.expected(`"," or "${close}"`);
      this.at++;
    }
    if (this.peek() !== close) return true;
    this.at++;
    return false;
  }

  /** The next character that is neither white space nor comment. */
  private peek(): string | undefined {
    for (const { text } = this;; this.at++) {
      const next = text[this.at];
      if (next === "/" && (text[this.at + 1] === "/" || text[this.at + 1] === "*")) {
        const close = text[this.at + 1] === "/" ? "\n" : "*/";
        const end = text.indexOf(close, this.at + 2);
        this.at = end < 0 ? text.length - 1 : end + close.length - 1;
      } else if (!(next <= " " || next === "\u00a0")) return next;
    }
  }

  private expected(what: string): never {
    const rest = this.text.slice(this.at, this.at + 20).split("\n")[0];
    this.fail(`expected ${what} but ${rest === "" ? "the file ends" : `found ${quote(rest)}`}`);
  }

  private fail(cause: string): never {
    refuse(this.source, cause, placeOf(this.text, this.at));
  }
}

/** The structure of a JSON text. If it holds no matrix, `longest` limits all its lists alike. */
export function parseTree(text: string, source: Source, longest?: number): Node {
  return new Parser(text, source, longest).document();
}
