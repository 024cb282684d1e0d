/**
 * The dual simplex method on a linear model, in floating point. It only proposes multipliers of the
 * rows. Variable j < cols is ξⱼ, and variable cols + i is the sum in row i, scaled to about 1. All
 * have two bounds, so every basis suits every objective, and each solve starts from the last.
 */
import type { LinearModel } from "./linear_model.ts";

/** A bound may be violated by this much, and a smaller pivot counts as zero. */
const TOLERANCE = 1e-13;
/** Pivots for each row, after which the method is taken to cycle. Its multipliers still serve. */
const PIVOTS_PER_ROW = 4;

/** Multipliers of the model's rows, which bound the objective or refute the whole model. */
export interface Proposal {
  readonly multipliers: Float64Array;
  readonly isRefutation: boolean;
}

/** The basic variables as linear functions of the others. The last row is the objective. */
export class Simplex {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** The values of all variables at the end of the last solve. */
  readonly point: Float64Array;
  readonly #rows: number;
  readonly #cols: number;
  readonly #table: Float64Array;
  readonly #scales: Float64Array;
  readonly #basic: Int32Array;
  readonly #free: Int32Array;

  constructor({ cols, slopes, centers, errors }: LinearModel) {
    const rows = this.#rows = centers.length;
    this.#cols = cols;
    this.#table = new Float64Array((rows + 1) * cols);
    this.#scales = new Float64Array(rows);
    this.#basic = new Int32Array(rows).map((_, i) => cols + i);
    this.#free = new Int32Array(cols).map((_, j) => j);
    this.lower = new Float64Array(cols + rows).fill(-1);
    this.upper = new Float64Array(cols + rows).fill(1);
    this.point = new Float64Array(cols + rows).fill(-1);
    for (let i = 0; i < rows; i++) {
      let size = errors[i];
      for (let j = 0; j < cols; j++) size += Math.abs(slopes[i * cols + j]);
      if (!(size > 0 && Math.abs(centers[i]) + size < Infinity)) continue;
      const scale = this.#scales[i] = 1 / size;
      for (let j = 0; j < cols; j++) this.#table[i * cols + j] = scale * slopes[i * cols + j];
      this.lower[cols + i] = scale * (-centers[i] - errors[i]);
      this.upper[cols + i] = scale * (-centers[i] + errors[i]);
    }
  }

  /** Moves the nonbasic variables to their best bounds, and returns the most violated row or −1. */
  #worstRow(): number {
    const { lower, upper, point } = this, table = this.#table, cols = this.#cols, free = this.#free;
    for (let j = 0; j < cols; j++) {
      const v = free[j], cost = table[this.#rows * cols + j];
      const isLow = Math.abs(cost) > TOLERANCE ? cost > 0 : point[v] < (lower[v] + upper[v]) / 2;
      point[v] = isLow ? lower[v] : upper[v];
    }
    let worst = -1;
    for (let i = 0, most = TOLERANCE; i < this.#rows; i++) {
      let sum = 0;
      for (let j = 0; j < cols; j++) sum += table[i * cols + j] * point[free[j]];
      const v = this.#basic[i], excess = Math.max(lower[v] - sum, sum - upper[v]);
      point[v] = sum;
      if (excess > most) [worst, most] = [i, excess];
    }
    return worst;
  }

  /** The column that moves a row in this direction at the least cost, or −1. */
  #entering(row: number, direction: number): number {
    const table = this.#table, cols = this.#cols;
    let best = -1;
    for (let j = 0, least = Infinity; j < cols; j++) {
      const v = this.#free[j], rate = direction * table[row * cols + j];
      const room = rate > 0 ? this.upper[v] - this.point[v] : this.point[v] - this.lower[v];
      if (!(room > 0 && Math.abs(rate) > TOLERANCE)) continue;
      const price = (Math.abs(table[this.#rows * cols + j]) + TOLERANCE) / Math.abs(rate);
      if (price < least) [best, least] = [j, price];
    }
    return best;
  }

  #pivot(row: number, col: number): void {
    const table = this.#table, cols = this.#cols, base = row * cols, pivot = table[base + col];
    table[base + col] = -1;
    for (let j = 0; j < cols; j++) table[base + j] /= -pivot;
    for (let i = 0; i <= this.#rows; i++) {
      const factor = table[i * cols + col];
      if (i === row || factor === 0) continue;
      table[i * cols + col] = 0;
      for (let j = 0; j < cols; j++) table[i * cols + j] += factor * table[base + j];
    }
    [this.#basic[row], this.#free[col]] = [this.#free[col], this.#basic[row]];
  }

  /** The weights of the model's rows in a row of the table, times `sign`. */
  #multipliers(row: number, sign: number): Float64Array {
    const cols = this.#cols, weights = new Float64Array(this.#rows), own = this.#basic[row] - cols;
    for (let j = 0; j < cols; j++) {
      const i = this.#free[j] - cols;
      if (i >= 0) weights[i] = sign * this.#table[row * cols + j] * this.#scales[i];
    }
    if (own >= 0) weights[own] = -sign * this.#scales[own];
    return weights;
  }

  /** Minimizes sign·ξₖ. */
  minimize(k: number, sign: number): Proposal {
    const table = this.#table, cols = this.#cols, rows = this.#rows, own = this.#basic.indexOf(k);
    for (let j = 0; j < cols; j++) {
      table[rows * cols + j] = sign *
        (own < 0 ? Number(this.#free[j] === k) : table[own * cols + j]);
    }
    for (
      let count = 0, row;
      (row = this.#worstRow()) >= 0 && count < PIVOTS_PER_ROW * (rows + 1);
      count++
    ) {
      const v = this.#basic[row], direction = this.point[v] < this.lower[v] ? 1 : -1;
      const col = this.#entering(row, direction);
      if (col < 0) return { multipliers: this.#multipliers(row, -direction), isRefutation: true };
      this.#pivot(row, col);
    }
    return { multipliers: this.#multipliers(rows, 1), isRefutation: false };
  }
}
