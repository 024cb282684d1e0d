/** Pieces of known cases whose spectra are integers. */
import { type Matrix, tabulate } from "../../core/linalg/dense/mod.ts";
import type { ExactMatrix, Fraction, Random } from "../../core/plugin/mod.ts";

/** A symmetric integer matrix H whose columns are orthogonal, and all of the same integer length. */
export function integerReflector(random: Random, n: number): { h: Matrix; length: number } {
  const w = Array.from({ length: n }, () => random.integer(1, 2) * (2 * random.integer(0, 1) - 1));
  const length = w.reduce((sum, x) => sum + x * x, 0);
  return { h: tabulate(n, n, (i, j) => (i === j ? length : 0) - 2 * w[i] * w[j]), length };
}

/** One row of integers over a common denominator. It is real if all imaginary parts are zero. */
export function rowOfRatios(
  re: readonly number[],
  im: readonly number[],
  denominator = 1,
): ExactMatrix {
  const row = (
    part: readonly number[],
  ): Fraction[][] => [part.map((x) => [BigInt(x), BigInt(denominator)])];
  return { re: row(re), im: im.some((y) => y !== 0) ? row(im) : undefined };
}
