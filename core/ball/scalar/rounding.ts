/**
 * Directed bounds in round-to-nearest (docs/proofs.md, "Directed bounds"). Each function bounds the
 * exact result of its operation from the side that it names, also under underflow. A result that
 * is exactly zero stays zero. Overflow gives an infinity or NaN, which must end as a failure: write
 * tests as `x < limit`, never as `!(x >= limit)`.
 */

/** The unit roundoff u = 2⁻⁵³. */
export const UNIT = 1 / 9007199254740992;
/** The smallest positive double, η = 2⁻¹⁰⁷⁴. */
export const ETA = Number.MIN_VALUE;

const PHI = UNIT * (1 + 2 * UNIT);
const SUM_FACTOR = 1 + 32 * UNIT;

/** At least the successor of x, and so above every real number that rounds to x. */
export function up(x: number): number {
  return x + (PHI * Math.abs(x) + ETA);
}

/** At most the predecessor of x, and so below every real number that rounds to x. */
export function down(x: number): number {
  return x - (PHI * Math.abs(x) + ETA);
}

/** An upper bound of a + b. */
export function addUp(a: number, b: number): number {
  const sum = a + b;
  return sum === 0 || a === 0 || b === 0 ? sum : up(sum);
}

/** A lower bound of a + b. */
export function addDown(a: number, b: number): number {
  const sum = a + b;
  return sum === 0 || a === 0 || b === 0 ? sum : down(sum);
}

/** An upper bound of a − b. */
export function subUp(a: number, b: number): number {
  return addUp(a, -b);
}

/** A lower bound of a − b. */
export function subDown(a: number, b: number): number {
  return addDown(a, -b);
}

/** An upper bound of ab. */
export function mulUp(a: number, b: number): number {
  return a === 0 || b === 0 ? a * b : up(a * b);
}

/** A lower bound of ab. */
export function mulDown(a: number, b: number): number {
  return a === 0 || b === 0 ? a * b : down(a * b);
}

/** An upper bound of a / b. */
export function divUp(a: number, b: number): number {
  return a === 0 ? a / b : up(a / b);
}

/** A lower bound of a / b. */
export function divDown(a: number, b: number): number {
  return a === 0 ? a / b : down(a / b);
}

/** An upper bound of √a. */
export function sqrtUp(a: number): number {
  return a === 0 ? 0 : up(Math.sqrt(a));
}

/** A lower bound of √a. */
export function sqrtDown(a: number): number {
  return a === 0 ? 0 : down(Math.sqrt(a));
}

/** An upper bound of a sum of at most 16 nonnegative doubles, given its computed value. */
export function sumUp(computed: number): number {
  return computed * SUM_FACTOR;
}

/** An upper bound of a sum of `terms` nonnegative doubles, given its computed value. */
export function longSumUp(computed: number, terms: number): number {
  return computed * (1 + 2 * (terms + 2) * UNIT);
}

/** An upper bound of γₙ = nu / (1 − nu), for n < 2⁵². */
export function gamma(n: number): number {
  return divUp(n * UNIT, 1 - n * UNIT);
}

/** An upper bound of aᵏ, for a ≥ 0 and an integer k ≥ 0; NaN for any others. */
export function powUp(a: number, k: number): number {
  if (!(a >= 0 && k >= 0 && Number.isInteger(k))) return NaN;
  let result = 1;
  for (let i = 0; i < k; i++) result = mulUp(result, a);
  return result;
}

/** An upper bound of |x + iy|. */
export function hypotUp(x: number, y: number): number {
  const a = Math.abs(x), b = Math.abs(y);
  if (a === 0 || b === 0) return a + b;
  const square = a * a + b * b;
  if (square > 1e-290 && square < 1e290) return Math.sqrt(square) * (1 + 4 * UNIT);
  const large = a > b ? a : b, ratio = (a > b ? b : a) / large;
  return up(large * (Math.sqrt(1 + ratio * ratio) * (1 + 6 * UNIT)));
}

/** A lower bound of |x + iy|. */
export function hypotDown(x: number, y: number): number {
  const a = Math.abs(x), b = Math.abs(y);
  if (a === 0 || b === 0) return a + b;
  const large = a > b ? a : b, ratio = (a > b ? b : a) / large;
  return Math.max(large, down(large * (Math.sqrt(1 + ratio * ratio) * (1 - 6 * UNIT))));
}
