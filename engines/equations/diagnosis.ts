/** Words for the likely cause of a failed proof. They rest on floating-point eigenvalues. */
import type { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { ldexp } from "../../core/ball/scalar/mod.ts";
import { type Complex, entryAt, type Matrix } from "../../core/linalg/dense/mod.ts";
import { eigenvalues } from "../../core/linalg/schur/mod.ts";

/** The eigenvalues as a list, empty if they cannot be computed. */
export function spectrumOf(a: Matrix): Complex[] {
  const values = eigenvalues(a);
  return values ? Array.from(values.re, (_, i) => entryAt(values, i)) : [];
}

/** The item of least distance, with that distance; +∞ for an empty list. */
export function nearest<T>(
  items: readonly T[],
  distanceOf: (item: T) => number,
): { item: T; distance: number } {
  return items.map((item) => ({ item, distance: distanceOf(item) })).reduce(
    (best, next) => next.distance < best.distance ? next : best,
    { item: items[0], distance: Infinity },
  );
}

/** z·2ᵉ to three digits. */
export function spoken(z: Complex, e = 0): string {
  const [re, im] = [z.re, Math.abs(z.im)].map((x) => x === 0 ? "0" : ldexp(x, e).toPrecision(3));
  return z.im === 0 ? re : `${re}${z.im < 0 ? "-" : "+"}${im}i`;
}

/** What is left to say when no eigenvalue is to blame. */
export function otherCause(coefficients: readonly BallMatrix[]): string {
  return coefficients.every((x) => x.isPoint())
    ? "the equation is too ill-conditioned for a proof with 106 bits"
    : "the input's radii may be too large for the equation's conditioning; try smaller ones, " +
      "or --as-double if the decimals stand for doubles";
}
