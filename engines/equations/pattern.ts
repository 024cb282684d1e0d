/**
 * Entries of a solution that are exactly zero. Let V be the matrices with some pattern of zeros, and
 * let F map V into the matrices of a pattern with no fewer zeros. Then the map whose fixed point the
 * proof finds keeps V, so from an X̃ in V it finds a solution in V (docs/proofs/equations.md, "Zeros").
 */
import { entryExponents, lengthen, longPrecision } from "../../core/ball/long/mod.ts";
import { aroundZero, type BallMatrix, gather, magnitude } from "../../core/ball/matrix/mod.ts";
import type { Equation } from "./equation.ts";

/** By rows, 1 for an entry that may differ from zero, and else 0. */
export type Pattern = Float64Array;

function count(pattern: Pattern): number {
  return pattern.reduce((sum, free) => sum + free, 0);
}

/** A pattern that F respects and that admits all entries of x above 2^floor; null if it is full. */
export function patternOf(equation: Equation, x: BallMatrix, floor: number): Pattern | null {
  if (equation.isRational) return null;
  const { rows, cols } = x, precision = longPrecision(0);
  let pattern = entryExponents(x).map((e) => e > floor ? 1 : 0);
  while (count(pattern) < pattern.length) {
    const box = lengthen(aroundZero({ rows, cols, re: pattern, im: null }, x.isComplex), precision);
    const image = magnitude(equation.residual(box, precision)).re.map((y) => y === 0 ? 0 : 1);
    if (count(image) <= count(pattern)) return pattern;
    pattern = pattern.map((free, at) => Math.max(free, image[at]));
  }
  return null;
}

/** x with exact zeros where the pattern has them. */
export function masked(x: BallMatrix, pattern: Pattern): BallMatrix {
  return gather(x, x, (i, j) => pattern[i * x.cols + j] ? i * x.cols + j : -1);
}
