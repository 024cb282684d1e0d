/**
 * Bounds of the powers of a sparse P ≥ 0. If Pw ≤ βw for a positive w, then ‖Pᵏ‖∞ ≤ βᵏ·max w / min w
 * (Collatz, Wielandt). And ‖Pᵏ‖∞ ≤ n‖P‖₁ᵏ, which is the sharp one for a transposed generator.
 */
import {
  addUp,
  divUp,
  longSumUp,
  mulUp,
  pow2,
  sqrtUp,
  subDown,
} from "../../../core/ball/scalar/mod.ts";
import type { Pattern } from "../../../core/linalg/sparse/mod.ts";

/** ‖Pᵏ‖∞ ≤ factor·rateᵏ for all k. So the rate bounds the spectral radius. */
export interface Growth {
  readonly rate: number;
  readonly factor: number;
}

/** How long to look for better weights. */
export interface Search {
  readonly rounds: number;
  /** Whether a round that lowered the rate so far calls for another. */
  isWorthwhile(before: number, after: number): boolean;
}

/** A round lowers a weight by at most the root of this, and never below the least weight. */
const LEAST_RATIO = pow2(-16), LEAST_WEIGHT = pow2(-96);
/** Above all that underflow can take from a row's sum. */
const UNDERFLOW = pow2(-1000);

function largestColumnSum({ cols, columns }: Pattern, sizes: Float64Array): number {
  const sums = new Float64Array(cols);
  for (let at = 0; at < columns.length; at++) sums[columns[at]] += sizes[at];
  return longSumUp(sums.reduce((most, x) => Math.max(most, x), 0), cols);
}

/** An upper bound of the largest (Pw)ᵢ/wᵢ. It leaves the quotients in `ratios`. */
function largestRatio(
  { rows, starts, columns }: Pattern,
  sizes: Float64Array,
  { weights, ratios }: Record<"weights" | "ratios", Float64Array>,
): number {
  let most = 0;
  for (let i = 0; i < rows; i++) {
    let sum = 0;
    for (let at = starts[i]; at < starts[i + 1]; at++) sum += sizes[at] * weights[columns[at]];
    most = Math.max(most, ratios[i] = sum / weights[i]);
  }
  return addUp(longSumUp(most, rows + 2), divUp(UNDERFLOW, LEAST_WEIGHT));
}

function evenWeights(n: number): Record<"weights" | "ratios", Float64Array> {
  return { weights: new Float64Array(n).fill(1), ratios: new Float64Array(n) };
}

/** An upper bound of ‖P‖₂: √(‖P‖₁‖P‖∞). */
export function spectralNormUp(pattern: Pattern, sizes: Float64Array): number {
  const byRows = largestRatio(pattern, sizes, evenWeights(pattern.rows));
  return mulUp(sqrtUp(byRows), sqrtUp(largestColumnSum(pattern, sizes)));
}

/** The least rate found. Each round moves the weights halfway to Pw, in their logarithms. */
export function powerGrowth(pattern: Pattern, sizes: Float64Array, search: Search): Growth {
  const vectors = evenWeights(pattern.rows), { weights, ratios } = vectors;
  let rate = largestRatio(pattern, sizes, vectors), best = { rate, factor: 1 };
  for (let round = 0; round < search.rounds; round++) {
    let lightest = 1;
    for (let i = 0; i < weights.length; i++) {
      const lowered = weights[i] * Math.sqrt(Math.min(1, Math.max(LEAST_RATIO, ratios[i] / rate)));
      lightest = Math.min(lightest, weights[i] = Math.max(LEAST_WEIGHT, lowered));
    }
    const before = rate;
    rate = largestRatio(pattern, sizes, vectors);
    if (!search.isWorthwhile(before, rate)) break;
    best = { rate, factor: divUp(1, lightest) };
  }
  const byColumns = largestColumnSum(pattern, sizes);
  return search.isWorthwhile(best.rate, byColumns)
    ? { rate: byColumns, factor: pattern.rows }
    : best;
}

/**
 * Bounds the ∞-norm of the terms after the kth of Σ (hB)ʲx/j!, relative to the kth, for any h up to
 * `step`: by a geometric series. Infinite while the terms may still grow.
 */
export function tailFactor({ rate, factor }: Growth, step: number, k: number): number {
  const ratio = divUp(mulUp(step, rate), k + 1);
  return ratio < 1 ? mulUp(factor, divUp(ratio, subDown(1, ratio))) : Infinity;
}
