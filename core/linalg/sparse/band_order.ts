/**
 * Orders of rows and columns that bring a square sparse matrix near its diagonal: Cuthill and
 * McKee's breadth-first search, on the graph that joins each row to its columns.
 */
import { type Pattern, transposePattern } from "./sparse.ts";

/** Entry (i, j) of the reordered matrix is entry (rows[i], cols[j]) of the original. */
export interface BandOrder {
  readonly rows: Int32Array;
  readonly cols: Int32Array;
  readonly pattern: Pattern;
  /** Where the original stores each entry of `pattern`. */
  readonly sources: Int32Array;
}

/** The rows and the columns as a search meets them, which starts from each new root in turn. */
function search(sides: readonly Pattern[], roots: Iterable<number>): Set<number>[] {
  const met = [new Set<number>(), new Set<number>()];
  for (const root of roots) {
    if (met[0].has(root)) continue;
    met[0].add(root);
    for (let level = [root], side = 0; level.length > 0; side = 1 - side) {
      const { starts, columns } = sides[side], other = met[1 - side], next: number[] = [];
      for (const vertex of level) {
        for (let at = starts[vertex]; at < starts[vertex + 1]; at++) {
          if (other.has(columns[at])) continue;
          other.add(columns[at]);
          next.push(columns[at]);
        }
      }
      level = next;
    }
  }
  return met;
}

/** An order that has a narrow band if the graph is long and thin. */
export function bandOrder(pattern: Pattern): BandOrder {
  const n = pattern.rows, sides = [pattern, transposePattern(pattern)];
  // The row met last is far from the first, and so is a better root.
  const [trial] = search(sides, new Int32Array(n).keys());
  const met = search(sides, [...trial].reverse());
  for (let empty = 0; empty < n; empty++) met[1].add(empty);
  const [rows, cols] = met.map((order) => Int32Array.from(order)), places = new Int32Array(n);
  cols.forEach((j, place) => places[j] = place);
  const starts = new Int32Array(n + 1), sources = new Int32Array(pattern.columns.length);
  rows.forEach((i, place) => {
    let to = starts[place];
    for (let at = pattern.starts[i]; at < pattern.starts[i + 1]; at++) sources[to++] = at;
    starts[place + 1] = to;
  });
  const columns = sources.map((at) => places[pattern.columns[at]]);
  return { rows, cols, pattern: { rows: n, cols: n, starts, columns }, sources };
}
