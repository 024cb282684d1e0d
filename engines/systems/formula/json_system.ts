/** The reader of systems in JSON. Numbers keep the exact value that was typed. */
import {
  type Node,
  parseTree,
  placeOf,
  quote,
  READING,
  scalarAt,
} from "../../../core/formats/mod.ts";
import { errorAt, type Snippet } from "../../../core/formula/mod.ts";
import { resolveParams } from "../../../core/plugin/mod.ts";
import type { Draft } from "../system.ts";
import { KEYS, type Quantity, readListing } from "./listing.ts";

/** The most items in a list. */
export const MAX_ITEMS = 1_000_000;

/** The offset in a JSON string's source, from its first character on, of a decoded character. */
function pastEscapes(text: string, from: number, decoded: number): number {
  let at = from;
  for (let i = 0; i < decoded; i++) at += text[at] !== "\\" ? 1 : text[at + 1] === "u" ? 6 : 2;
  return at;
}

/** Turns the nodes of one file into snippets. */
class Nodes {
  constructor(readonly name: string, readonly text: string) {}

  /** A scalar's text, or for anything else its place alone. */
  snippet(node: Node): Snippet {
    const at = typeof node === "number" ? node : node.at, { name, text } = this;
    const place = (offset: number): string => {
      const { line, column } = placeOf(
        text,
        pastEscapes(text, at + Number(text[at] === '"'), offset),
      );
      return `${name}, line ${line}, column ${column}`;
    };
    return { text: typeof node === "number" ? scalarAt(text, at) : "", place };
  }

  scalar(node: Node): Snippet {
    if (typeof node === "number") return this.snippet(node);
    throw errorAt(this.snippet(node), "expected a number or a string, found a bracket");
  }

  items(node: Node): Node[] {
    if (typeof node !== "number" && "items" in node) return node.items;
    throw errorAt(this.snippet(node), "expected a list in [ ]");
  }

  fields(node: Node): [string, Node][] {
    if (typeof node !== "number" && "fields" in node) return [...node.fields];
    throw errorAt(this.snippet(node), "expected an object in { }");
  }

  quantity(node: Node): Quantity {
    if (typeof node === "number") return this.snippet(node);
    const ends = this.items(node);
    if (ends.length === 2) return [this.scalar(ends[0]), this.scalar(ends[1])];
    throw errorAt(this.snippet(node), "an interval has two ends");
  }

  /** A flat list, or a matrix of one row or one column. */
  vector(node: Node): Snippet[] {
    const rows = this.items(node).map((row) => typeof row === "number" ? [row] : this.items(row));
    if (rows.length === 1 || rows.every((row) => row.length === 1)) {
      return rows.flat().map((item) => this.scalar(item));
    }
    throw errorAt(this.snippet(node), "expected one row or one column");
  }
}

/** Reads a system in JSON. Throws `InputError` with line and column. */
export function readJsonSystem(name: string, text: string): Draft {
  const source = { name, reading: resolveParams("the reader", READING), notes: [] };
  const root = parseTree(text, source, MAX_ITEMS);
  const nodes = new Nodes(name, text), parts = new Map<string, Node>();
  for (const [key, node] of nodes.fields(root)) {
    const known = KEYS.find((each) => each === key.toLowerCase() && !parts.has(each));
    const wanted = `a system has the keys ${KEYS.join(", ")}, once each`;
    if (!known) throw errorAt(nodes.snippet(node), `unexpected key ${quote(key)}; ${wanted}`);
    parts.set(known, node);
  }
  const list = (key: string): Snippet[] => {
    if (parts.has(key)) return nodes.items(parts.get(key)!).map((item) => nodes.scalar(item));
    throw errorAt(nodes.snippet(root), `the system has no "${key}"`);
  };
  const constants = parts.has("constants") ? nodes.fields(parts.get("constants")!) : [];
  return readListing({
    variables: list("variables"),
    equations: list("equations"),
    constants: constants.map(([key, node]) => [
      { text: key, place: (): string => nodes.snippet(node).place(0) },
      nodes.quantity(node),
    ]),
    start: parts.has("start") ? nodes.vector(parts.get("start")!) : undefined,
    box: parts.has("box")
      ? nodes.items(parts.get("box")!).map((side) => nodes.quantity(side))
      : undefined,
    whereIs: (key): Snippet => nodes.snippet(parts.get(key) ?? root),
  });
}
