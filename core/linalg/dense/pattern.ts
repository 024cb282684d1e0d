/** The graph of a square matrix, with an edge for each entry that is not zero, as rows of bits. */
import {
  allocateUnfilled,
  eachRow,
  type Planes,
  runPass,
  UPDATE,
  WRITE,
} from "../../kernel/mod.ts";

/** Entries to a double. Only 32 of its bits are used, so that no copy can take it for a NaN. */
const BITS = 32;

/** A set of places in an n×n matrix. */
export class Pattern {
  /** The doubles of a row. */
  private readonly width: number;
  private readonly doubles: Float64Array;
  private readonly words: Int32Array;

  /** The places at which any of the arrays is not zero. */
  constructor(readonly n: number, planes: Planes) {
    this.width = Math.ceil(n / BITS);
    this.doubles = new Float64Array(n * this.width);
    this.words = new Int32Array(this.doubles.buffer);
    for (const plane of planes) {
      const slots = [eachRow(plane, n), eachRow(this.doubles, this.width, UPDATE)];
      if (plane) runPass("markEntries", { rows: n, cols: n, slots });
    }
  }

  /** Whether (i, j) is among them. */
  has(i: number, j: number): boolean {
    return (this.words[2 * (i * this.width + (j >> 5))] >>> j & 1) === 1;
  }

  /** Adds (i, j) wherever a path, perhaps of length 0, leads from i to j. True if that is everywhere. */
  close(): boolean {
    const { n, width, words } = this, seen = new Int32Array(width);
    // Rows that lead to closed ones are quickly closed, so a triangle is taken from its short end.
    const isUpward = n > 1 && this.has(0, 1);
    let isFull = true;
    for (let step = 0; step < n; step++) {
      const i = isUpward ? n - 1 - step : step, row = 2 * width * i;
      seen.fill(0);
      words[row + 2 * (i >> 5)] |= seen[i >> 5] = 1 << i;
      for (let w = width - 1; w >= 0; w--) {
        const open = words[row + 2 * w] & ~seen[w];
        if (open === 0) continue;
        const j = BITS * w + 31 - Math.clz32(open & -open), other = 2 * width * j;
        seen[w] |= 1 << j;
        for (let v = 0; v < width; v++) {
          words[row + 2 * v] |= words[other + 2 * v];
          // Nothing that a closed row reaches leads further.
          if (j > i === isUpward) seen[v] |= words[other + 2 * v];
        }
        w = width;
      }
      for (let w = 0; w < width; w++) {
        isFull &&= words[row + 2 * w] === (n - BITS * w >= BITS ? -1 : 2 ** (n - BITS * w) - 1);
      }
    }
    return isFull;
  }

  /** A copy of the array with zeros outside these places. */
  restrict(plane: Float64Array): Float64Array {
    const { n } = this, out = allocateUnfilled(n * n);
    const slots = [eachRow(plane, n), eachRow(this.doubles, this.width), eachRow(out, n, WRITE)];
    runPass("maskEntries", { rows: n, cols: n, slots });
    return out;
  }
}
