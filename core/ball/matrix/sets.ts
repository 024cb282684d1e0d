/** Ball matrices as sets: widening, inclusion and intersection (docs/proofs.md, "Sets"). */
import { allocate, allocateUnfilled, duplicate, entrywise, scoped } from "../../kernel/mod.ts";
import { copy, type Matrix, shapeOf, zeros } from "../../linalg/dense/matrix.ts";
import { carryOn, fromLong } from "../long/carry.ts";
import { holdsZeroLong, isInsideLong, widenLong } from "../long/hooks.ts";
import { longMirror, longNarrower } from "../long/moves.ts";
import { addUp, subDown, subUp } from "../scalar/rounding.ts";
import { ball, ballAdd } from "../scalar/scalar.ts";
import { BallMatrix } from "./ball_matrix.ts";
import { subtract } from "./linear.ts";
import { magnitude, mignitude, modulusUp } from "./magnitude.ts";
import { mirrorInPlace } from "./mirror.ts";
import { isBelow } from "./radii.ts";
import { adjoint, entry, realPart } from "./shape.ts";

/** The same set, or slightly more, around a plain double midpoint. */
export function toDouble(x: BallMatrix): BallMatrix {
  if (!x.low) return x;
  return BallMatrix.fromParts(x.mid, magnitude(BallMatrix.fromParts(x.low, x.rad)).re);
}

/** The point mid + low, or the long midpoint. It is no enclosure of what x enclosed. */
export function midpoint(x: BallMatrix): BallMatrix {
  if (x.long) return fromLong({ ...x.long, rad: null });
  return BallMatrix.fromParts(x.mid, null, x.low);
}

/** x with a nonnegative number or matrix added to its radii. A real x stays real. */
export function widen(x: BallMatrix, extra: number | Matrix): BallMatrix {
  if (typeof extra !== "number" && (extra.rows !== x.rows || extra.cols !== x.cols)) {
    throw new RangeError(`Cannot widen: X is ${shapeOf(x)}, the radii are ${shapeOf(extra)}`);
  }
  if (typeof extra !== "number" && extra.im) {
    throw new RangeError("Cannot widen: the radii are complex");
  }
  if (x.long) return widenLong(x.long, extra);
  const rad = allocateUnfilled(x.mid.re.length), isUniform = typeof extra === "number";
  const inputs = [x.rad, isUniform ? null : extra.re], scalars = [isUniform ? extra : 0];
  entrywise("widenRadii", x, { inputs, outputs: [rad], scalars });
  return BallMatrix.fromParts(x.mid, rad, x.low);
}

/** All real or all complex matrices whose moduli are at most `radii`. */
export function aroundZero(radii: Matrix, complex: boolean): BallMatrix {
  return widen(BallMatrix.exact(zeros(radii.rows, radii.cols, complex)), radii);
}

/** True proves that every entry of `inner` lies in the interior of that of `outer`. */
export function isInside(inner: BallMatrix, outer: BallMatrix): boolean {
  if (outer.long) return isInsideLong(inner, outer.long);
  if (!outer.rad || !outer.isFinite() || (inner.isComplex && !outer.isComplex)) return false;
  const radii = { ...outer.mid, re: outer.rad };
  return scoped(() => isBelow(magnitude(subtract(inner, midpoint(outer))), radii));
}

/** False proves that the two sets have no member in common. */
export function meets(a: BallMatrix, b: BallMatrix): boolean {
  if (a.long || b.long) return holdsZeroLong(subtract(a, b).long!);
  return !mignitude(subtract(a, b)).re.some((gap) => gap > 0);
}

/**
 * A set that holds the common members of a and b: in each entry the narrower ball, cut down by the
 * other if both are real and neither is long. An entry that is not finite yields to the other.
 */
export function intersect(a: BallMatrix, b: BallMatrix): BallMatrix {
  if (a.isComplex !== b.isComplex) return intersect(realPart(a), realPart(b));
  if (a.beyond || b.beyond) return carryOn([a, b], intersect, longNarrower);
  const mid = copy(a.mid), low = zeros(a.rows, a.cols, a.isComplex), rad = allocate(mid.re.length);
  const offset = toDouble(subtract(midpoint(b), midpoint(a))), slack = offset.radii();
  const usable = (x: BallMatrix, i: number): number =>
    (x.rad ? x.rad[i] : 0) + 0 * modulusUp(x.mid, i) + (x.low ? 0 * modulusUp(x.low, i) : 0);
  for (let i = 0; i < rad.length; i++) {
    const r = usable(a, i), s = usable(b, i), narrower = s < r || r !== r ? b : a;
    rad[i] = narrower === a ? r : s;
    mid.re[i] = narrower.mid.re[i];
    low.re[i] = narrower.low ? narrower.low.re[i] : 0;
    if (mid.im) {
      mid.im[i] = narrower.mid.im![i];
      low.im![i] = narrower.low ? narrower.low.im![i] : 0;
      continue;
    }
    // Endpoints relative to a's midpoint, so that they keep its precision.
    const shift = offset.mid.re[i], reach = addUp(s, slack[i]);
    const left = Math.max(-r, subDown(shift, reach)), right = Math.min(r, addUp(shift, reach));
    if (!(left <= right && right - left < 1.99 * rad[i])) continue;
    const center = left / 2 + right / 2;
    const half = Math.max(subUp(right, center), subUp(center, left));
    const cut = ballAdd({ ...entry(a, 0, i), rad: 0 }, ball(center, half));
    if (cut.rad < rad[i]) [mid.re[i], low.re[i], rad[i]] = [cut.mid, cut.low, cut.rad];
  }
  return BallMatrix.fromParts(mid, rad, low);
}

/**
 * The upper triangle of x, and its conjugate below. It encloses whatever the upper triangle did if
 * the enclosed set is closed under the conjugate transpose, as a Hermitian matrix is.
 */
export function mirrorUpper(x: BallMatrix): BallMatrix {
  if (x.beyond) return carryOn([x], mirrorUpper, longMirror);
  const { mid, rad, low } = x;
  return mirrorInPlace(BallMatrix.fromParts(copy(mid), rad && duplicate(rad), low && copy(low)));
}

/** x cut down by its conjugate transpose, for an enclosed set that is closed under that. */
export function symmetrize(x: BallMatrix): BallMatrix {
  return mirrorInPlace(intersect(x, adjoint(x)));
}
