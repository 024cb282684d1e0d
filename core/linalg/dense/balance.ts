/** Diagonal similarity by powers of two: Osborne's iteration in the maximum norm, on exponents. */
import { modulusAt } from "./arithmetic.ts";
import { columnSizes, maxAbs, rowMaxima } from "./norms.ts";
import type { Matrix } from "./matrix.ts";

/** A scaling must shrink the largest entry by this many bits to be worth its side effects. */
const MIN_GAIN = 3;
const MAX_EXPONENT = 1000;
const ABSENT = -30000;

/** How far to balance. */
export interface BalanceOptions {
  /** Entries of at most this size are harmless, so that nothing is scaled for their sake. */
  readonly floor?: number;
}

function levelOf(size: number): number {
  return size > 0 ? Math.round(Math.log2(size)) : ABSENT;
}

/** Whether every row and its column have largest entries of like size, `floor` counted in both. */
function isBalanced(a: Matrix, floor: number): boolean {
  const { maxima } = columnSizes(a);
  return rowMaxima(a).every((largest, i) => {
    const row = Math.max(floor, largest), col = Math.max(floor, maxima[i]);
    return row <= 4 * col && col <= 4 * row;
  });
}

/** Evens out each row with its column once. Returns the highest level seen and whether any moved. */
function sweep(levels: Int16Array, e: Int32Array, floor: number): { top: number; moved: boolean } {
  const n = e.length;
  let top = floor, moved = false;
  for (let i = 0; i < n; i++) {
    let row = ABSENT, col = ABSENT;
    for (let j = 0; j < n; j++) {
      if (j === i) continue;
      row = Math.max(row, levels[i * n + j] + e[j] - e[i]);
      col = Math.max(col, levels[j * n + i] + e[i] - e[j]);
    }
    const high = Math.max(row, col);
    top = Math.max(top, high);
    const step = Math.max(0, Math.min(high - floor, Math.abs(row - col) >> 1));
    const next = Math.max(-MAX_EXPONENT, Math.min(MAX_EXPONENT, e[i] + (row > col ? step : -step)));
    moved ||= next !== e[i];
    e[i] = next;
  }
  return { top, moved };
}

/**
 * Exponents e such that the entries aᵢⱼ·2^(eⱼ − eᵢ) are balanced. No entry is pushed below the
 * largest of the diagonal, so triangular and reducible matrices are tamed and no more than that.
 * All are zero unless the largest entry shrinks about eightfold, or if an entry is not finite.
 */
export function balance(a: Matrix, { floor = 0 }: BalanceOptions = {}): Int32Array {
  const n = a.rows, e = new Int32Array(n), largest = maxAbs(a);
  for (let i = 0; i < n; i++) floor = Math.max(floor, modulusAt(a, i * n + i));
  if (!Number.isFinite(largest) || largest <= 4 * floor || isBalanced(a, floor)) return e;

  const levels = new Int16Array(n * n);
  let lowest = 0;
  for (let at = 0; at < n * n; at++) {
    levels[at] = levelOf(modulusAt(a, at));
    if (levels[at] !== ABSENT) lowest = Math.min(lowest, levels[at]);
  }
  const floorLevel = floor > 0 ? levelOf(floor) : lowest;
  let state = sweep(levels, e, floorLevel);
  for (let left = 12 + 1e6 / (n * n); state.moved && left > 0; left--) {
    state = sweep(levels, e, floorLevel);
  }
  return levelOf(largest) - state.top >= MIN_GAIN ? e : e.fill(0);
}

/** The matrix with entries aᵢⱼ·2^(eⱼ − eᵢ). */
export function applyBalance(a: Matrix, e: Int32Array): Matrix {
  if (e.every((exponent) => exponent === 0)) return a;
  const n = a.rows, halves = Float64Array.from(e, (exponent) => 2 ** (exponent >> 1));
  const plane = (source: Float64Array): Float64Array =>
    source.map((x, at) => {
      const i = Math.floor(at / n), j = at % n, half = halves[j] / halves[i];
      return x * half * (half * (1 + (e[j] & 1)) / (1 + (e[i] & 1)));
    });
  return { rows: n, cols: n, re: plane(a.re), im: a.im && plane(a.im) };
}
