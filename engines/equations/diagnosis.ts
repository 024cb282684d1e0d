/** What floating-point eigenvalues say about a failed proof. */
import { ldexp } from "../../core/ball/scalar/mod.ts";
import { type Complex, entryAt, type Matrix, modulusAt } from "../../core/linalg/dense/mod.ts";
import { eigenvalues } from "../../core/linalg/schur/mod.ts";

/** A change of the entries that is small, but surely above their rounding errors. */
const JITTER = 1e-14;
/** An eigenvalue that moves by less than this share under that change is no rounding error. */
const STEADY = 0.01;

/** What is left to say when no eigenvalue is to blame. */
export const ILL_CONDITIONED = "no eigenvalue is to blame, but the equation seems too " +
  "ill-conditioned: no approximation could be refined and bounded";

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

/** Whether a nonzero eigenvalue of A, however small, comes back after each entry is jittered. */
export function isSteady(a: Matrix, z: Complex): boolean {
  const re = a.re.map((x, at) => x + JITTER * modulusAt(a, at) * Math.sin((at + 1) ** 2));
  const moved = nearest(spectrumOf({ ...a, re }), (w) => Math.hypot(w.re - z.re, w.im - z.im));
  return moved.distance < STEADY * Math.hypot(z.re, z.im);
}

/** z·2ᵉ to three digits. */
export function spoken(z: Complex, e = 0): string {
  const [re, im] = [z.re, Math.abs(z.im)].map((x) => x === 0 ? "0" : ldexp(x, e).toPrecision(3));
  return z.im === 0 ? re : `${re}${z.im < 0 ? "-" : "+"}${im}i`;
}
