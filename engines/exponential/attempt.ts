/** One pass of scaling and squaring, with degree, scaling and precision fitted to an aim. */
import { stage } from "../../core/plugin/mod.ts";
import {
  BallMatrix,
  isSelfAdjointSet,
  roughNorm2Up,
  scaleByPow2,
  widen,
} from "../../core/ball/matrix/mod.ts";
import { ETA } from "../../core/ball/scalar/mod.ts";
import { Carried, scoped } from "../../core/kernel/mod.ts";
import { zeros } from "../../core/linalg/dense/mod.ts";
import { BLOCK, forecastPowers, slicesFor, survey } from "./forecast.ts";
import { exponentialSeries, squared, type Style } from "./series.ts";
import { zeroKeeper } from "./structure.ts";

/** Up to this order all products have full precision, and cost less than planning them. */
const SMALL = 16;
/** No relative error below this can be had from two doubles. */
const FINEST = 1e-33;

/** What a pass aims at. */
export interface Aim {
  /** The result's relative error. */
  readonly error: number;
  /** Take no shortcut in the radii. */
  readonly careful: boolean;
  /** What to scale ‖A⁵‖^(1/5) down to. By default, what makes the pass cheapest. */
  readonly norm?: number;
}

/** How a pass ended. */
export interface Pass {
  /** Null if it overflowed. */
  readonly value: BallMatrix | null;
  /** Whether it was the exponential that overflowed, rather than its radii. */
  readonly tooLarge: boolean;
  /** What would keep a smaller aim from doing better. */
  readonly limit: "input" | "precision" | null;
}

function run(a: BallMatrix, aim: Aim): Pass {
  const n = a.rows, small = n <= SMALL, logs = forecastPowers(a), entries = survey(a);
  const norm = aim.norm ?? (small ? 2 : 4);
  // The second bound keeps a nearly nilpotent matrix's low powers within range.
  const needed = Math.max(logs[BLOCK] / BLOCK - Math.log2(norm), logs[1] - 60, 0);
  const squarings = Math.ceil(needed);
  const sizes = logs.map((log, k) => 2 ** (log - k * squarings));
  const wrapping = 2 * Math.min(1e6, 2 ** (2 * logs[1] - logs[2]) || 1);
  const error = aim.error * Math.min(1, Math.max(0.03, entries.evenness || 1));
  const relative = error / wrapping ** squarings / (small ? 100 : 1);
  const wanted = Math.max(relative, FINEST) * Math.max(1, sizes[1] / norm);
  const inherited = entries.width / n * 2 ** -squarings / 32,
    rounding = Math.max(wanted, inherited);
  const limit = inherited > wanted ? "input" : relative <= FINEST ? "precision" : null;

  const keepZeros = zeroKeeper(a), dense = !keepZeros && entries.density > 0.25;
  const style: Style = {
    hermitian: isSelfAdjointSet(a),
    rankOne: dense && n > 64 && !aim.careful && limit !== "input",
    optimal: aim.careful && limit === "input",
    least: small ? 2 : 1,
  };
  // The small entries of a sparse matrix's exponential are worth a few cheap terms more.
  const truncation = Math.min(rounding, 1e-12) / n * (dense ? 1 : 1e-9);
  const plan = { ...style, sizes, filled: entries.filled, rounding, truncation };
  stage("summing the series");
  const power = new Carried(() => exponentialSeries(scaleByPow2(a, 0 - squarings), plan));
  let x = keepZeros ? power.update(keepZeros) : power.value;

  for (let left = squarings - 1; left >= 0; left--) {
    stage(`squaring, ${left + 1} to go`);
    const { mass, width, filled } = survey(x);
    if (!(mass + width < Infinity)) return { value: null, tooLarge: false, limit };
    // This square and all later ones are below the smallest double.
    if (mass + width < 1e-170 && roughNorm2Up(x) < 1e-165) {
      const vanishing = widen(BallMatrix.exact(zeros(n, n, a.isComplex)), ETA);
      return { value: keepZeros?.(vanishing) ?? vanishing, tooLarge: false, limit };
    }
    const allowed = Math.max(width / mass / 2, error / wrapping ** (left + 1));
    x = power.update((old) => squared(old, style, slicesFor(allowed, filled)));
    if (mass > 1e100 && !x.isFinite()) return { value: null, tooLarge: width < 1e-3 * mass, limit };
  }
  return { value: x.isFinite() ? x : null, tooLarge: false, limit };
}

/** Encloses exp(A) for every member. */
export function attempt(a: BallMatrix, aim: Aim): Pass {
  return scoped(() => run(a, aim));
}
