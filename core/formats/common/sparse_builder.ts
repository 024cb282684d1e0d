/** Collects (row, column, value) entries. Every sparse format is read through it. */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { SparseBallMatrix } from "../../ball/matrix/sparse_matrix.ts";
import { Cells } from "./builder.ts";
import type { Entry } from "./entry.ts";
import { Positions } from "./positions.ts";
import { checkShape, type Place, refuse, type Shape, type Source } from "./source.ts";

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
  private readonly cells: Cells;
  private readonly positions = new Positions();

  /** Refuses a shape past the limit, naming `place`, before it allocates. */
  constructor(private readonly source: Source, readonly shape: Shape, place?: Place) {
    checkShape(source, shape, place);
    this.cells = new Cells(source, 16);
  }

  /** Whether the entry in row i and column j, counted from 0, has been set. */
  has(i: number, j: number): boolean {
    return this.positions.has(i, j);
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
    const at = this.positions.add(i, j);
    if (at === this.cells.length) this.cells.resize(2 * at);
    this.cells.set(at, i, j, entry);
  }

  /** The matrix, with zeros where nothing was set. It stays sparse if the problem can use that. */
  finish(): BallMatrix {
    const { cells, positions, shape } = this;
    if (!this.source.reading.mostEntries) {
      cells.resize(shape.rows * shape.cols, positions.spread(shape));
      return cells.finish(shape);
    }
    const { pattern, places } = positions.compress(shape);
    cells.resize(places.length, places);
    return new SparseBallMatrix(pattern, cells.finish({ rows: places.length, cols: 1 }));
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
