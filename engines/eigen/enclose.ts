/** The spectrum of a pencil, to a goal. */
import { inTwoDoubles, longPrecision, shorten } from "../../core/ball/long/mod.ts";
import { type BallMatrix, isSelfAdjointSet } from "../../core/ball/matrix/mod.ts";
import type { Precision } from "../../core/ball/product/mod.ts";
import { isPositiveDefinite } from "../../core/ball/verify/mod.ts";
import { DEFAULT_DIGITS, type Enclosure, type Failure, type Goal } from "../../core/plugin/mod.ts";
import { arrange } from "./arrange.ts";
import { isHermitianPoint, weylBound } from "./hermitian.ts";
import { proveFromSpectrum } from "./ladder.ts";
import { Refinement } from "./refinement.ts";
import { enclosureOf } from "./report.ts";
import { levelOf, noiseOf } from "./sizes.ts";
import type { Pencil, Spectrum } from "./spectrum.ts";

/** An X below this is known to about its square, and so leaves the vectors all their digits. */
const NARROW_COUPLING = 1e-8;

/** log₂ of about the least modulus of an entry that is not zero. */
export function leastEntry({ mid: { re, im } }: BallMatrix): number {
  let least = Infinity;
  for (let at = 0; at < re.length; at++) {
    const size = Math.abs(re[at]) + (im ? Math.abs(im[at]) : 0);
    if (size > 0 && size < least) least = size;
  }
  return Math.log2(least);
}

/**
 * Encloses all eigenvalues of every member, and with `vectors` their invariant subspaces. Without B
 * it fails only by overflow: what cannot be parted shares a disc. A single Hermitian matrix, or
 * definite pencil, is recognized as such.
 */
export function encloseSpectrum(
  given: Pencil,
  goal: Goal = { digits: DEFAULT_DIGITS },
  { vectors = false }: { readonly vectors?: boolean } = {},
): (Enclosure & { readonly spectrum: Spectrum }) | Failure {
  const a = inTwoDoubles(given.a), b = given.b && inTwoDoubles(given.b);
  const hermitian = given.hermitian ||
    (isHermitianPoint(a) && (!b || (isHermitianPoint(b) && isPositiveDefinite(shorten(b)))));
  const narrow = hermitian && !b && isSelfAdjointSet(a) && weylBound(a, (center) => {
    const found = encloseSpectrum({ a: center, hermitian });
    return found.status === "verified" ? found.value : undefined;
  });
  return proveFromSpectrum({ a, b, hermitian }, goal, {
    vectors,
    floor: leastEntry(a) - (b ? levelOf(b) : 0),
    conclude(found) {
      const spectrum = narrow ? { ...found, values: narrow(found.values) } : found;
      return { ...enclosureOf(spectrum), spectrum };
    },
  });
}

/**
 * The spectrum with its vectors from one round in doubles, for a caller that fixes the precision.
 * Eigenvalues that could only be parted with wide vectors stay in one cluster.
 * Null if the floating-point basis is not proved nonsingular.
 */
export function spectrumAt(pencil: Pencil, { slices = 2 }: Precision): Spectrum | null {
  const refinement = new Refinement(pencil, true);
  const coupled = Math.max(
    NARROW_COUPLING,
    2 ** ((noiseOf(pencil.a) - levelOf(pencil.a)) / 2) || 0,
  );
  refinement.start({ slices: Math.min(slices, longPrecision(0).slices - 1), coupled });
  const discs = refinement.discs(true);
  return discs && arrange(discs, pencil);
}
