/**
 * The Riccati equation for the proof engine, with its sign changed:
 *
 *     F(X) = XGX − AᴴX − XA − Q,   F(X̃ + Z) = R + (X̃G − Aᴴ)Z + Z(GX̃ − A) + ZGZ.
 *
 * Nothing assumes that G, Q or X is Hermitian, since members of a ball need not be. A solution is
 * the stabilizing one if both sides have their eigenvalues in the right half-plane.
 */
import { add, adjoint, type BallMatrix, subtract } from "../../../core/ball/matrix/mod.ts";
import { multiply } from "../../../core/ball/product/mod.ts";
import { balance, type Matrix } from "../../../core/linalg/dense/mod.ts";
import { hamiltonian } from "../../../core/linalg/factor/mod.ts";
import {
  type Equation,
  type Expansion,
  firstFinite,
  type Frame,
  hasHermitianMidpoint,
  inFrame,
  inverted,
  level,
  type Model,
  opposite,
  type Scaling,
  shifted,
  similarity,
  withUnbalanced,
} from "../../../engines/equations/mod.ts";
import type { CareInput } from "../input.ts";

/** The bits by which A² must exceed GQ before √(Q/G) is a poor guess at the size of X. */
const DOMINANCE = 40;

/** [A −G; −Q −Aᴴ] of the midpoints. */
export function hamiltonianOf({ a, g, q }: CareInput): Matrix {
  return hamiltonian({ a: a.mid, g: g.mid, q: q.mid });
}

/** X = 2ˢ·D⁻¹·X′·D⁻¹. */
function frame({ balance, size }: Scaling): Frame {
  return shifted({ rows: opposite(balance), cols: opposite(balance) }, size);
}

/** How A, G and Q change with X, before their common factor. */
function framesOf(scaling: Scaling): Frame[] {
  return [similarity(scaling.balance), frame(scaling), inverted(frame(scaling))];
}

function levelsOf({ a, g, q }: CareInput, scaling: Scaling): number[] {
  return framesOf(scaling).map((frame, k) => level([a, g, q][k], frame));
}

function scaled(input: CareInput, scaling: Scaling, top: number): CareInput {
  const [a, g, q] = framesOf(scaling).map((frame, k) =>
    inFrame([input.a, input.g, input.q][k], shifted(frame, -top))
  );
  return { a, g, q, b: input.b, r: input.r, general: input.general };
}

/** The exponent of the factor that `rescale` divides the whole equation by. */
export function timeScale(input: CareInput, scaling: Scaling): number {
  return firstFinite(Math.max(...levelsOf(input, scaling)));
}

/** X is like √(Q/G), unless A outweighs both: then like A/G if unstable, and Q/A if stable. */
function sizesOf(input: CareInput, balance: Int32Array): number[] {
  const [a, g, q] = levelsOf(input, { balance, size: 0 }), even = (q - g) / 2;
  const sizes = (2 * a - g - q > DOMINANCE ? [a - g, q - a, even] : [even]).filter(Number.isFinite);
  return sizes.length > 0 ? sizes.map(Math.round) : [0];
}

function scalings(input: CareInput): Scaling[] {
  const n = input.a.rows, none = new Int32Array(n);
  const even = scaled(input, { balance: none, size: sizesOf(input, none).at(-1)! }, 0);
  const e = balance(hamiltonianOf(even));
  return withUnbalanced(none.map((_, i) => (e[i] - e[n + i]) >> 1)).flatMap((balance) =>
    sizesOf(input, balance).map((size) => ({ balance, size }))
  );
}

/** Whether a Hermitian solution is to be expected. */
export function looksHermitian({ g, q, r, general }: CareInput): boolean {
  return hasHermitianMidpoint(r ?? g) && hasHermitianMidpoint(general?.q ?? q);
}

function equation(input: CareInput): Equation {
  const { a, g, q } = input, aAdjoint = adjoint(a);
  return {
    residual(x, precision): BallMatrix {
      const feedback = subtract(multiply(g, x, precision), a);
      return subtract(multiply(x, feedback, precision), add(multiply(aAdjoint, x, precision), q));
    },
    expand: (x, precision): Expansion => ({
      left: subtract(multiply(x, g, precision), aAdjoint),
      right: subtract(multiply(g, x, precision), a),
      curvature: { between: g },
    }),
    claim: "stabilizing",
    hermitian: looksHermitian(input),
  };
}

/** The scaled input keeps B, R and `general` only to tell whether G and Q are Hermitian. */
export const RICCATI: Model<CareInput> = {
  coefficients: ({ a, g, q, b, r }): BallMatrix[] => b && r ? [a, b, r, q] : [a, g, q],
  scalings,
  rescale: (input, scaling): CareInput => scaled(input, scaling, timeScale(input, scaling)),
  frame,
  equation,
};
