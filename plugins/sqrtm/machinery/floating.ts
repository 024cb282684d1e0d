/** The square root in floating point, as the classical methods see it. */
import {
  add,
  adjoint,
  type Complex,
  entryAt,
  hypot,
  identity,
  type Matrix,
  maxAbs,
  normFrobenius,
  scale,
} from "../../../core/linalg/dense/mod.ts";
import { cholesky } from "../../../core/linalg/factor/mod.ts";
import { eigenvalues } from "../../../core/linalg/schur/mod.ts";
import { formatScientific, type Quadratic, quadratic } from "../../../engines/classical/mod.ts";
import { charpolyBy } from "../../../engines/coefficients/mod.ts";
import type { SqrtmInput } from "../problem.ts";

/** An eigenvalue of X below this share of the largest squares to rounding noise: it counts as 0. */
const NEGLIGIBLE = 1e-7;
/** An eigenvalue of X within this angle of the imaginary axis is on it. */
const ON_AXIS = 1e-14;
/** The largest residual relative to A, however large the terms of X² are. */
const LARGEST_RESIDUAL = 1e-5;

/** Why a method that sees the eigenvalues of A gives up on them. */
export const NO_PRINCIPAL_ROOT = "no principal root: an eigenvalue lies on the negative real axis";

/** Why a method on the Schur form cannot begin. */
export const NO_SCHUR_FORM = "the QR iteration for the Schur form does not converge";

/** Whether a computed eigenvalue of A rules out a principal root. */
export function isNegative({ re, im }: Complex): boolean {
  return re < 0 && im === 0;
}

function isPrincipal(x: Matrix): boolean {
  if (cholesky(add(x, adjoint(x)))) return true;
  const values = eigenvalues(x), zero = values ? NEGLIGIBLE * maxAbs(values) : 0;
  return values !== null && values.re.every((re, i) => {
    const size = hypot(re, entryAt(values, i).im);
    return size <= zero || re > ON_AXIS * size;
  });
}

/** X² − A at the midpoint. A root that is not the principal one is rejected. */
export function equationOf({ a: { mid: a } }: SqrtmInput): Quadratic {
  return quadratic({ constant: scale(a, -1) }, (x, residual) => {
    if (residual > LARGEST_RESIDUAL * normFrobenius(a)) {
      return `X is so large that X² misses A by ${
        formatScientific(residual)
      }: A may have no square root`;
    }
    return isPrincipal(x) ? null : "the root reached is not the principal one, if there is one";
  });
}

/** The given start, or s·I with s² = ‖A‖/√n. */
export function startOf({ a: { mid: a }, start }: SqrtmInput): Matrix {
  return start ?? scale(identity(a.rows), Math.sqrt(normFrobenius(a) / Math.sqrt(a.rows)));
}

/** The polynomial of the start. It comes from the eigenvalues: a multiple of I defeats some methods. */
export function firstCoefficients(input: SqrtmInput): Matrix | string {
  return charpolyBy("eigenvalues", startOf(input));
}
