/**
 * The search for a box that a Krawczyk operator maps into itself: Algorithm 4 of Hashemi and
 * Dehghan, lines 5 to 20. If 0 ∈ Z and K = L + U(Z) lies in the interior of Z, then X̃ + Z holds
 * exactly one solvent, and X̃ + K holds it. As printed, Z need not contain 0, and the result can be
 * false; here every Z is centered at 0.
 */
import {
  add,
  aroundZero,
  BallMatrix,
  filled,
  isInside,
  magnitude,
  realPart,
  toDouble,
  widen,
} from "../../../core/ball/matrix/mod.ts";
import { pow2 } from "../../../core/ball/scalar/mod.ts";
import {
  addScaled,
  type Matrix,
  maxAbs,
  scale,
  toComplex,
} from "../../../core/linalg/dense/mod.ts";
import {
  type Enclosure,
  failed,
  type Failure,
  type Param,
  param,
  slicesParam,
  verified,
} from "../../../core/plugin/mod.ts";
import { claimsOf } from "../../../engines/equations/mod.ts";
import type { QmeInput } from "../input.ts";
import { newtonSolvent } from "./line_newton.ts";

/** Z ↦ L + U(Z), where L encloses −R·F(X̃) and U(Z) encloses (I − R·F′(X̃ + Z))Z. */
export interface KrawczykOperator {
  readonly l: BallMatrix;
  u(z: BallMatrix): BallMatrix;
}

/** What the methods of the paper cite. */
export const CITATION = "Hashemi and Dehghan, Electron. J. Linear Algebra 20 (2010)";

/** The parameters of both Krawczyk methods. */
export const KRAWCZYK_PARAMS: Record<"slices" | "inflations", Param<number>> = {
  slices: slicesParam(),
  inflations: param.integer(10, "most rounds of inflation", { min: 1, max: 100 }),
};

/** A box grows by a tenth. Radii of zero get a share of the largest, or failing that a tiny one. */
const INFLATION = { factor: 1.1, relative: pow2(-40), absolute: pow2(-1000) };
/** The relative room left in the region for rounding the result to a double midpoint. */
const ROUNDING_ROOM = pow2(-51);

function inflate(radii: Matrix): Matrix {
  const floor = maxAbs(radii) * INFLATION.relative + INFLATION.absolute;
  return addScaled(scale(radii, INFLATION.factor), floor, filled(radii, 1));
}

/** A box Z around 0 and its image K, more than `margin` inside it, found in `round`; else null. */
export function findBox(
  { l, u }: KrawczykOperator,
  inflations: number,
  margin: Matrix | number = 0,
): { z: BallMatrix; k: BallMatrix; round: number } | null {
  let padded = widen(l, margin);
  for (let round = 1; round <= inflations && padded.isFinite(); round++) {
    let radii = inflate(magnitude(padded));
    for (let tries = 0; tries < 2; tries++) {
      const z = aroundZero(radii, l.isComplex), k = add(l, u(z));
      padded = widen(k, margin);
      if (isInside(padded, z)) return { z, k, round };
      const reach = magnitude(padded).re;
      radii = { ...radii, re: radii.re.map((r, i) => Math.min(r, reach[i])) };
    }
  }
  return null;
}

/**
 * The proof that `value` holds a solvent, given a region that holds no second one, if any. `unique`
 * is claimed only if the region holds the result as it is reported.
 */
export function solventIn(
  value: BallMatrix,
  region: BallMatrix | null,
  iterations: number,
): Enclosure {
  const unique = region !== null && isInside(toDouble(value), region);
  const claims = claimsOf(value, unique);
  return verified(value, claims, { region: unique ? region : undefined, iterations });
}

/** Approximates a solvent, builds the operator there, and looks for a box. */
export function proveByKrawczyk(
  input: QmeInput,
  inflations: number,
  operatorAt: (x: BallMatrix) => KrawczykOperator | string,
): Enclosure | Failure {
  const approximation = newtonSolvent(input);
  if (approximation.status === "failed") {
    return failed(`Newton's method found no approximate solvent: ${approximation.reason}`);
  }
  const x = BallMatrix.exact(approximation.value), operator = operatorAt(x);
  if (typeof operator === "string") return failed(operator);
  const box = findBox(operator, inflations, scale(magnitude(x), ROUNDING_ROOM));
  if (!box) {
    return failed(
      "the Krawczyk operator maps no box into itself: the derivative at the solvent may be " +
        "singular or ill-conditioned, or the input too wide; try auto",
    );
  }
  // With real data the conjugate of a solvent is one too, and Z is closed under conjugation.
  const real = ![x, input.a, input.b, input.c].some((m) => m.isComplex), value = add(x, box.k);
  const region = BallMatrix.fromParts(real ? x.mid : toComplex(x.mid), box.z.rad);
  return solventIn(real ? realPart(value) : value, region, box.round);
}
