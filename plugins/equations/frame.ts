/** Scaling of equations by powers of two, which changes no solution. */
import { BallMatrix } from "../../core/ball/ball_matrix.ts";
import { exponentOf } from "../../core/ball/binary64.ts";
import { magnitude } from "../../core/ball/magnitude.ts";
import { scaleByDiagonals } from "../../core/ball/scaling.ts";
import type { Matrix } from "../../core/linalg/matrix.ts";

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
  const { re, cols } = magnitude(x);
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
  return rowLevels(x, frame).reduce((top, row) => Math.max(top, row));
}

/** The first finite number, or zero: levels of zero matrices give no guidance. */
export function firstFinite(...levels: number[]): number {
  return Math.round(levels.find(Number.isFinite) ?? 0);
}

/** The given balancings that differ from none, and then none: balancing can also do harm. */
export function withUnbalanced(...balancings: Int32Array[]): Int32Array[] {
  const useful = balancings.filter((exponents) => exponents.some((e) => e !== exponents[0]));
  return [...useful, new Int32Array(balancings[0].length)];
}
