/** Long linear combinations, each term at its own precision (docs/proofs.md, "Mixed sums"). */
import { allocate } from "../kernel/allocate.ts";
import { zeros } from "../linalg/matrix.ts";
import { BallMatrix } from "./ball_matrix.ts";
import { EXACT_PRODUCT_FLOOR, productError, sumError } from "./binary64.ts";
import { addUp, ETA, longSumUp, mulUp, UNIT } from "./rounding.ts";
import { type Ball, magnitudeOf } from "./scalar.ts";

/** Entries are summed this many at a time, so that the sums stay in the cache. */
const CHUNK = 1024;

/** A real coefficient times a matrix, in double-double precision if `fine`, else in double. */
export interface MixedTerm {
  readonly coefficient: Ball;
  readonly x: BallMatrix;
  readonly fine: boolean;
}

/** The real or imaginary part of a term, and of the sum that it goes to. */
interface Plane {
  readonly sum: Float64Array;
  readonly sumLow: Float64Array;
  readonly high: Float64Array;
  readonly low: Float64Array | null;
  readonly rad: Float64Array | null;
  readonly term: MixedTerm;
}

function addRough(
  { sumLow, high, low, rad, term }: Plane,
  radii: Float64Array,
  from: number,
): void {
  const c = term.coefficient, factor = c.mid, size = magnitudeOf(c), unit = UNIT, eta = 3 * ETA;
  const error = addUp(mulUp(UNIT, Math.abs(factor)), addUp(Math.abs(c.low), c.rad));
  for (let i = from, to = Math.min(from + CHUNK, radii.length); i < to; i++) {
    const x = high[i], rest = (low ? Math.abs(low[i]) : 0) + (rad ? rad[i] : 0);
    if (x === 0 && rest === 0) continue;
    const tail = sumLow[i] + factor * x;
    sumLow[i] = tail;
    radii[i] += unit * Math.abs(tail) + error * Math.abs(x) + size * rest + eta;
  }
}

function addFine(
  { sum, sumLow, high, low, rad, term }: Plane,
  radii: Float64Array,
  from: number,
): void {
  const c = term.coefficient, factor = c.mid, factorLow = c.low, size = magnitudeOf(c);
  const unit = UNIT, eta = 4 * ETA, floor = EXACT_PRODUCT_FLOOR;
  const perHigh = addUp(mulUp(4 * UNIT, Math.abs(c.low)), c.rad);
  const perLow = addUp(mulUp(4 * UNIT, Math.abs(c.mid)), addUp(Math.abs(c.low), c.rad));
  for (let i = from, to = Math.min(from + CHUNK, radii.length); i < to; i++) {
    const x = high[i], xLow = low ? low[i] : 0, r = rad ? rad[i] : 0;
    if (x === 0 && xLow === 0 && r === 0) continue;
    const product = factor * x, total = sum[i] + product, exact = Math.abs(product) >= floor;
    const errors = sumError(sum[i], product, total) +
      (exact ? productError(factor, x, product) : 0);
    const tail = sumLow[i] + (errors + (factor * xLow + factorLow * x));
    const rounded = 2 * Math.abs(errors) + Math.abs(tail) + (exact ? 0 : Math.abs(product));
    sum[i] = total;
    sumLow[i] = tail;
    radii[i] += unit * rounded + perHigh * Math.abs(x) + perLow * Math.abs(xLow) + size * r + eta;
  }
}

function normalize(high: Float64Array, low: Float64Array, from: number): void {
  for (let i = from, to = Math.min(from + CHUNK, high.length); i < to; i++) {
    const sum = high[i] + low[i];
    low[i] = sumError(high[i], low[i], sum);
    high[i] = sum;
  }
}

function inflate(radii: Float64Array, terms: number, from: number): void {
  for (let i = from, to = Math.min(from + CHUNK, radii.length); i < to; i++) {
    radii[i] = longSumUp(radii[i], terms);
  }
}

/** The sum of at least one term. Several times faster than `combine`, but never exact. */
export function mixedSum(terms: readonly MixedTerm[]): BallMatrix {
  const { rows, cols } = terms[0].x, complex = terms.some(({ x }) => x.isComplex);
  const mid = zeros(rows, cols, complex), low = zeros(rows, cols, complex);
  const rad = allocate(rows * cols), planes: Plane[] = [];
  for (const term of terms) {
    const { x } = term;
    planes.push({
      sum: mid.re,
      sumLow: low.re,
      high: x.mid.re,
      low: x.low && x.low.re,
      rad: x.rad,
      term,
    });
    if (!x.mid.im) continue;
    planes.push({
      sum: mid.im!,
      sumLow: low.im!,
      high: x.mid.im,
      low: x.low && x.low.im,
      rad: null,
      term,
    });
  }
  for (let from = 0; from < rad.length; from += CHUNK) {
    // The fine terms go first, while the low part is still small and rounds little.
    for (const plane of planes) if (plane.term.fine) addFine(plane, rad, from);
    for (const plane of planes) if (!plane.term.fine) addRough(plane, rad, from);
    normalize(mid.re, low.re, from);
    if (complex) normalize(mid.im!, low.im!, from);
    inflate(rad, planes.length + 8, from);
  }
  return BallMatrix.fromParts(mid, rad, low);
}
