/** Scaling of equations by powers of two, which changes no solution. */
import { BallMatrix, magnitude, scaleByDiagonals } from "../../core/ball/matrix/mod.ts";
import { exponentOf } from "../../core/ball/scalar/mod.ts";
import { scoped } from "../../core/kernel/mod.ts";
import { isolatingOrder, type Matrix, modulusAt, rowMaxima } from "../../core/linalg/dense/mod.ts";

/** The map that multiplies entry (i, j) by 2^(rows[i] + cols[j]). */
export interface Frame {
  readonly rows: Int32Array;
  readonly cols: Int32Array;
}

/** −e. */
export function opposite(exponents: Int32Array): Int32Array {
  return exponents.map((e) => -e);
}

/** M ↦ D⁻¹MD for D = diag(2ᵉ). */
export function similarity(exponents: Int32Array): Frame {
  return { rows: opposite(exponents), cols: exponents };
}

/** The frame that also multiplies by 2ᵉ. */
export function shifted({ rows, cols }: Frame, e: number): Frame {
  return { rows: rows.map((row) => row + e), cols };
}

/** The inverse map. */
export function inverted({ rows, cols }: Frame): Frame {
  return { rows: opposite(rows), cols: opposite(cols) };
}

/** Encloses the image of x. */
export function inFrame(x: BallMatrix, { rows, cols }: Frame): BallMatrix {
  return scaleByDiagonals(x, rows, cols);
}

/** The image of a floating-point matrix. */
export function pointInFrame(x: Matrix, frame: Frame): Matrix {
  return inFrame(BallMatrix.exact(x), frame).mid;
}

/** The exponent of the largest entry in each row of x's image; −∞ for a row of zeros. */
export function rowLevels(x: BallMatrix, frame: Frame): number[] {
  const sizes = magnitude(x), { re, cols } = sizes;
  if (!isUneven(frame.cols)) {
    const maxima = rowMaxima(sizes);
    return Array.from(
      frame.rows,
      (shift, i) => maxima[i] > 0 ? exponentOf(maxima[i]) + frame.cols[0] + shift : -Infinity,
    );
  }
  return Array.from(frame.rows, (shift, i) => {
    let top = -Infinity;
    for (let j = 0; j < cols; j++) {
      if (re[i * cols + j] > 0) top = Math.max(top, exponentOf(re[i * cols + j]) + frame.cols[j]);
    }
    return top + shift;
  });
}

/** The exponent of the largest entry of x's image, found without overflow; −∞ for zero. */
export function level(x: BallMatrix, frame: Frame): number {
  return scoped(() => rowLevels(x, frame)).reduce((top, row) => Math.max(top, row));
}

/** The first finite number, or zero: levels of zero matrices give no guidance. */
export function firstFinite(...levels: number[]): number {
  return Math.round(levels.find(Number.isFinite) ?? 0);
}

/** Whether a similarity with these exponents does anything. */
export function isUneven(exponents: Int32Array): boolean {
  return exponents.some((e) => e !== exponents[0]);
}

/** The given balancings that differ from none, and then none: balancing can also do harm. */
export function withUnbalanced(...balancings: Int32Array[]): Int32Array[] {
  return [...balancings.filter(isUneven), new Int32Array(balancings[0].length)];
}

/**
 * For a permuted triangular matrix, the least similarity that leaves no row's other entries summing
 * to more than the largest of the diagonal; else zeros. Balancing stops well short of that.
 */
export function flattening(a: Matrix): Int32Array {
  const n = a.rows, order = isolatingOrder(a), heights = new Float64Array(n);
  const size = (i: number, j: number): number => Math.log2(modulusAt(a, i * n + j));
  const ceiling = order.reduce((top, i) => Math.max(top, size(i, i)), -Infinity);
  for (let k = n - 1; k >= 0; k--) {
    const i = order[k];
    let total = -Infinity;
    for (const [l, j] of order.entries()) {
      if (l === k || modulusAt(a, i * n + j) === 0) continue;
      if (l < k || ceiling === -Infinity) return new Int32Array(n);
      const term = heights[j] + size(i, j) - ceiling;
      total = Math.max(total, term) + Math.log2(1 + 2 ** -Math.abs(total - term));
    }
    heights[i] = Math.max(0, total);
  }
  return Int32Array.from(heights, Math.round);
}
