/** Sparse matrices from a rule for their rows. */
import { BallMatrix, SparseBallMatrix } from "../../../core/ball/matrix/mod.ts";

/** The matrix of order n in which `row` puts at most `width` entries into each row. */
export function fromStencil(
  n: number,
  width: number,
  row: (i: number, put: (j: number, value: number) => void) => void,
): SparseBallMatrix {
  const starts = new Int32Array(n + 1), columns = new Int32Array(n * width);
  const entries = new Float64Array(n * width);
  let count = 0;
  const put = (j: number, value: number): void => {
    entries[count] = value;
    columns[count++] = j;
  };
  for (let i = 0; i < n; starts[++i] = count) row(i, put);
  return new SparseBallMatrix(
    { rows: n, cols: n, starts, columns: columns.subarray(0, count) },
    BallMatrix.exact({ rows: count, cols: 1, re: entries.subarray(0, count), im: null }),
  );
}
