/** The scaling and the precisions of a pass. A wrong choice here costs time or digits, and no more. */
import { type BallMatrix, isSelfAdjointSet } from "../../core/ball/matrix/mod.ts";
import { BLOCK, forecastPowers, slicesFor, type Survey, survey } from "./forecast.ts";
import type { SeriesPlan } from "./series.ts";
import { zeroKeeper } from "./structure.ts";

/** Up to this order all products have full precision, which costs less than planning them. */
const SMALL_ORDER = 16;
/** What ‖A⁵‖^(1/5) is scaled down to: from there on a further halving costs more than it saves. */
const SCALED_NORM = { small: 2, large: 4 };
/** Small matrices aim this much lower than asked, which costs them only a term or two. */
const SMALL_MARGIN = 100;
/** A nearly nilpotent matrix is scaled to a norm below 2 to this power, so that its powers are in range. */
const LARGEST_LOG = 60;
/** The most by which one squaring is expected to widen the relative radii, beyond the factor 2. */
const WORST_WRAPPING = 1e6;
/** The aim is lowered by up to this factor where most entries are far below the largest. */
const LEAST_EVENNESS = 0.03;
/** No relative error below this can be had from two doubles. */
const FINEST = 1e-33;
/** Rounding errors this many times below the input's radii make no difference. */
const BELOW_INPUT = 32;
/** With this share of nonzero entries and above this order, rank-one radii are sharp enough and pay. */
const DENSE_SHARE = 0.25, RANK_ONE_ORDER = 64;
/** The largest truncation error; and its factor for a sparse matrix, whose exponential has tiny entries. */
const TRUNCATION = { most: 1e-12, sparse: 1e-9 };

/** What a pass aims at. */
export interface Aim {
  /** The result's relative error. */
  readonly error: number;
  /** Take no shortcut in the radii. */
  readonly careful: boolean;
  /** What to scale ‖A⁵‖^(1/5) down to. By default, what makes the pass cheapest. */
  readonly norm?: number;
}

/** How a pass goes. */
export interface Plan extends SeriesPlan {
  readonly squarings: number;
  readonly keepZeros: ReturnType<typeof zeroKeeper>;
  /** What would keep a smaller aim from doing better. */
  readonly limit: "input" | "precision" | null;
  /** The precision for squaring a matrix with such entries, if so many squarings are left. */
  slicesOfSquare(entries: Survey, left: number): number;
}

/** Fits a pass to the matrix and the aim. */
export function planPass(a: BallMatrix, aim: Aim): Plan {
  const n = a.rows, small = n <= SMALL_ORDER, logs = forecastPowers(a), entries = survey(a);
  const norm = aim.norm ?? (small ? SCALED_NORM.small : SCALED_NORM.large);
  const squarings = Math.ceil(
    Math.max(logs[BLOCK] / BLOCK - Math.log2(norm), logs[1] - LARGEST_LOG, 0),
  );
  const sizes = logs.map((log, k) => 2 ** (log - k * squarings));
  // Radii grow like |X|², and midpoints like X².
  const wrapping = 2 * Math.min(WORST_WRAPPING, 2 ** (2 * logs[1] - logs[2]) || 1);
  const error = aim.error * Math.min(1, Math.max(LEAST_EVENNESS, entries.evenness || 1));
  const relative = error / wrapping ** squarings / (small ? SMALL_MARGIN : 1);
  const wanted = Math.max(relative, FINEST) * Math.max(1, sizes[1] / norm);
  const inherited = entries.width / n * 2 ** -squarings / BELOW_INPUT;
  const rounding = Math.max(wanted, inherited);
  const limit = inherited > wanted ? "input" : relative <= FINEST ? "precision" : null;
  const keepZeros = entries.density < 1 ? zeroKeeper(a) : null;
  const dense = !keepZeros && entries.density > DENSE_SHARE;
  return {
    squarings,
    keepZeros,
    limit,
    sizes,
    rounding,
    filled: entries.filled,
    truncation: Math.min(rounding, TRUNCATION.most) / n * (dense ? 1 : TRUNCATION.sparse),
    hermitian: isSelfAdjointSet(a),
    rankOne: dense && n > RANK_ONE_ORDER && !aim.careful && limit !== "input",
    optimal: aim.careful && limit === "input",
    least: small ? 2 : 1,
    // An error below half the radii that are there already makes no difference.
    slicesOfSquare: ({ mass, width, filled }, left): number =>
      slicesFor(Math.max(width / mass / 2, error / wrapping ** left), filled),
  };
}
