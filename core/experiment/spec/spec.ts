/** Reads the YAML of a spec and keeps the way back from each value to its line. */
import { type Document, isAlias, isMap, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import { InputError } from "../../errors.ts";
import { checkSpec, type Path, type Spec } from "./spec_schema.ts";

const MAX_CHARACTERS = 4_000_000;

/** A checked spec, with its text. */
export class SpecFile {
  readonly spec: Spec;
  readonly #lines = new LineCounter();
  readonly #document: Document;

  /** Throws `InputError` with the name, line and column of the first fault. */
  constructor(readonly name: string, readonly text: string) {
    if (text.length > MAX_CHARACTERS) {
      throw new InputError(`${name}: a spec may have at most ${MAX_CHARACTERS} characters`);
    }
    // Text pasted from a page or a word processor brings these along.
    const plain = text.replace(/[\u00a0\u202f]/g, " ").replace(/\u2212(?=[\d.])/g, "-");
    const options = { lineCounter: this.#lines, prettyErrors: false, logLevel: "error" } as const;
    this.#document = parseDocument(plain, { ...options, merge: true });
    const [error] = this.#document.errors;
    if (error) throw new InputError(`${this.#placeOf(error.pos[0])}: ${error.message}`);
    let data: unknown;
    try {
      data = this.#document.toJS();
    } catch (cause) {
      throw new InputError(`${name}: ${(cause as Error).message}`);
    }
    if (data === null) throw new InputError(`${name}: the spec is empty`);
    // A key whose entries are all commented out is as good as absent.
    if (data?.constructor === Object) {
      data = Object.fromEntries(Object.entries(data).filter(([, value]) => value !== null));
    }
    this.spec = checkSpec(data, (path) => this.place(path));
  }

  #placeOf(offset: number): string {
    const { line, col } = this.#lines.linePos(offset);
    return `${this.name}:${line}:${col}`;
  }

  #resolve(node: unknown): unknown {
    return isAlias(node) ? node.resolve(this.#document) : node;
  }

  #child(parent: unknown, step: PropertyKey): { key: unknown; value: unknown } | undefined {
    const node = this.#resolve(parent);
    if (isSeq(node)) return { key: node.items[Number(step)], value: node.items[Number(step)] };
    if (!isMap(node)) return;
    const named = (name: PropertyKey): { key: unknown; value: unknown } | undefined =>
      node.items.find(({ key }) => isScalar(key) && (key.value === name || key.source === name));
    const merged = this.#resolve(named("<<")?.value);
    const bases = isSeq(merged) ? merged.items : [merged];
    return named(step) ?? bases.map((base) => this.#child(base, step)).find(Boolean);
  }

  /** `FILE:LINE:COLUMN` of a path, or of as much of it as exists. */
  place(path: Path): string {
    let node: unknown = this.#document.contents, offset = 0;
    for (const step of path) {
      const child = this.#child(node, step);
      offset = (child?.key as { range?: number[] } | undefined)?.range?.[0] ?? offset;
      node = child?.value;
    }
    return this.#placeOf(offset);
  }

  /** The error that refuses what stands at a path. */
  refuse(path: Path, message: string): InputError {
    return new InputError(`${this.place(path)}: ${message}`);
  }

  /** Runs `action`, and puts the place of a path before an `InputError` that it throws. */
  at<T>(path: Path, action: () => T): T {
    const blame = (error: unknown): never => {
      throw error instanceof InputError ? this.refuse(path, error.message) : error;
    };
    try {
      const result = action();
      return result instanceof Promise ? result.catch(blame) as T : result;
    } catch (error) {
      return blame(error);
    }
  }

  /** The value at a path as JSON text, with decimals as typed instead of rounded to doubles. */
  typed(path: Path): string {
    const write = (item: unknown): string => {
      const node = this.#resolve(item);
      if (isSeq(node)) return `[${node.items.map(write).join(",")}]`;
      if (isMap(node)) {
        return `{${node.items.map(({ key, value }) => `${write(key)}:${write(value)}`).join(",")}}`;
      }
      if (!isScalar(node)) return "null";
      if (typeof node.value !== "number") return JSON.stringify(node.value);
      const parts = /^([-+]?)0*(\d*)(?:\.(\d*))?(e[-+]?\d+)?$/i.exec(node.source ?? "");
      if (!parts) return JSON.stringify(node.source);
      const [, sign, whole, fraction, exponent = ""] = parts;
      return `${sign === "-" ? sign : ""}${whole || 0}${fraction ? `.${fraction}` : ""}${exponent}`;
    };
    const start: unknown = this.#document.contents;
    return write(path.reduce((node, step) => this.#child(node, step)?.value, start));
  }
}
