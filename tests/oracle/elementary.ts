/**
 * Elementary functions in BigInt fixed point, good to 2⁻¹³⁰⁰ times max(1, |result|). They halve the
 * argument and double the result, so they share no constant and no reduction with the product.
 */
const BITS = 2600n;
const ONE = 1n << BITS;

const times = (a: bigint, b: bigint): bigint => a * b >> BITS;
const over = (a: bigint, b: bigint): bigint => (a << BITS) / b;
const abs = (a: bigint): bigint => a < 0n ? -a : a;

/** The exact sum of doubles, in fixed point. */
export function fixed(...parts: number[]): bigint {
  return parts.reduce((sum, part) => {
    if (!Number.isFinite(part)) throw new RangeError(`${part} is not finite`);
    let shift = BITS;
    for (; !Number.isInteger(part); shift--) part *= 2;
    return sum + (BigInt(part) << shift);
  }, 0n);
}

/** A double near the fixed-point number. */
export function approximately(a: bigint): number {
  const excess = Math.max(0, abs(a).toString(16).length * 4 - 100);
  const half = (excess - Number(BITS)) / 2;
  return Number(a >> BigInt(excess)) * 2 ** half * 2 ** half;
}

/** Whether `value`, a result of this oracle, can lie from `lo` to `hi`. */
export function liesBetween(value: bigint, lo: bigint, hi: bigint): boolean {
  const slack = (abs(value) + ONE) >> 1300n;
  return lo - slack <= value && value <= hi + slack;
}

/** The Taylor terms of exp at x/2ᵏ, summed by their index modulo 4, and the k that was used. */
function quarters(x: bigint): { sums: bigint[]; halvings: number } {
  const halvings = Math.max(0, abs(x).toString(2).length - Number(BITS) + 40);
  const t = x >> BigInt(halvings), sums = [0n, 0n, 0n, 0n];
  for (let k = 0, term = ONE; abs(term) > 1n; term = times(term, t) / BigInt(++k)) {
    sums[k % 4] += term;
  }
  return { sums, halvings };
}

function exp(x: bigint): bigint {
  const { sums, halvings } = quarters(x);
  let y = sums[0] + sums[1] + sums[2] + sums[3];
  for (let i = 0; i < halvings; i++) y = times(y, y);
  return y;
}

function cosSin(x: bigint): [bigint, bigint] {
  const { sums, halvings } = quarters(x);
  let c = sums[0] - sums[2], s = sums[1] - sums[3];
  for (let i = 0; i < halvings; i++) [c, s] = [times(c + s, c - s), 2n * times(c, s)];
  return [c, s];
}

function log(x: bigint): bigint {
  let y = fixed(Math.log(approximately(x)));
  for (let i = 0; i < 6; i++) y += times(x, exp(-y)) - ONE;
  return y;
}

function sqrt(x: bigint): bigint {
  let y = fixed(Math.sqrt(approximately(x)));
  for (let i = 0; i < 6 && y > 0n; i++) y = (y + over(x, y)) / 2n;
  return y;
}

/** Turns the angle until the point lies on its ray. */
function atan2(y: bigint, x: bigint): bigint {
  let angle = fixed(Math.atan2(approximately(y), approximately(x)));
  for (let i = 0; i < 4; i++) {
    const [c, s] = cosSin(angle);
    angle += over(times(y, c) - times(x, s), times(x, c) + times(y, s));
  }
  return angle;
}

/** The functions of two arguments by name. */
export const ORACLE_OF_TWO: Readonly<Record<string, (a: bigint, b: bigint) => bigint>> = {
  atan2,
  min: (a, b): bigint => a < b ? a : b,
  max: (a, b): bigint => a < b ? b : a,
};

/** The functions by name. */
export const ORACLE: Readonly<Record<string, (x: bigint) => bigint>> = {
  exp,
  log,
  abs,
  atan: (x): bigint => atan2(x, ONE),
  asin: (x): bigint => atan2(x, sqrt(ONE - times(x, x))),
  acos: (x): bigint => atan2(sqrt(ONE - times(x, x)), x),
  sin: (x): bigint => cosSin(x)[1],
  cos: (x): bigint => cosSin(x)[0],
  tan: (x): bigint => over(cosSin(x)[1], cosSin(x)[0]),
  sinh: (x): bigint => (exp(x) - exp(-x)) / 2n,
  cosh: (x): bigint => (exp(x) + exp(-x)) / 2n,
  tanh: (x): bigint => over(exp(x) - exp(-x), exp(x) + exp(-x)),
};
