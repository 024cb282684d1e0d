/** Bipartite matching, for comparing sets whose members come in any order. */

/** A column of its own for each row, and the largest cost among those pairs. */
export interface Matching {
  readonly columnOf: readonly number[];
  readonly cost: number;
}

/**
 * The matching whose largest cost is least. `costs` has one array a row, none of them NaN, and at
 * least as many columns as rows. Rows join one at a time, each by the augmenting path whose largest
 * new cost is least, which keeps the matching optimal (docs/proofs/check.md, "Sets").
 */
export function bottleneckMatching(costs: readonly ArrayLike<number>[]): Matching {
  const cols = costs[0]?.length ?? 0, columnOf: number[] = [];
  if (cols < costs.length) throw new RangeError("Cannot match: there are more rows than columns");
  const rowOf = new Int32Array(cols).fill(-1);
  for (let root = 0; root < costs.length; root++) {
    const least = Float64Array.from(costs[root]), from = new Int32Array(cols).fill(root);
    const reached = new Uint8Array(cols);
    let next: number;
    for (;;) {
      next = -1;
      for (let j = 0; j < cols; j++) {
        if (reached[j]) continue;
        // Among equals a free column ends the search, so that a large cluster is cheap.
        if (next < 0 || least[j] < least[next] || (least[j] === least[next] && rowOf[j] < 0)) {
          next = j;
        }
      }
      const row = rowOf[next];
      if (row < 0) break;
      reached[next] = 1;
      for (let j = 0; j < cols; j++) {
        if (!reached[j] && costs[row][j] < least[j]) [least[j], from[j]] = [costs[row][j], row];
      }
    }
    while (next >= 0) {
      const row = from[next], freed = columnOf[row] ?? -1;
      [columnOf[row], rowOf[next]] = [next, row];
      next = freed;
    }
  }
  return { columnOf, cost: columnOf.reduce((most, j, i) => Math.max(most, costs[i][j]), 0) };
}
