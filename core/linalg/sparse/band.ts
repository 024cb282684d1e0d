/** Floating-point solves with a square sparse matrix, in band storage where that pays. */
import { lu, luSolve } from "../factor/lu.ts";
import { type BandOrder, bandOrder } from "./band_order.ts";
import { bandwidths, forEachEntry, type Pattern, type Sparse, toDense } from "./sparse.ts";

/** The most doubles that the factors of a band matrix may take: 256 MB. */
const MAX_STORAGE = 2 ** 25;

/** b ↦ A⁻¹b. */
export type Solver = (b: Float64Array) => Float64Array;

/** Whether the band is so narrow that band storage beats the dense kernel, and fits in memory. */
function isNarrow(pattern: Pattern): boolean {
  const { below, above } = bandwidths(pattern), width = below + above;
  return 8 * width < pattern.rows && (2 * width + 1) * pattern.rows <= MAX_STORAGE;
}

const ORDERS = new WeakMap<Pattern, BandOrder | null>();

/** The order that gives a narrow band, if the pattern needs one and one is found. */
function betterOrder(pattern: Pattern): BandOrder | null {
  if (!ORDERS.has(pattern)) {
    const isSparse = 8 * pattern.columns.length < pattern.rows * pattern.rows;
    const order = isSparse && !isNarrow(pattern) && bandOrder(pattern);
    ORDERS.set(pattern, order && isNarrow(order.pattern) ? order : null);
  }
  return ORDERS.get(pattern)!;
}

/** Whether band storage pays, if need be after rows and columns are reordered. */
export function isBanded(pattern: Pattern): boolean {
  return isNarrow(pattern) || betterOrder(pattern) !== null;
}

/** A with its rows and columns permuted to a narrow band, or A itself. */
export function inBandOrder(a: Sparse): Sparse {
  const order = betterOrder(a.pattern);
  return order ? { pattern: order.pattern, entry: (at): number => a.entry(order.sources[at]) } : a;
}

/** Entry (i, j) is at `i * stride + j + below`; `above` allows for the fill of row exchanges. */
interface Band {
  readonly n: number;
  readonly below: number;
  readonly above: number;
  readonly stride: number;
  readonly data: Float64Array;
}

function toBand(a: Sparse, transposed: boolean): Band {
  const widths = bandwidths(a.pattern), n = a.pattern.rows;
  const below = transposed ? widths.above : widths.below, above = widths.below + widths.above;
  const stride = below + above, data = new Float64Array(n * (stride + 1));
  forEachEntry(a, (value, i, j): void => {
    data[(transposed ? j * stride + i : i * stride + j) + below] = value;
  });
  return { n, below, above, stride, data };
}

/** Gaussian elimination with partial pivoting, in place. Returns the pivot rows. */
function eliminate({ n, below, above, stride, data }: Band): Int32Array | null {
  const pivots = new Int32Array(n);
  for (let k = 0; k < n; k++) {
    const bottom = Math.min(n - 1, k + below), right = Math.min(n - 1, k + above);
    const top = k * stride + below;
    let best = k;
    for (let i = k + 1; i <= bottom; i++) {
      const size = Math.abs(data[i * stride + below + k]);
      if (size > Math.abs(data[best * stride + below + k])) best = i;
    }
    pivots[k] = best;
    for (let j = k, other = best * stride + below; best !== k && j <= right; j++) {
      const moved = data[top + j];
      data[top + j] = data[other + j];
      data[other + j] = moved;
    }
    if (data[top + k] === 0 || !Number.isFinite(data[top + k])) return null;
    for (let i = k + 1; i <= bottom; i++) {
      const row = i * stride + below, factor = data[row + k] /= data[top + k];
      for (let j = k + 1; j <= right; j++) data[row + j] -= factor * data[top + j];
    }
  }
  return pivots;
}

/** Factors A, or its transpose, in band storage. Null if a pivot is zero or not finite. */
export function bandSolver(a: Sparse, { transposed = false } = {}): Solver | null {
  const band = toBand(a, transposed), { n, below, above, stride, data } = band;
  const pivots = eliminate(band);
  return pivots && ((b): Float64Array => {
    const x = b.slice();
    for (let k = 0; k < n; k++) {
      const head = x[pivots[k]], bottom = Math.min(n - 1, k + below);
      x[pivots[k]] = x[k];
      x[k] = head;
      for (let i = k + 1; i <= bottom; i++) x[i] -= data[i * stride + below + k] * head;
    }
    for (let k = n - 1; k >= 0; k--) {
      const row = k * stride + below;
      for (let j = Math.min(n - 1, k + above); j > k; j--) x[k] -= data[row + j] * x[j];
      x[k] /= data[row + k];
    }
    return x;
  });
}

/** Factors A in band or dense storage. Null if a pivot is zero or not finite. */
export function sparseSolver(a: Sparse): Solver | null {
  if (isNarrow(a.pattern)) return bandSolver(a);
  const order = betterOrder(a.pattern);
  if (order) {
    const solve = bandSolver(inBandOrder(a));
    return solve && ((b): Float64Array => {
      const y = solve(b.map((_, i) => b[order.rows[i]])), x = new Float64Array(b.length);
      order.cols.forEach((j, place) => x[j] = y[place]);
      return x;
    });
  }
  const factors = lu(toDense(a));
  return factors &&
    ((b): Float64Array => luSolve(factors, { rows: b.length, cols: 1, re: b, im: null }).re);
}
