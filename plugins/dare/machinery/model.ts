/** The scaling of the discrete Riccati equation: X = 2ˢ·D⁻¹·X′·D⁻¹, and the inputs by a diagonal V. */
import { type BallMatrix, diagonalOf, transpose } from "../../../core/ball/matrix/mod.ts";
import { adjoint, balance, multiply } from "../../../core/linalg/dense/mod.ts";
import { hamiltonian } from "../../../core/linalg/factor/mod.ts";
import {
  firstFinite,
  type Frame,
  inFrame,
  inverted,
  level,
  type Model,
  opposite,
  rowLevels,
  type Scaling,
  shifted,
  similarity,
  withUnbalanced,
} from "../../../engines/equations/mod.ts";
import type { Standard } from "../input.ts";
import { equationNear } from "./equation.ts";

/** The bits by which R/B² must exceed Q before it is tried as the size of X, as for an unstable A. */
const DOMINANCE = 20;

function frame({ balance, size }: Scaling): Frame {
  return shifted({ rows: opposite(balance), cols: opposite(balance) }, size);
}

/** For each input, the exponents of its column of D⁻¹B and of its entry on the diagonal of R. */
function inputLevels({ b, r }: Standard, balance: Int32Array): number[][] {
  const rows = new Int32Array(b.cols);
  const weights = rowLevels(diagonalOf(r), { rows, cols: new Int32Array(1) });
  return rowLevels(transpose(b), { rows, cols: opposite(balance) }).map((e, j) => [e, weights[j]]);
}

/** D⁻¹AD, D⁻¹BV, 2⁻ˢDQD, 2⁻ˢVRV and 2⁻ˢDSV, where V brings the diagonal of R + BᴴB near 1. */
function rescale(input: Standard, scaling: Scaling): Standard {
  const { balance, size } = scaling;
  const v = Int32Array.from(
    inputLevels(input, balance),
    ([ofB, ofR]) => -firstFinite(Math.max(ofB, (ofR - size) / 2)),
  );
  return {
    a: inFrame(input.a, similarity(balance)),
    b: inFrame(input.b, { rows: opposite(balance), cols: v }),
    q: inFrame(input.q, inverted(frame(scaling))),
    r: inFrame(input.r, shifted({ rows: v, cols: v }, -size)),
    s: inFrame(input.s, shifted({ rows: balance, cols: v }, -size)),
    hermitian: input.hermitian,
  };
}

/** X is like Q, or like R/B² where the input must work against unstable modes. */
function sizesOf(input: Standard, balance: Int32Array): number[] {
  const ofQ = level(input.q, { rows: balance, cols: balance });
  const costs = inputLevels(input, balance).map(([ofB, ofR]) => ofR - 2 * ofB);
  const cost = Math.min(...costs.filter(Number.isFinite));
  const sizes = (cost - ofQ > DOMINANCE ? [ofQ, cost] : [ofQ]).filter(Number.isFinite);
  return sizes.length > 0 ? sizes : [0];
}

function scalings(input: Standard): Scaling[] {
  const n = input.a.rows, none = new Int32Array(n);
  const { a, b, q } = rescale(input, { balance: none, size: sizesOf(input, none)[0] });
  const e = balance(hamiltonian({ a: a.mid, g: multiply(b.mid, adjoint(b.mid)), q: q.mid }));
  return withUnbalanced(none.map((_, i) => (e[i] - e[n + i]) >> 1)).flatMap((balance) =>
    sizesOf(input, balance).map((size) => ({ balance, size }))
  );
}

/** The equation without E. */
export const RICCATI: Model<Standard> = {
  coefficients: ({ a, b, q, r, s }): BallMatrix[] => [a, b, q, r, s],
  scalings,
  rescale,
  frame,
  equation: equationNear,
};
