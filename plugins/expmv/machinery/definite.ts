/**
 * The largest eigenvalue of a sparse symmetric S, from above. If Cholesky's method runs through on
 * σI − S, then that is GGᵀ + E with ‖E‖₂ ≤ 2γ(w + 2)·‖G‖²_F, for rows of at most w entries (Higham,
 * "Accuracy and Stability of Numerical Algorithms", Theorem 10.3). So no eigenvalue exceeds σ + ‖E‖₂.
 */
import { addUp, gamma, longSumUp, mulUp, pow2 } from "../../../core/ball/scalar/mod.ts";
import { bandOrder, type Pattern } from "../../../core/linalg/sparse/mod.ts";
import { stage } from "../../../core/plugin/mod.ts";

/** The factor may have this many entries, or this many for each of S. */
const FIXED_ROOM = 2 ** 24, ROOM_PER_ENTRY = 8;
/** Further halvings would be below the rounding errors. */
const MOST_ROUNDS = 56;
/** Above all that underflow can add to ‖E‖₂, relative to 1 + ‖G‖²_F. */
const UNDERFLOW = pow2(-900);

/** The lower triangle of S in a narrow order, each row from its first entry to the diagonal. */
interface Envelope {
  /** The row of S at each place, and the place of each row. */
  readonly order: Int32Array;
  readonly places: Int32Array;
  /** The first column of each row, and the index that its column 0 would have. */
  readonly firsts: Int32Array;
  readonly origins: Float64Array;
  readonly size: number;
  readonly operations: number;
}

function envelopeOf(pattern: Pattern): Envelope {
  const { rows: n, starts, columns } = pattern, order = bandOrder(pattern).rows.reverse();
  const places = new Int32Array(n), firsts = new Int32Array(n), origins = new Float64Array(n);
  order.forEach((row, i) => places[row] = i);
  let size = 0, operations = 0;
  order.forEach((row, i) => {
    let first = i;
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      first = Math.min(first, places[columns[at]]);
    }
    firsts[i] = first;
    origins[i] = size - first;
    size += i - first + 1;
    operations += (i - first + 1) * (i - first + 1) / 2;
  });
  return { order, places, firsts, origins, size, operations };
}

/** Factors in place, and returns the bound of ‖E‖₂; NaN if a pivot is not positive. */
function factorError({ firsts, origins }: Envelope, g: Float64Array): number {
  let squares = 0, width = 0;
  for (let i = 0; i < firsts.length; i++) {
    const row = origins[i] | 0;
    width = Math.max(width, i - firsts[i] + 1);
    for (let j = firsts[i]; j <= i; j++) {
      const other = origins[j] | 0;
      let rest = g[row + j];
      for (let k = Math.max(firsts[i], firsts[j]); k < j; k++) rest -= g[row + k] * g[other + k];
      if (j === i && !(rest > 0)) return NaN;
      g[row + j] = j === i ? Math.sqrt(rest) : rest / g[other + j];
      squares += g[row + j] * g[row + j];
    }
  }
  const size = longSumUp(squares, g.length + 1);
  return addUp(mulUp(2 * gamma(width + 2), size), mulUp(UNDERFLOW, addUp(1, size)));
}

/**
 * Lowers a `known` upper bound by bisection, to `within` the eigenvalue. It returns that bound itself
 * if the factor is too large, or takes more than `work` operations in all.
 */
export function largestEigenvalueUp(
  pattern: Pattern,
  entries: Float64Array,
  { known, within, work }: Record<"known" | "within" | "work", number>,
): number {
  const rounds = Math.min(MOST_ROUNDS, Math.ceil(Math.log2(known / within)));
  if (!(rounds > 0)) return known;
  const { starts, columns } = pattern, envelope = envelopeOf(pattern);
  const { order, places, origins, size, operations } = envelope;
  const fits = size <= Math.max(FIXED_ROOM, ROOM_PER_ENTRY * entries.length);
  if (!fits || rounds * operations > work) return known;
  const g = new Float64Array(size);
  // The shift has left no negative diagonal entry, so the eigenvalue is not negative.
  let low = 0, high = known, bound = known;
  for (let round = 0; round < rounds; round++) {
    stage(`bounding the logarithmic norm, factorization ${round + 1} of ${rounds}`);
    const sigma = (low + high) / 2;
    g.fill(0);
    order.forEach((row, i) => {
      g[origins[i] + i] = sigma;
      for (let at = starts[row]; at < starts[row + 1]; at++) {
        if (places[columns[at]] <= i) g[origins[i] + places[columns[at]]] -= entries[at];
      }
    });
    const proved = addUp(sigma, factorError(envelope, g));
    if (proved < bound) [high, bound] = [sigma, proved];
    else low = sigma;
  }
  return bound;
}
