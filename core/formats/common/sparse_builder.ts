/** Collects (row, column, value) entries. Every sparse format is read through it. */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { Builder } from "./builder.ts";
import type { Entry } from "./entry.ts";
import { type Place, refuse, type Shape, type Source } from "./source.ts";

/** Compressed rows or columns. */
export interface Compressed {
  readonly byRows: boolean;
  /** Where each row or column starts among the entries, and where the last one ends. */
  readonly starts: ArrayLike<number>;
  /** The other index of each entry. */
  readonly indices: ArrayLike<number>;
  /** Adds entry k, which stands in row i and column j. */
  add(i: number, j: number, k: number): void;
}

/** A sparse matrix being filled. */
export class SparseBuilder {
  private readonly builder: Builder;
  private readonly seen: Uint8Array;

  /** Refuses a shape past the limit, naming `place`, before it allocates. */
  constructor(private readonly source: Source, readonly shape: Shape, place?: Place) {
    this.builder = new Builder(source, shape, place);
    this.seen = new Uint8Array(shape.rows * shape.cols);
  }

  /** Whether the entry in row i and column j, counted from 0, has been set. */
  has(i: number, j: number): boolean {
    return this.seen[i * this.shape.cols + j] === 1;
  }

  /** Sets an entry. A second at one position is refused: some programs add them, others replace. */
  set(i: number, j: number, entry: Entry, place?: Place): void {
    const { rows, cols } = this.shape;
    if (!(Number.isInteger(i) && Number.isInteger(j) && i >= 0 && i < rows && j >= 0 && j < cols)) {
      refuse(
        this.source,
        `entry (${i + 1}, ${j + 1}) is outside the ${rows}×${cols} matrix`,
        place,
      );
    }
    if (this.has(i, j)) {
      const remedy = "sum the duplicates before saving, or delete one";
      refuse(this.source, `entry (${i + 1}, ${j + 1}) is given twice; ${remedy}`, place);
    }
    this.seen[i * cols + j] = 1;
    this.builder.set(i, j, entry);
  }

  /** The matrix, with zeros where nothing was set. */
  finish(): BallMatrix {
    return this.builder.finish();
  }
}

/** Walks the entries of `count` compressed rows or columns, of which `stored` have values. */
export function walkCompressed(
  source: Source,
  { count, stored }: { readonly count: number; readonly stored: number },
  { byRows, starts, indices, add }: Compressed,
): void {
  const damaged = "the indices of the sparse matrix are damaged";
  const total = starts.length === count + 1 && starts[0] === 0 ? starts[count] : NaN;
  if (!(total <= indices.length && total <= stored)) refuse(source, damaged);
  for (let line = 0, k = 0; line < count; line++) {
    const end = starts[line + 1];
    if (!(Number.isInteger(end) && end >= k && end <= total)) refuse(source, damaged);
    for (; k < end; k++) byRows ? add(line, indices[k], k) : add(indices[k], line, k);
  }
}
