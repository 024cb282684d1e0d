/** Ball matrices in compressed rows. */
import { InputError } from "../../errors.ts";
import { lasting } from "../../kernel/mod.ts";
import { zeros } from "../../linalg/dense/matrix.ts";
import type { Pattern } from "../../linalg/sparse/sparse.ts";
import { BallMatrix } from "./ball_matrix.ts";
import { gather } from "./shape.ts";

/** The most entries that are written out for code that needs them all: 200 MB of doubles. */
const MOST_ENTRIES = 25e6;

/**
 * A set of matrices that are exactly zero outside a pattern. Code that knows nothing of that may
 * treat it as any `BallMatrix`: the dense parts are made when they are first read, or an
 * `InputError` says that they are too large.
 */
export class SparseBallMatrix extends BallMatrix {
  #dense?: BallMatrix;

  /** `values` is a column with the entries of the pattern, in its order. */
  constructor(readonly pattern: Pattern, readonly values: BallMatrix) {
    super(zeros(0, 0), null, null);
    for (const part of ["mid", "low", "rad", "beyond"] as const) {
      Object.defineProperty(this, part, { enumerable: false, get: () => this.#written()[part] });
    }
  }

  /** The same set, without the entries that are exactly zero. */
  static of(x: BallMatrix): SparseBallMatrix {
    if (x instanceof SparseBallMatrix) return x;
    const { rows, cols, mid, low, rad } = x, starts = new Int32Array(rows + 1), kept: number[] = [];
    const planes = [mid.re, mid.im, low?.re, low?.im, rad].filter((plane) => !!plane);
    for (let at = 0, i = 0; i < rows; starts[++i] = kept.length) {
      for (; at < (i + 1) * cols; at++) if (planes.some((plane) => plane[at] !== 0)) kept.push(at);
    }
    const pattern = { rows, cols, starts, columns: Int32Array.from(kept, (at) => at % cols) };
    return new SparseBallMatrix(pattern, gather(x, { rows: kept.length, cols: 1 }, (k) => kept[k]));
  }

  #written(): BallMatrix {
    if (this.#dense) return this.#dense;
    const { rows, cols, starts, columns } = this.pattern;
    if (rows * cols > MOST_ENTRIES) {
      const cause =
        "a dense problem, an absolute radius, a program, or saving in any format but .mat";
      throw new InputError(
        `Cannot write out the zeros of a sparse ${rows}×${cols} matrix, as ${cause} needs`,
      );
    }
    const sources = new Int32Array(rows * cols).fill(-1);
    for (let i = 0; i < rows; i++) {
      for (let at = starts[i]; at < starts[i + 1]; at++) sources[i * cols + columns[at]] = at;
    }
    return this.#dense = lasting(() => gather(this.values, this, (i, j) => sources[i * cols + j]));
  }

  /** The number of rows. */
  override get rows(): number {
    return this.pattern.rows;
  }

  /** The number of columns. */
  override get cols(): number {
    return this.pattern.cols;
  }

  /** Whether the entries are discs. */
  override get isComplex(): boolean {
    return this.values.isComplex;
  }

  /** Whether there is one member. */
  override isPoint(): boolean {
    return this.values.isPoint();
  }

  /** Whether the set bounds something. */
  override isFinite(): boolean {
    return this.values.isFinite();
  }
}

/** The entries that x stores: all, unless it is sparse. */
export function storedEntries(x: BallMatrix): BallMatrix {
  return x instanceof SparseBallMatrix ? x.values : x;
}

/** x with its stored entries changed, for a change that leaves zeros as they are. */
export function mapStored(x: BallMatrix, change: (entries: BallMatrix) => BallMatrix): BallMatrix {
  return x instanceof SparseBallMatrix
    ? new SparseBallMatrix(x.pattern, change(x.values))
    : change(x);
}
