import { allocate } from "../kernel/allocate.ts";
import { zeros } from "../linalg/matrix.ts";
import { BallMatrix } from "./ball_matrix.ts";
import type { Term } from "./linear.ts";
import { addUp, ETA, gamma, longSumUp, mulUp } from "./rounding.ts";
import { asBall, magnitudeOf } from "./scalar.ts";

/** Entries are summed this many at a time, so that the sums stay in the cache. */
const CHUNK = 2048;

/** One part of one term: it adds `factor`·high to the sum, and the rest to the radii. */
interface Plane {
  readonly sum: Float64Array;
  readonly high: Float64Array;
  readonly low: Float64Array | null | undefined;
  readonly rad: Float64Array | null;
  readonly factor: number;
  /** Bounds the coefficient, and the error relative to |high|. */
  readonly size: number;
  readonly error: number;
}

function addPlane(plane: Plane, radii: Float64Array, from: number): void {
  const { sum, high, low, rad, factor, size, error } = plane;
  const to = Math.min(from + CHUNK, sum.length), eta = 2 * ETA;
  for (let i = from; i < to; i++) {
    const x = high[i], rest = (low ? Math.abs(low[i]) : 0) + (rad ? rad[i] : 0);
    if (x === 0 && rest === 0) continue;
    sum[i] += factor * x;
    radii[i] += error * Math.abs(x) + size * rest + eta;
  }
}

/** `combine` in plain double precision, at a fifth of its cost (docs/proofs.md, "Sums"). */
export function combinePlain(terms: readonly Term[]): BallMatrix {
  const { rows, cols } = terms[0][1], rad = allocate(rows * cols), g = gamma(terms.length);
  const mid = zeros(rows, cols, terms.some(([, x]) => x.isComplex)), planes: Plane[] = [];
  for (const [coefficient, x] of terms) {
    const c = asBall(coefficient), factor = c.mid, size = magnitudeOf(c);
    const error = addUp(mulUp(g, Math.abs(factor)), addUp(Math.abs(c.low), c.rad));
    planes.push({ sum: mid.re, high: x.mid.re, low: x.low?.re, rad: x.rad, factor, size, error });
    if (x.mid.im) {
      planes.push({ sum: mid.im!, high: x.mid.im, low: x.low?.im, rad: null, factor, size, error });
    }
  }
  for (let from = 0; from < rad.length; from += CHUNK) {
    for (const plane of planes) addPlane(plane, rad, from);
    const to = Math.min(from + CHUNK, rad.length);
    for (let i = from; i < to; i++) rad[i] = longSumUp(rad[i], planes.length + 4);
  }
  return BallMatrix.fromParts(mid, rad);
}
