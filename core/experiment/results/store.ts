/** The `cache` folder of a run: every finished measurement, on disk as soon as it is made. */
import { join } from "node:path";
import type { Scored } from "../run/protocol.ts";
import { appendJournal, readJournal } from "./journal.ts";
import type { FullRow } from "./row.ts";

/** Past this many bytes of saved matrices, those of audited inputs are dropped. */
const VALUE_BUDGET = 256 * 2 ** 20;

/** What was measured for one cell. */
export interface Measurement extends Scored {
  readonly id: string;
  readonly stamp: string;
  /** The seconds of its timed runs so far. */
  readonly times: readonly number[];
  /** The `max_n` that the input exceeded. */
  readonly maxN?: number;
  /** The `timeout` that the cell exceeded. */
  readonly timeout?: number;
  /** Set if the process died, which may not happen again. */
  readonly crashed?: true;
}

/** What the audit of an input adds to its rows, by cell. */
export type AuditFindings = Readonly<Record<string, FullRow>>;

type Entry =
  | { readonly cell: Measurement }
  | { readonly timed: string; readonly seconds: number; readonly jobs: number }
  | { readonly audit: string; readonly findings: AuditFindings }
  | { readonly fresh: string };

/** The folder inside a run's own that holds what resuming and merging need. */
export function cacheOf(folder: string): string {
  return join(folder, "cache");
}

/** The measurements and audits of one folder. Only the holder of its lock may add to them. */
export class Store {
  /** The folder of saved matrices. */
  readonly values: string;
  readonly #journal: string;
  readonly #cells = new Map<string, Measurement>();
  readonly #audits = new Map<string, AuditFindings>();
  #fresh?: string;
  #keptBytes = 0;

  constructor(folder: string) {
    this.values = join(cacheOf(folder), "values");
    this.#journal = join(cacheOf(folder), "journal-1.jsonl");
    for (const entry of readJournal<Entry>(this.#journal)) this.#apply(entry);
  }

  #apply(entry: Entry): void {
    if ("cell" in entry) this.#cells.set(entry.cell.id, entry.cell);
    else if ("audit" in entry) this.#audits.set(entry.audit, entry.findings);
    else if ("fresh" in entry) {
      this.#fresh = entry.fresh;
      this.#cells.clear();
      this.#audits.clear();
    } else {
      const cell = this.#cells.get(entry.timed);
      if (!cell) return;
      const row = { ...cell.row, jobs: Math.max(cell.row.jobs ?? 1, entry.jobs) };
      this.#cells.set(cell.id, { ...cell, row, times: [...cell.times, entry.seconds] });
    }
  }

  /** Writes an entry to disk. A cell's replaces the one before it. */
  add(entry: Entry): void {
    const stale = "cell" in entry ? this.#cells.get(entry.cell.id)?.value : undefined;
    appendJournal(this.#journal, entry);
    this.#apply(entry);
    if (stale && "cell" in entry && stale !== entry.cell.value) this.drop(stale);
  }

  /** Forgets all measurements, unless it did so last under the same name. */
  startAfresh(name: string): void {
    if (this.#fresh === name) return;
    const values = [...this.#cells.values()].flatMap(({ value }) => value ?? []);
    this.add({ fresh: name });
    for (const value of values) this.drop(value);
  }

  cell(id: string): Measurement | undefined {
    return this.#cells.get(id);
  }

  audit(key: string): AuditFindings | undefined {
    return this.#audits.get(key);
  }

  /** The bytes of a saved matrix; 0 if it is gone. */
  sizeOf(name: string): number {
    try {
      return Deno.statSync(join(this.values, name)).size;
    } catch {
      return 0;
    }
  }

  /** Deletes a saved matrix. */
  drop(name: string): void {
    if (this.sizeOf(name) > 0) Deno.removeSync(join(this.values, name));
  }

  /** Marks matrices as audited: they stay, for methods added later, while the budget lasts. */
  release(names: readonly string[]): void {
    const bytes = names.reduce((sum, name) => sum + this.sizeOf(name), 0);
    if (this.#keptBytes + bytes <= VALUE_BUDGET) this.#keptBytes += bytes;
    else names.forEach((name) => this.drop(name));
  }
}
