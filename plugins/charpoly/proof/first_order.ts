/**
 * The first-order effect of the radii, in the basis of the eigenvectors (docs/proofs/charpoly.md,
 * "Diagonalization"). Bounding the change of each eigenvalue on its own ignores that they move
 * together; here they are summed before any modulus is taken, at the cost of n matrix products.
 */
import {
  bigAdd,
  type BigDisc,
  bigMul,
  bigNeg,
  centerSize,
  isCenteredAtZero,
} from "../../../core/ball/long/mod.ts";
import { type BallMatrix, hadamard, magnitude } from "../../../core/ball/matrix/mod.ts";
import { multiply } from "../../../core/ball/product/mod.ts";
import { addUp, mulUp, type Wide, wide, WIDE_ZERO } from "../../../core/ball/scalar/mod.ts";
import { transpose } from "../../../core/linalg/dense/mod.ts";
import { type Polynomial, toBallRow } from "./polynomial.ts";

/** V, an enclosure of V⁻¹, and the bounds R of the perturbation Δ. */
export interface Basis {
  readonly vectors: BallMatrix;
  readonly inverse: BallMatrix;
  readonly radii: Float64Array;
}

/** A bound of |tr(V·diag(q)·V⁻¹Δ)|. */
function traceBound({ vectors, inverse, radii }: Basis, q: readonly BigDisc[]): Wide {
  const nonzero = q.filter((x) => !isCenteredAtZero(x));
  if (nonzero.length === 0) return WIDE_ZERO;
  const top = Math.max(...nonzero.map((x) => centerSize(x).exponent));
  const complex = q.some(({ im }) => im !== 0n);
  const row = toBallRow(q.map((x) => ({ ...x, exponent: x.exponent - top })), complex);
  const gradient = transpose(magnitude(multiply(hadamard(vectors, row), inverse, { slices: 1 })));
  return wide(gradient.re.reduce((sum, g, at) => addUp(sum, mulUp(g, radii[at])), 0), top);
}

/** For the exact p = ∏(z + sᵢ), bounds of the coefficients of Σᵢ (V⁻¹ΔV)ᵢᵢ·p/(z + sᵢ). */
export function firstOrderTerms(p: Polynomial, s: readonly BigDisc[], basis: Basis): Wide[] {
  const result = [WIDE_ZERO];
  let quotients = s.map(() => p[0]);
  for (let k = 1; k < p.length; k++) {
    result.push(traceBound(basis, quotients));
    quotients = quotients.map((q, i) => bigAdd(p[k], bigMul(q, bigNeg(s[i]))));
  }
  return result;
}
