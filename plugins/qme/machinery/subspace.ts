/**
 * The minimal solvent by way of its subspace, which is well conditioned even where nearly dependent
 * latent vectors make X huge (docs/proofs/equations.md, "The subspace of the minimal solvent").
 *
 * The Cayley transform H of the companion pencil has the eigenvalue (λ + ρ)/(λ − ρ) for each latent
 * root λ. With its rows and columns in a suitable order, the subspace is spanned by [I; Y] with a
 * small Y, and H₂₁ + H₂₂Y − YH₁₁ − YH₁₂Y = 0. If both sides of the derivative have their
 * eigenvalues in the right half-plane, it is that of the n roots inside the circle |λ| = ρ. Back
 * in the first order the basis is [U₁; U₂], and X = U₂U₁⁻¹.
 */
import { lengthen } from "../../../core/ball/long/mod.ts";
import {
  add,
  addIdentity,
  BallMatrix,
  fromBlocks,
  negate,
  scale,
  select,
  subtract,
  transpose,
} from "../../../core/ball/matrix/mod.ts";
import { multiply, type Precision } from "../../../core/ball/product/mod.ts";
import { solve } from "../../../core/ball/verify/mod.ts";
import { indices, pick, realPart } from "../../../core/linalg/dense/mod.ts";
import { graphOfBasis, pivotOrder } from "../../../core/linalg/factor/mod.ts";
import {
  type Attempt,
  derived,
  type Equation,
  type Expansion,
  inFrame,
  precisionFor,
  type Restored,
} from "../../../engines/equations/mod.ts";
import type { QmeInput } from "../input.ts";
import { basisOf, companionOf, dividingRadius, leastHalf, modulus } from "./companion.ts";
import { QUADRATIC } from "./equation.ts";

/** The bits allowed for the condition of ρ²A + ρB + C, and for the rounding errors that U₁⁻¹ magnifies. */
const LOST_BITS = 60;

/** Encloses H = I + 2ρ[T; I′ + ρT], where T = −(ρ²A + ρB + C)⁻¹[ρA + B, A] and I′ = [I 0]. */
function cayleyTransform(
  { a, b, c }: QmeInput,
  rho: number,
  precision: Precision,
): BallMatrix | null {
  const n = a.rows, inner = add(scale(lengthen(a, precision), rho), b);
  const top = solve(add(scale(inner, rho), c), negate(fromBlocks([[inner, a]])), precision);
  if (!top) return null;
  const bottom = add(
    scale(top, rho),
    fromBlocks([[BallMatrix.identity(n), BallMatrix.zeros(n, n)]]),
  );
  return addIdentity(scale(fromBlocks([[top], [bottom]]), 2 * rho), 1);
}

/** The equation for Y, when the rows of I are the first half of `order`. */
function graphEquation(h: BallMatrix, order: readonly number[]): Equation {
  const halves = [order.slice(0, h.rows / 2), order.slice(h.rows / 2)];
  const [[h11, h12], [h21, h22]] = halves.map((rows) =>
    halves.map((cols) => select(h, rows, cols))
  );
  return {
    residual(y, precision): BallMatrix {
      const restricted = add(h11, multiply(h12, y, precision));
      return subtract(add(h21, multiply(h22, y, precision)), multiply(y, restricted, precision));
    },
    expand: (y, precision): Expansion => ({
      left: subtract(h22, multiply(y, h12, precision)),
      right: negate(add(h11, multiply(h12, y, precision))),
      curvature: { between: negate(h12) },
    }),
    claim: "minimal",
  };
}

/** Encloses U₂U₁⁻¹. Null if U₁ is not proved nonsingular. */
function solventOf(y: BallMatrix, order: readonly number[]): BallMatrix | null {
  const n = y.rows, basis = fromBlocks([[BallMatrix.identity(n)], [y]]);
  const [u1, u2] = [0, n].map((first) =>
    transpose(select(basis, indices(n).map((i) => order.indexOf(first + i)), indices(n)))
  );
  const x = solve(u1, u2, precisionFor(y, LOST_BITS));
  return x && transpose(x);
}

/** An attempt under each scaling in which the moduli of the latent roots show a gap. */
export function* attemptsOnSubspace(input: QmeInput): Iterable<Attempt> {
  const n = input.a.rows, none = new Int32Array(n);
  for (const scaling of QUADRATIC.scalings(input)) {
    const scaled = QUADRATIC.rescale(input, scaling), companion = companionOf(scaled);
    const rho = companion && dividingRadius(companion);
    const basis = rho && basisOf(companion, leastHalf(companion, modulus));
    const h = basis &&
      derived(QUADRATIC.coefficients(scaled), LOST_BITS, (p) => cayleyTransform(scaled, rho, p));
    if (!h) continue;
    const order = pivotOrder(pick(basis, indices(2 * n), indices(n)));
    const y = graphOfBasis(pick(basis, order, indices(n)));
    if (!y) continue;
    yield {
      equation: graphEquation(h, order),
      start: h.isComplex ? y : realPart(y),
      frame: { rows: none, cols: none },
      restore(value): Restored | null {
        const x = solventOf(value, order);
        return x && { value: inFrame(x, QUADRATIC.frame(scaling)) };
      },
    };
  }
}
