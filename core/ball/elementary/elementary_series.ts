/** Power series with proved remainders (docs/proofs/elementary.md, "Series"). */
import { type Ball, ball, ballAdd, ballDiv, ballMul, magnitudeOf } from "../scalar/scalar.ts";

/** Σ cₖ zᵏ with c₀ = 1, where each term from the last on is at most half the one before it. */
interface Series {
  /** The number of terms that are summed. */
  readonly terms: number;
  /** The largest |z| for which the terms halve. */
  readonly reach: number;
  /** cₖ, given cₖ₋₁. */
  coefficient(k: number, previous: Ball): Ball;
}

function evaluator({ terms, reach, coefficient }: Series): (z: Ball) => Ball {
  const c = [ball(1)];
  return (z: Ball): Ball => {
    while (c.length <= terms) c.push(coefficient(c.length, c[c.length - 1]));
    if (!(magnitudeOf(z) <= reach)) return ball(NaN);
    // The tail is zᴺ times a number of modulus at most 2c_N.
    let sum = ball(0, 2 * magnitudeOf(c[terms]));
    for (let k = terms - 1; k >= 0; k--) sum = ballAdd(c[k], ballMul(sum, z));
    return sum;
  };
}

/** Σ zᵏ/k! = exp z. Accurate for |z| ≤ 0.35. */
export const exponentialSeries: (z: Ball) => Ball = evaluator({
  terms: 24,
  reach: 1,
  coefficient: (k, previous): Ball => ballDiv(previous, ball(k)),
});

/** Σ zᵏ/(2k)!, which is cos x at z = −x². Accurate for |z| ≤ 0.62. */
export const cosineSeries: (z: Ball) => Ball = evaluator({
  terms: 15,
  reach: 1,
  coefficient: (k, previous): Ball => ballDiv(previous, ball(2 * k * (2 * k - 1))),
});

/** Σ zᵏ/(2k + 1)!, which is sin(x)/x at z = −x² and sinh(x)/x at x². Accurate for |z| ≤ 0.62. */
export const sineSeries: (z: Ball) => Ball = evaluator({
  terms: 15,
  reach: 1,
  coefficient: (k, previous): Ball => ballDiv(previous, ball(2 * k * (2 * k + 1))),
});

/** Σ zᵏ/(2k + 1), which is atan(x)/x at z = −x² and artanh(x)/x at x². Accurate for |z| ≤ 0.04. */
export const arctangentSeries: (z: Ball) => Ball = evaluator({
  terms: 23,
  reach: 0.5,
  coefficient: (k): Ball => ballDiv(ball(1), ball(2 * k + 1)),
});
