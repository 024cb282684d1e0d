/** The positions of a sparse matrix's entries, as they arrive in any order. */
import type { Pattern } from "../../linalg/sparse/sparse.ts";
import type { Shape } from "./source.ts";

/** A set of positions that remembers their order. A `Set` would end at 2²⁴ members. */
export class Positions {
  count = 0;
  /** The row and the column of each. */
  private pairs = new Int32Array(32);
  /** A hash table, at most half full, of one more than a position's number. */
  private table = new Int32Array(32);

  private slotOf(i: number, j: number): number {
    const { table, pairs } = this, last = table.length - 1;
    // Neighbors in a row share a cache line.
    const mixed = Math.imul(Math.imul(i, 0x9e3779b1) ^ (j >> 2), 0x85ebca6b);
    for (let slot = (mixed >>> Math.clz32(last)) ^ (j & 3);; slot = (slot + 1) & last) {
      const k = table[slot] - 1;
      if (k < 0 || (pairs[2 * k] === i && pairs[2 * k + 1] === j)) return slot;
    }
  }

  has(i: number, j: number): boolean {
    return this.table[this.slotOf(i, j)] !== 0;
  }

  /** Adds a position that is not there yet, and returns its number. */
  add(i: number, j: number): number {
    if (2 * this.count === this.pairs.length) this.grow();
    this.table[this.slotOf(i, j)] = this.count + 1;
    this.pairs[2 * this.count] = i;
    this.pairs[2 * this.count + 1] = j;
    return this.count++;
  }

  private grow(): void {
    const old = this.pairs;
    (this.pairs = new Int32Array(2 * old.length)).set(old);
    this.table = new Int32Array(2 * old.length);
    for (let k = 0; k < this.count; k++) {
      this.table[this.slotOf(old[2 * k], old[2 * k + 1])] = k + 1;
    }
  }

  /** The compressed rows, and where each position stands in them. */
  compress({ rows, cols }: Shape): { pattern: Pattern; places: Int32Array } {
    const { pairs, count } = this, starts = new Int32Array(rows + 1);
    for (let k = 0; k < count; k++) starts[pairs[2 * k] + 1]++;
    for (let i = 0; i < rows; i++) starts[i + 1] += starts[i];
    const next = starts.slice(), columns = new Int32Array(count), places = new Int32Array(count);
    for (let k = 0; k < count; k++) columns[places[k] = next[pairs[2 * k]]++] = pairs[2 * k + 1];
    return { pattern: { rows, cols, starts, columns }, places };
  }

  /** Where each position stands in a dense matrix, by rows. */
  spread({ cols }: Shape): Int32Array {
    return new Int32Array(this.count).map((_, k) =>
      this.pairs[2 * k] * cols + this.pairs[2 * k + 1]
    );
  }
}
