/** What a mutant is, and how it changes a source text. */

/** The replacement that drops a term. */
export const DROP = "0";
/** The replacement that halves a term, for which `$&` stands. */
export const HALF = "(($&) / 2)";
/** The same two for a pair of doubles in AssemblyScript. */
export const DROP_PAIR = "all(0)";
export const HALF_PAIR = "mul($&, all(1.0 / 2))";

/**
 * One line of the catalog. The snippet must occur once in the file, white space aside, and its part
 * between « and » is replaced. A reason says why no test can notice that.
 */
export type Entry = readonly [term: string, snippet: string, replacement: string, reason?: string];

/** A source file, the test files to run on its mutants in this order, and the mutants. */
export interface Target {
  readonly file: string;
  readonly tests: readonly string[];
  readonly entries: readonly Entry[];
}

/** One change to one file. Paths are relative to the checkout. */
export interface Mutant {
  readonly topic: string;
  readonly file: string;
  readonly tests: readonly string[];
  readonly term: string;
  readonly snippet: string;
  readonly replacement: string;
  readonly reason?: string;
}

/** The text by which a mutant is reported and filtered. */
export function nameOf({ file, term, replacement }: Mutant): string {
  return `${file}: ${term}, ${replacement.includes("/ 2") ? "halved" : "dropped"}`;
}

function pattern(text: string): string {
  const characters = [...text.replace(/\s/g, "")];
  return characters.map((c) => c.replace(/[\\^$.*+?()[\]{}|]/, "\\$&")).join("\\s*");
}

/** The source with the mutant in it. Throws unless the snippet occurs exactly once. */
export function mutate(source: string, mutant: Mutant): string {
  const parts = /^([^«»]*)«([^«»]+)»([^«»]*)$/.exec(mutant.snippet)?.slice(1).map(pattern);
  if (!parts) throw new Error(`${nameOf(mutant)}: the snippet must mark one «term»`);
  const search = new RegExp(`${parts[0]}\\s*(${parts[1]})\\s*${parts[2]}`, "gd");
  const found = [...source.matchAll(search)];
  if (found.length !== 1) {
    throw new Error(`${nameOf(mutant)}: "${mutant.snippet}" occurs ${found.length} times`);
  }
  const [from, to] = found[0].indices![1]!, term = source.slice(from, to);
  return source.slice(0, from) + mutant.replacement.split("$&").join(term) + source.slice(to);
}
