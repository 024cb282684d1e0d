/**
 * The coupled iterations R ← αR + βS⁻¹, S ← αS + βR⁻¹ from R = A and S = I, in which R tends to
 * the root and S to its inverse. They are Newton's iteration for the sign of [0 A; I 0].
 */
import {
  addScaled,
  identity,
  type Matrix,
  normFrobenius,
  scale,
} from "../../../core/linalg/dense/mod.ts";
import { inverse } from "../../../core/linalg/factor/mod.ts";
import {
  type Approximation,
  defineMethod,
  failed,
  type Failure,
} from "../../../core/plugin/mod.ts";
import { iterate, iterationParams, type Limits } from "../../../engines/classical/mod.ts";
import { equationOf } from "../machinery/floating.ts";
import sqrtm, { type SqrtmInput } from "../problem.ts";

const SINGULAR = "a matrix to invert is singular: A may have a zero or negative eigenvalue";

/** `weights` gives α and β for each step in turn. */
function coupled(
  input: SqrtmInput,
  weights: () => readonly [number, number],
  limits: Limits,
): Approximation | Failure {
  let s = identity(input.a.rows);
  const step = (r: Matrix): Matrix | string => {
    const overR = inverse(r), overS = inverse(s), [alpha, beta] = weights();
    if (!overR || !overS) return SINGULAR;
    s = addScaled(scale(s, alpha), beta, overR);
    return addScaled(scale(r, alpha), beta, overS);
  };
  return iterate(equationOf(input), { start: input.a.mid, step }, limits);
}

/** α = β = ½. */
export const denmanBeavers = defineMethod({
  problem: sqrtm,
  name: "denman-beavers",
  kind: "approximation",
  summary: "the stable coupled iteration for the root and its inverse; A must be nonsingular",
  citation: "Denman and Beavers, in Mahmood 1990, 5.4.2",
  params: iterationParams(),
  run: (input, limits) => coupled(input, () => [0.5, 0.5], limits),
});

/** α and β center the interval [low, high], which holds the spectrum of RS if it is positive. */
export const hoskinsWalton = defineMethod({
  problem: sqrtm,
  name: "hoskins-walton",
  kind: "approximation",
  summary: "the coupled iteration with weights that suit a wide, positive spectrum",
  citation: "Hoskins and Walton, in Mahmood 1990, 5.4.2",
  params: iterationParams(),
  run(input, limits) {
    const inverted = inverse(input.a.mid);
    if (!inverted) return failed(SINGULAR);
    let low = 1 / normFrobenius(inverted), high = normFrobenius(input.a.mid);
    const weights = (): [number, number] => {
      const mean = Math.sqrt(low) * Math.sqrt(high), alpha = Math.sqrt(2 / (low + high + 6 * mean));
      low = 4 * alpha * alpha * mean;
      high = 2 - low;
      return [alpha, alpha * mean];
    };
    return coupled(input, weights, limits);
  },
});
