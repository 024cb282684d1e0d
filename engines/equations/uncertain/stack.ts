/**
 * Many linear functionals X ↦ Σ yₖₗxₖₗ at once. Their matrices Y are interleaved, with entry (k, l)
 * of number e at [k][e][l], so that one matrix product multiplies all of them from either side.
 */
import {
  add,
  BallMatrix,
  gather,
  negate,
  toDouble,
  transpose,
} from "../../../core/ball/matrix/mod.ts";
import { multiply } from "../../../core/ball/product/mod.ts";
import { fromPlanes, type Matrix, unfilled } from "../../../core/linalg/dense/mod.ts";
import type { Term } from "./form.ts";

/** Gradients need few digits. */
const PRECISION = { slices: 1 };

/** The same entries in this many rows, on the same storage. */
export function reshaped(x: Matrix, rows: number): Matrix {
  return fromPlanes({ rows, cols: x.re.length / rows }, x.re, x.im);
}

/** The same for a ball. */
export function reshapedBall({ mid, rad, low }: BallMatrix, rows: number): BallMatrix {
  return BallMatrix.fromParts(reshaped(mid, rows), rad, low && reshaped(low, rows));
}

/** From [i][j][l] to [j][i][l], with `count` values of j: a stack to a row for each Y, and back. */
export function regrouped(x: Matrix, count: number): Matrix {
  const run = x.cols / count, result = unfilled({ rows: count, cols: x.rows * run }, Boolean(x.im));
  for (const [from, to] of [[x.re, result.re], [x.im, result.im]]) {
    if (!from || !to) continue;
    for (let i = 0, at = 0; i < x.rows; i++) {
      for (let j = 0; j < count; j++) {
        for (let l = 0, target = (j * x.rows + i) * run; l < run; l++) to[target++] = from[at++];
      }
    }
  }
  return result;
}

/** The same for a ball. */
export function regroupedBall(x: BallMatrix, count: number): BallMatrix {
  const { mid, rad } = toDouble(x), radii = rad && regrouped(fromPlanes(x, rad, null), count).re;
  return BallMatrix.fromParts(regrouped(mid, count), radii);
}

/** The functionals of Δ that one term gives: UᵀYVᵀ, transposed if the term has Δᴴ. */
function throughTerm(stack: BallMatrix, count: number, term: Term): BallMatrix {
  const { left, right, sign, isAdjoint } = term;
  let y = left ? multiply(transpose(left), stack, PRECISION) : stack;
  const { rows } = y;
  if (right) {
    y = reshapedBall(multiply(reshapedBall(y, rows * count), transpose(right), PRECISION), rows);
  }
  if (isAdjoint) {
    const cols = y.cols / count, shape = { rows: cols * count, cols: rows };
    const source = (i: number, k: number): number =>
      (k * count + i % count) * cols + Math.floor(i / count);
    y = reshapedBall(gather(y, shape, source), cols);
  }
  return sign < 0 ? negate(y) : y;
}

/** Encloses the stack of gradients of `count` functionals of a sum of terms; null for no term. */
export function gradients(
  stack: BallMatrix,
  count: number,
  terms: readonly Term[],
): BallMatrix | null {
  if (terms.length === 0) return null;
  return terms.map((term) => throughTerm(stack, count, term)).reduce((sum, y) => add(sum, y));
}
