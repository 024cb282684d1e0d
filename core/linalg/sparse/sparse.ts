/** Sparse matrices in compressed rows. Nothing here rounds. */
import { type Matrix, zeros } from "../dense/matrix.ts";

/** Row i has the entries `starts[i]` to `starts[i + 1] − 1`, in distinct `columns` of any order. */
export interface Pattern {
  readonly rows: number;
  readonly cols: number;
  readonly starts: Int32Array;
  readonly columns: Int32Array;
}

/** A matrix that is zero outside its pattern. */
export interface Sparse<T = number> {
  readonly pattern: Pattern;
  entry(at: number): T;
}

/** A function of an entry, its row and its column. */
type Visitor<T, R> = (value: T, row: number, col: number) => R;

/** Visits the entries in the order of their storage. */
export function forEachEntry<T>(a: Sparse<T>, visit: Visitor<T, void>): void {
  const { rows, starts, columns } = a.pattern;
  for (let i = 0; i < rows; i++) {
    for (let at = starts[i]; at < starts[i + 1]; at++) visit(a.entry(at), i, columns[at]);
  }
}

/** The matrix with the same pattern and other entries. */
export function mapSparse<T>(a: Sparse<T>, change: Visitor<T, number>): Sparse {
  const values = new Float64Array(a.pattern.columns.length);
  let next = 0;
  forEachEntry(a, (value, i, j): void => void (values[next++] = change(value, i, j)));
  return { pattern: a.pattern, entry: (at): number => values[at] };
}

/** The same matrix with its zeros written out. */
export function toDense(a: Sparse): Matrix {
  const { rows, cols } = a.pattern, dense = zeros(rows, cols);
  forEachEntry(a, (value, i, j): void => void (dense.re[i * cols + j] = value));
  return dense;
}

/** The pattern of the transpose, and where the original stores each of its entries. */
export function transposePattern(pattern: Pattern): Pattern & { readonly sources: Int32Array } {
  const { rows, cols, starts, columns } = pattern, heads = new Int32Array(cols + 1);
  const owners = new Int32Array(columns.length), sources = new Int32Array(columns.length);
  for (let at = 0; at < columns.length; at++) heads[columns[at] + 1]++;
  for (let j = 0; j < cols; j++) heads[j + 1] += heads[j];
  const next = heads.slice();
  for (let i = 0; i < rows; i++) {
    for (let at = starts[i]; at < starts[i + 1]; at++) {
      const to = next[columns[at]]++;
      owners[to] = i;
      sources[to] = at;
    }
  }
  return { rows: cols, cols: rows, starts: heads, columns: owners, sources };
}

/** The numbers of diagonals below and above the main one that the pattern reaches. */
export function bandwidths({ rows, starts, columns }: Pattern): { below: number; above: number } {
  let below = 0, above = 0;
  for (let i = 0; i < rows; i++) {
    for (let at = starts[i]; at < starts[i + 1]; at++) {
      below = Math.max(below, i - columns[at]);
      above = Math.max(above, columns[at] - i);
    }
  }
  return { below, above };
}
