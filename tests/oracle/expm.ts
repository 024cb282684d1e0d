/** The exponential in BigInt fixed point with an error bound. It shares no code with core/ball. */
import {
  abs,
  add,
  assertContains,
  type Balls,
  type Exact,
  identity,
  multiply,
  scale,
} from "./exact.ts";

const bitsOf = (x: bigint): number => x.toString(2).length;

/** An upper bound of the ∞-norm, in units of 1/den. */
function norm({ rows, cols, re, im }: Exact): bigint {
  let most = 0n;
  for (let i = 0; i < rows; i++) {
    let sum = 0n;
    for (let k = i * cols; k < (i + 1) * cols; k++) sum += abs(re[k]) + abs(im[k]);
    if (sum > most) most = sum;
  }
  return most;
}

function attempt(a: Exact, precision: number): { value: Exact; error: bigint } | null {
  const one = 1n << BigInt(precision), n = a.rows, step = BigInt(2 * n);
  // Each part is truncated, so the norm changes by less than `step` units.
  const round = (x: Exact): Exact => {
    const cut = (value: bigint): bigint => (value << BigInt(precision)) / x.den;
    return { ...x, re: x.re.map(cut), im: x.im.map(cut), den: one };
  };
  const squarings = Math.max(
    0,
    bitsOf(norm(a)) - bitsOf(a.den) + 1 + Math.ceil(Math.sqrt(precision)),
  );
  const b = round(scale(a, 1n, 1n << BigInt(squarings)));
  // ‖B‖ < 1/2: each term is off by under 4 steps, and so is the tail after a term that is zero.
  let value = round(identity(n)), error = 4n * step;
  for (let k = 1n, term = value; norm(term) > 0n; k++) {
    term = round(scale(multiply(term, b), 1n, k));
    value = add(value, term);
    error += 4n * step;
  }
  for (let k = 0; k < squarings; k++) {
    if (error > norm(value) + one) return null;
    if (bitsOf(norm(value)) > precision + 20_000) {
      throw new RangeError("exp(A) is too large");
    }
    error = (2n * norm(value) + error) * error / one + 1n + step;
    value = round(multiply(value, value));
  }
  return { value, error };
}

/** exp(A), and a bound of each entry's error: 2^-bits of the norm, or below 2^-1200. */
export function exponential(a: Exact, bits = 200): { value: Exact; slack: Exact } {
  for (let precision = bits + 128;; precision *= 2) {
    const found = attempt(a, precision);
    if (!found) continue;
    const { value, error } = found;
    if (error << BigInt(bits) <= norm(value) || error << 1200n <= value.den) {
      return {
        value,
        slack: { ...value, re: value.re.map(() => error), im: value.im.map(() => 0n) },
      };
    }
  }
}

/** Asserts that the ball matrix holds exp(A). */
export function assertContainsExponential(x: Balls, a: Exact): void {
  const { value, slack } = exponential(a);
  assertContains(x, value, slack);
}
