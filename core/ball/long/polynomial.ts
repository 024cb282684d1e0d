/** Polynomials of a long matrix with rational coefficients, after Paterson and Stockmeyer. */
import { identity, toComplex } from "../../linalg/dense/matrix.ts";
import type { Ratio } from "../decimal/decimal_exact.ts";
import type { BallMatrix } from "../matrix/ball_matrix.ts";
import { bitLength } from "../scalar/ratio.ts";
import { fromLong, slicesOf, toLong } from "./carry.ts";
import { longOfMatrix } from "./doubles.ts";
import type { LongMatrix } from "./long_matrix.ts";
import { sizeExponent } from "./measures.ts";
import { longMultiply } from "./product.ts";
import { longOfRatios } from "./ratios.ts";
import { LIMB_BITS } from "./sizes.ts";
import { longCombine } from "./sums.ts";

/**
 * Σ cₖBᵏ, from the long powers B, B², …, Bʷ, by Horner's rule in Bʷ. The blocks of small terms get
 * as much less precision as they are smaller than 1. For a complex B even a constant is complex, so that
 * a remainder added to its radii makes discs.
 */
export function polynomial(
  powers: readonly BallMatrix[],
  coefficients: readonly Ratio[],
): BallMatrix {
  const width = powers.length, n = powers[0].rows, full = slicesOf(...powers);
  const growth = sizeExponent(powers[width - 1]) + Math.log2(n) / 2;
  const one = powers[0].isComplex ? toComplex(identity(n)) : identity(n);
  const all = [longOfMatrix(one, 0), ...powers.map((x) => toLong(x, full))];
  let x: LongMatrix | undefined;
  for (let block = Math.ceil(coefficients.length / width) - 1; block >= 0; block--) {
    const own = coefficients.slice(block * width, (block + 1) * width);
    const size = Math.max(...own.map(([p, q]) => p === 0n ? 0 : bitLength(p) - bitLength(q)));
    const spared = block === 0 ? 0 : Math.floor(-(size + block * growth) / LIMB_BITS);
    const slices = Math.max(1, full - Math.max(0, spared));
    const constant = (c: Ratio): LongMatrix => longOfRatios({ rows: 1, cols: 1, re: [c] }, slices);
    const terms = own.map((c, k) => [{ ...all[k], slices }, constant(c)] as const);
    if (x) terms.push([longMultiply({ ...all[width], slices }, x), constant([1n, 1n])]);
    x = longCombine(terms);
  }
  return fromLong(x!);
}
