/**
 * ‖exp(tB)‖₂ ≤ e^(tμ) for t ≥ 0, where μ is the largest eigenvalue of (B + Bᵀ)/2 (Dahlquist,
 * Lozinskii). See docs/proofs/expmv.md, "The logarithmic norm".
 */
import type { SparseBallMatrix } from "../../../core/ball/matrix/mod.ts";
import { addUp, mulUp, UNIT } from "../../../core/ball/scalar/mod.ts";
import { type Pattern, transposePattern } from "../../../core/linalg/sparse/mod.ts";
import { largestEigenvalueUp } from "./definite.ts";
import { powerGrowth, spectralNormUp } from "./growth.ts";

/** What the 2-norm of an error depends on. */
export interface LogNorm {
  /** At least μ of every member. */
  readonly bound: number;
  /** At least the 2-norm of any member less the midpoint. */
  readonly spread: number;
}

/** Weights are improved while a round takes this much from the exponent tμ. */
const WORTHWHILE_GAIN = 0.01, MOST_ROUNDS = 200;

/** M + Mᵀ as computed, where M has the leading parts. Every diagonal entry is stored. */
function doubled({ pattern, values }: SparseBallMatrix): { pattern: Pattern; sums: Float64Array } {
  const n = pattern.rows, mirror = transposePattern(pattern), room = 2 * values.rows + n;
  const starts = new Int32Array(n + 1),
    columns = new Int32Array(room),
    sums = new Float64Array(room);
  const places = new Int32Array(n).fill(-1), { re } = values.mid;
  let count = 0;
  const include = (i: number, j: number, x: number): void => {
    if (places[j] < starts[i]) columns[places[j] = count++] = j;
    sums[places[j]] += x;
  };
  for (let i = 0; i < n; starts[++i] = count) {
    include(i, i, 0);
    for (let at = pattern.starts[i]; at < pattern.starts[i + 1]; at++) {
      include(i, pattern.columns[at], re[at]);
    }
    for (let at = mirror.starts[i]; at < mirror.starts[i + 1]; at++) {
      include(i, mirror.columns[at], re[mirror.sources[at]]);
    }
  }
  return {
    pattern: { rows: n, cols: n, starts, columns: columns.subarray(0, count) },
    sums: sums.subarray(0, count),
  };
}

/**
 * A bound from the moduli of the symmetric part, and a function that looks for a lower one by
 * factorizations of at most `work` operations in all. `time` is the largest factor of B.
 */
export function logNormOf(
  b: SparseBallMatrix,
  time: number,
): LogNorm & { sharpen(work: number): LogNorm | null } {
  const { pattern, sums } = doubled(b), { low, rad } = b.values;
  const { rate } = powerGrowth(pattern, sums.map(Math.abs), {
    rounds: MOST_ROUNDS,
    isWorthwhile: (before, after) => time * (before - after) > 2 * WORTHWHILE_GAIN,
  });
  const spread = rad ? spectralNormUp(b.pattern, rad) : 0;
  const trailing = low ? spectralNormUp(b.pattern, low.re.map(Math.abs)) : 0;
  const around = (eigenvalue: number): LogNorm => {
    const half = mulUp(0.5, addUp(eigenvalue, mulUp(UNIT, rate)));
    return { bound: addUp(half, addUp(spread, trailing)), spread };
  };
  return {
    ...around(rate),
    sharpen(work): LogNorm | null {
      const lower = largestEigenvalueUp(pattern, sums, { known: rate, within: 1 / time, work });
      return lower < rate ? around(lower) : null;
    },
  };
}
