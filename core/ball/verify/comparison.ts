/**
 * Bounds from comparison matrices, in a basis where a matrix is nearly block diagonal with upper
 * triangular blocks (docs/proofs/equations.md, "Comparison").
 */
import { scoped } from "../../kernel/mod.ts";
import { addScaled } from "../../linalg/dense/arithmetic.ts";
import { columnSizes, maxAbs } from "../../linalg/dense/norms.ts";
import { allFinite, copy, type Matrix, transpose, zeros } from "../../linalg/dense/matrix.ts";
import { quickInverse } from "../../linalg/factor/gauss_jordan.ts";
import { BallMatrix } from "../matrix/ball_matrix.ts";
import { outerSum } from "../matrix/linear.ts";
import { distanceFromIdentity, magnitude, mignitude } from "../matrix/magnitude.ts";
import { productUp } from "../matrix/nonnegative.ts";
import { filled, isBelow, plusUp, scaledUp } from "../matrix/radii.ts";
import { widen } from "../matrix/sets.ts";
import { conjugate, diagonalOf, entry } from "../matrix/shape.ts";
import { multiply, type Precision } from "../product/product.ts";
import { pow2 } from "../scalar/binary64.ts";
import { divUp, subDown } from "../scalar/rounding.ts";
import { lowerOf } from "../scalar/scalar.ts";
import {
  isPairing,
  type Mates,
  pairedColumnsUp,
  pairedRowsUp,
  pairedSimilarity,
} from "./pairing.ts";
import { inverse } from "./solve.ts";

/** Any square matrix V, and the sizes of the blocks that V⁻¹MV is expected to have. */
export interface Basis {
  readonly vectors: Matrix;
  readonly sizes: readonly number[];
  /** If given, `vectors` must be real, and V is `vectors` times I + iΠ. */
  readonly mates?: Mates;
}

/** The off-diagonal moduli of a matrix, split by where they lie. */
interface Coupling {
  /** All of them. */
  readonly all: Matrix;
  /** Those that are not above the diagonal within a block. */
  readonly rest: Matrix;
  /** For each index, the end of its block. */
  readonly ends: Int32Array;
}

/** What is known of T = V⁻¹MV, for every member M. */
export interface Reduced {
  readonly diagonal: BallMatrix;
  readonly coupling: Coupling;
  /** Upper bounds of |V| and |V⁻¹|. */
  readonly vectors: Matrix;
  readonly inverse: Matrix;
}

/**
 * Given W ≥ 0, a matrix U such that |L(Z)| ≤ W implies |Z| ≤ U, for real or complex Z and each
 * operator L of some set. A result also proves them all nonsingular.
 */
export type InverseBound = (w: Matrix) => Matrix | null;

/** Sweeps for the coupling between blocks. One that needs more is too strong for a useful bound. */
const SWEEPS = 24;
/** After `grace` sweeps, one that multiplies the iterate by `growth` shows divergence. */
const DIVERGENCE = { grace: 2, growth: 4 };
/** The coupling is overstated by this factor, so that the check passes before the sweeps converge. */
const OVERSHOOT = 1.125;
/** What is added to each entry of W, to keep the iterate positive and clear of underflow. */
const FLOOR = { relative: pow2(-800), absolute: pow2(-1020) };
/** The products of a rough reduction. */
const ROUGH = { slices: 1, rankOne: "if dense" } as const;
/** The diagonal is shrunk by this factor while solving, which leaves room for the check. */
const SHRINK = 1 - 1 / 67108864;

/**
 * Encloses V⁻¹ with one product, at the price of its zeros. For W ≈ V⁻¹ and G = I − WV,
 * V⁻¹ − W = GV⁻¹, and no entry of column j of V⁻¹ exceeds that column's largest in W over 1 − ‖G‖∞.
 */
function roughInverse(v: BallMatrix): BallMatrix | null {
  const guess = quickInverse(v.mid), n = v.rows;
  if (!guess) return null;
  const w = BallMatrix.exact(guess.inverse), g = distanceFromIdentity(multiply(w, v, ROUGH));
  const sums = productUp(g, filled({ rows: n, cols: 1 }, 1)), gap = subDown(1, maxAbs(sums));
  if (!(gap > 0)) return null;
  const reach = columnSizes(magnitude(w)).maxima.map((x) => divUp(x, gap));
  return widen(w, productUp(sums, { rows: 1, cols: n, re: reach, im: null }));
}

