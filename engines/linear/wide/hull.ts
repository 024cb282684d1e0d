/**
 * Toward the hull of a real interval system (docs/proofs/uncertain.md, "The hull"). If all members
 * are nonsingular, an unknown is monotone in each single entry of A and b, so it is largest at a
 * vertex. An entry whose derivative has a proved sign moves to its better end. Any other splits the
 * system in two, one for each end, and the part with the highest bound is taken next (Shary's
 * partitioning of the parameter set).
 */
import {
  add,
  BallMatrix,
  entry,
  fromBlocks,
  magnitude,
  midpoint,
  mignitude,
  submatrix,
  widen,
} from "../../../core/ball/matrix/mod.ts";
import { upperOf } from "../../../core/ball/scalar/mod.ts";
import { tabulate } from "../../../core/linalg/dense/mod.ts";
import { solveByComparison } from "./comparison.ts";

/** Some members of [A b]. */
interface Part {
  readonly system: BallMatrix;
  /** An upper bound of the unknown on them. */
  readonly bound: number;
  /** Its value at their midpoint, roughly. */
  readonly sample: number;
  /** For each entry, the direction in which the unknown cannot fall; 0 if it is not known. */
  readonly rising: Float64Array;
  /** The entry that moves the unknown most, or −1 if none does. */
  readonly widest: number;
}

/** How far to go. */
export interface Limits {
  /** A bound that is valid for the whole system. */
  readonly known: number;
  /** The distance from the true maximum that is good enough. */
  readonly tolerance: number;
  /** The most systems to solve. */
  readonly solves: number;
}

/** The members with each entry at the end that its direction names, or anywhere for 0. */
function atEnds(system: BallMatrix, direction: (at: number) => number): BallMatrix {
  const { rows, cols } = system, rad = system.radii();
  const shift = tabulate(rows, cols, (i, j) => direction(i * cols + j) * rad[i * cols + j]);
  const rest = tabulate(rows, cols, (i, j) => direction(i * cols + j) ? 0 : rad[i * cols + j]);
  return widen(add(midpoint(system), BallMatrix.exact(shift)), rest);
}

/** The sign of each real entry where it is proved, and else 0. */
function signsOf(x: BallMatrix): Float64Array {
  return mignitude(x).re.map((least, at) => least > 0 ? Math.sign(x.mid.re[at]) : 0);
}

/** By ∂xᵢ/∂aₖₗ = −(A⁻¹)ᵢₖxₗ and ∂xᵢ/∂bₖ = (A⁻¹)ᵢₖ. */
function examined(system: BallMatrix, i: number, known: number): Part {
  const n = system.rows, rad = system.radii();
  const a = submatrix(system, { row: 0, col: 0, rows: n, cols: n });
  const b = submatrix(system, { row: 0, col: n, rows: n, cols: 1 });
  const both = solveByComparison(a, fromBlocks([[BallMatrix.identity(n), b]]));
  if (!both) {
    return {
      system,
      bound: known,
      sample: -Infinity,
      rising: rad.map(() => 0),
      widest: -1,
    };
  }
  const slopes = (of: Float64Array, sign: number): Float64Array =>
    tabulate(n, n + 1, (k, l) => of[i * (n + 1) + k] * (l < n ? sign * of[l * (n + 1) + n] : 1)).re;
  const effects = slopes(magnitude(both).re, 1).map((slope, at) => slope * rad[at]);
  const x = entry(both, i, n), most = Math.max(...effects);
  return {
    system,
    bound: Math.min(known, upperOf(x)),
    sample: x.mid,
    rising: slopes(signsOf(both), -1),
    widest: most > 0 ? effects.indexOf(most) : -1,
  };
}

/** An upper bound of unknown i over the real system [A b], whose members must all be nonsingular. */
export function largestValue(system: BallMatrix, i: number, limits: Limits): number {
  const parts = [examined(system, i, limits.known)];
  for (let solves = 1, reached = -Infinity;;) {
    const top = parts.sort((p, q) => p.bound - q.bound).pop()!;
    const { system, bound, rising, widest } = top;
    reached = Math.max(reached, top.sample);
    if (widest < 0 || solves >= limits.solves || bound - reached <= limits.tolerance) return bound;
    const ends = rising[widest] ? [rising[widest]] : [-1, 1];
    for (const end of ends) {
      parts.push(examined(atEnds(system, (at) => at === widest ? end : rising[at]), i, bound));
    }
    solves += ends.length;
  }
}
