import type { Sparse } from "../../core/linalg/sparse/sparse.ts";

/** The band matrix of order n with the given entries. */
export function drawBand<T>(
  n: number,
  { below, above }: { below: number; above: number },
  entry: (i: number, j: number) => T,
): Sparse<T> {
  const starts = new Int32Array(n + 1), columns: number[] = [], values: T[] = [];
  for (let i = 0; i < n; i++) {
    for (let j = Math.min(n - 1, i + above); j >= Math.max(0, i - below); j--) {
      columns.push(j);
      values.push(entry(i, j));
    }
    starts[i + 1] = columns.length;
  }
  const pattern = { rows: n, cols: n, starts, columns: Int32Array.from(columns) };
  return { pattern, entry: (at): T => values[at] };
}