function couplingOf(t: BallMatrix, sizes: readonly number[]): Coupling {
  const n = t.rows, all = magnitude(t), ends = new Int32Array(n);
  let end = 0;
  for (const size of sizes) ends.fill(end + size, end, end += size);
  for (let i = 0; i < n; i++) all.re[i * n + i] = 0;
  const rest = copy(all);
  for (let i = 0; i < n; i++) rest.re.fill(0, i * n + i, i * n + ends[i]);
  return { all, rest, ends };
}

/** Encloses V⁻¹MV. Null if V is not proved nonsingular. */
export function reduce(m: BallMatrix, basis: Basis, precision: Precision): Reduced | null {
  return scoped(() => {
    const v = BallMatrix.exact(basis.vectors), { sizes, mates } = basis;
    if (mates && (v.isComplex || mates.length !== v.cols || !isPairing(mates))) {
      throw new RangeError("Cannot reduce: mates must pair the columns of a real basis");
    }
    const rough = precision.slices === 1 && sizes.length > 1;
    const w = scoped(() => rough ? roughInverse(v) : inverse(v, precision));
    if (!w) return null;
    const t = scoped(() => {
      const similar = multiply(w, multiply(m, v, rough ? ROUGH : precision), precision);
      return mates ? pairedSimilarity(similar, mates) : similar;
    });
    return {
      diagonal: diagonalOf(t),
      coupling: couplingOf(t, sizes),
      vectors: mates ? pairedColumnsUp(magnitude(v), mates) : magnitude(v),
      inverse: mates ? scaledUp(pairedRowsUp(magnitude(w), mates), 0.5) : magnitude(w),
    };
  });
}

/** Solves Δ∘U − N₁U − UN₂ᵀ = W in floating point, with only the triangles within blocks. */
function substitute(gaps: Matrix, [left, right]: readonly Coupling[], w: Matrix): Matrix {
  const { rows, cols } = w, result = copy(w), u = result.re, [n1, n2] = [left.all.re, right.all.re];
  for (let i = rows - 1; i >= 0; i--) {
    for (let k = i + 1; k < left.ends[i]; k++) {
      const factor = n1[i * rows + k];
      if (factor > 0) {
        for (let j = 0; j < cols; j++) u[i * cols + j] += factor * u[k * cols + j];
      }
    }
    for (let j = cols - 1; j >= 0; j--) {
      let sum = u[i * cols + j];
      for (let l = j + 1; l < right.ends[j]; l++) sum += n2[j * cols + l] * u[i * cols + l];
      u[i * cols + j] = sum / (SHRINK * gaps.re[i * cols + j]);
    }
  }
  return result;
}

/** A matrix U > 0 with Δ∘U > W + N₁U + UN₂ᵀ, or null. Only the final check is rigorous. */
function dominate(gaps: Matrix, sides: readonly Coupling[], w: Matrix): Matrix | null {
  if (!isBelow(zeros(gaps.rows, gaps.cols), gaps)) return null;
  const spread = (u: Matrix, part: "all" | "rest"): Matrix =>
    scoped(() => plusUp(productUp(sides[0][part], u), productUp(u, transpose(sides[1][part]))));
  const base = plusUp(w, filled(w, maxAbs(w) * FLOOR.relative + FLOOR.absolute));
  let u = substitute(gaps, sides, base);
  for (let sweep = 0; sweep < SWEEPS && allFinite(u); sweep++) {
    const next = substitute(gaps, sides, addScaled(base, OVERSHOOT, spread(u, "rest")));
    const load = plusUp(w, spread(next, "all"));
    if (allFinite(next) && isBelow(load, gaps, next)) return next;
    if (sweep > DIVERGENCE.grace && maxAbs(next) > DIVERGENCE.growth * maxAbs(u)) return null;
    u = next;
  }
  return null;
}

/** The bound for L(Z) = PZ + ZS, from reductions of P and of Sᴴ. */
export function comparisonBound(left: Reduced, right: Reduced): InverseBound {
  const gaps = mignitude(outerSum(left.diagonal, conjugate(right.diagonal)));
  return (w) =>
    scoped(() => {
      const inner = productUp(productUp(left.inverse, w), transpose(right.inverse));
      const u = dominate(gaps, [left.coupling, right.coupling], inner);
      return u && productUp(productUp(left.vectors, u), transpose(right.vectors));
    });
}

/** True proves that all eigenvalues have positive real parts, by scaled Gershgorin discs. */
export function hasPositiveSpectrum({ diagonal, coupling }: Reduced): boolean {
  const gaps = zeros(diagonal.rows, 1), none = zeros(1, 1);
  for (let i = 0; i < gaps.rows; i++) gaps.re[i] = lowerOf(entry(diagonal, i, 0));
  const scalar = { all: none, rest: none, ends: Int32Array.of(1) };
  return dominate(gaps, [coupling, scalar], filled(gaps, 1)) !== null;
}
