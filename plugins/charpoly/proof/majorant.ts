/**
 * Bounds from Hadamard's inequality, as coefficients of polynomials with positive terms
 * (docs/proofs/charpoly.md, "Majorants").
 */
import { bigPoint, centerSize } from "../../../core/ball/long/mod.ts";
import {
  type Wide,
  wide,
  WIDE_ZERO,
  wideAdd,
  wideMul,
  wideNorm,
} from "../../../core/ball/scalar/mod.ts";
import type { IntegerMatrix } from "./integer_matrix.ts";

/** p(x)(x + s) + t·q(x), where q has the degree of p. */
function timesLinear(p: readonly Wide[], s: Wide, plus?: [Wide, readonly Wide[]]): Wide[] {
  return [...p, WIDE_ZERO].map((c, k) => {
    if (k === 0) return c;
    const sum = wideAdd(c, wideMul(s, p[k - 1]));
    return plus ? wideAdd(sum, wideMul(plus[0], plus[1][k - 1])) : sum;
  });
}

/** The coefficients of ∏(x + sᵢ), highest power first. */
export function symmetricSums(sizes: readonly Wide[]): Wide[] {
  return sizes.reduce((p, s) => timesLinear(p, s), [wide(1)]);
}

/** The terms of ∏(x + sᵢ + tᵢ) that are linear in the tᵢ, and those of higher order. */
export function perturbationTerms(
  sizes: readonly Wide[],
  changes: readonly Wide[],
): { linear: Wide[]; higher: Wide[] } {
  let plain = [wide(1)], linear = [WIDE_ZERO], higher = [WIDE_ZERO];
  sizes.forEach((s, i) => {
    higher = timesLinear(higher, wideAdd(s, changes[i]), [changes[i], linear]);
    linear = timesLinear(linear, s, [changes[i], plain]);
    plain = timesLinear(plain, s);
  });
  return { linear, higher };
}

/** Bounds of the Euclidean norms of the rows of an n×n matrix, from bounds of its entries. */
export function rowNorms(n: number, size: (i: number, j: number) => Wide): Wide[] {
  const indices = Array.from({ length: n }, (_, i) => i);
  return indices.map((i) => wideNorm(indices.map((j) => size(i, j))));
}

/** A bound of the modulus of entry (i, j). */
export function entrySize({ n, re, im, exponent }: IntegerMatrix, i: number, j: number): Wide {
  return centerSize(bigPoint(re[i * n + j], im?.[i * n + j], exponent));
}
