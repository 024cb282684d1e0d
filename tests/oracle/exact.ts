/** Exact complex rational matrices on BigInt. This file shares no code with core/ball. */
import assert from "node:assert/strict";

/** Entry k, counted by rows, is (re[k] + i·im[k]) / den, with den > 0. */
export interface Exact {
  readonly rows: number;
  readonly cols: number;
  readonly re: readonly bigint[];
  readonly im: readonly bigint[];
  readonly den: bigint;
}

/** The fields of a floating-point matrix. */
export interface Doubles {
  readonly rows: number;
  readonly cols: number;
  readonly re: ArrayLike<number>;
  readonly im: ArrayLike<number> | null;
}

/** The fields of a ball matrix. */
export interface Balls {
  readonly mid: Doubles;
  readonly low: Doubles | null;
  readonly rad: ArrayLike<number> | null;
}

/** |x|. */
export const abs = (x: bigint): bigint => x < 0n ? -x : x;

const view = new DataView(new ArrayBuffer(8));

/** A finite double as an odd integer, or zero, and a power of two. */
function decode(x: number): [bigint, number] {
  assert.ok(Number.isFinite(x), `${x} is not finite`);
  if (x === 0) return [0n, 0];
  view.setFloat64(0, Math.abs(x));
  const bits = view.getBigUint64(0), biased = Number(bits >> 52n);
  let mantissa = (bits & (1n << 52n) - 1n) | (biased ? 1n << 52n : 0n);
  let exponent = Math.max(biased, 1) - 1075;
  for (; (mantissa & 1n) === 0n; mantissa >>= 1n) exponent++;
  return [x < 0 ? -mantissa : mantissa, exponent];
}

/** The value of a floating-point matrix. */
export function exact({ rows, cols, re, im }: Doubles): Exact {
  const real = Array.from(re, decode), imaginary = Array.from(re, (_, k) => decode(im?.[k] ?? 0));
  const least = [...real, ...imaginary].reduce((least, [, e]) => Math.min(least, e), 0);
  const scaled = ([m, e]: [bigint, number]): bigint => m << BigInt(e - least);
  return { rows, cols, re: real.map(scaled), im: imaginary.map(scaled), den: 1n << BigInt(-least) };
}

/** A·numerator/denominator, for a positive denominator. */
export function scale(a: Exact, numerator: bigint, denominator = 1n): Exact {
  const times = (x: bigint): bigint => x * numerator;
  return { ...a, re: a.re.map(times), im: a.im.map(times), den: a.den * denominator };
}

/** A + B. */
export function add(a: Exact, b: Exact): Exact {
  const den = a.den % b.den === 0n ? a.den : b.den % a.den === 0n ? b.den : a.den * b.den;
  const p = den / a.den, q = den / b.den;
  const re = a.re.map((x, k) => x * p + b.re[k] * q), im = a.im.map((x, k) => x * p + b.im[k] * q);
  return { ...a, re, im, den };
}

/** A − B. */
export function subtract(a: Exact, b: Exact): Exact {
  return add(a, scale(b, -1n));
}

/** AB. */
export function multiply(a: Exact, b: Exact): Exact {
  const re: bigint[] = [], im: bigint[] = [], complex = a.im.some(Boolean) || b.im.some(Boolean);
  for (let i = 0; i < a.rows; i++) {
    for (let j = 0; j < b.cols; j++) {
      let x = 0n, y = 0n;
      for (let k = 0, p = i * a.cols, q = j; k < a.cols; k++, p++, q += b.cols) {
        x += a.re[p] * b.re[q];
        if (!complex) continue;
        x -= a.im[p] * b.im[q];
        y += a.re[p] * b.im[q] + a.im[p] * b.re[q];
      }
      re.push(x);
      im.push(y);
    }
  }
  return { rows: a.rows, cols: b.cols, re, im, den: a.den * b.den };
}

/** The entrywise product. */
export function hadamard(a: Exact, b: Exact): Exact {
  const re = a.re.map((x, k) => x * b.re[k] - a.im[k] * b.im[k]);
  const im = a.re.map((x, k) => x * b.im[k] + a.im[k] * b.re[k]);
  return { ...a, re, im, den: a.den * b.den };
}

/** The conjugate transpose. */
export function adjoint(a: Exact): Exact {
  const from = (k: number): number => k % a.rows * a.cols + Math.floor(k / a.rows);
  const re = a.re.map((_, k) => a.re[from(k)]), im = a.re.map((_, k) => -a.im[from(k)]);
  return { rows: a.cols, cols: a.rows, re, im, den: a.den };
}

/** The identity. */
export function identity(n: number): Exact {
  const re = Array.from({ length: n * n }, (_, k) => k % (n + 1) === 0 ? 1n : 0n);
  return { rows: n, cols: n, re, im: re.map(() => 0n), den: 1n };
}

/** A⁻¹B by fraction-free elimination on the real form of twice the order; null if A is singular. */
export function solve(a: Exact, b: Exact): Exact | null {
  const n = a.rows, order = a.im.some(Boolean) || b.im.some(Boolean) ? 2 * n : n;
  const row = (x: Exact, part: readonly bigint[], i: number): bigint[] =>
    part.slice(i * x.cols, (i + 1) * x.cols);
  const m = Array.from({ length: order }, (_, r) => {
    const i = r % n, re = row(a, a.re, i), im = row(a, a.im, i);
    if (order === n) return [...re, ...row(b, b.re, i)];
    return r < n
      ? [...re, ...im.map((x) => -x), ...row(b, b.re, i)]
      : [...im, ...re, ...row(b, b.im, i)];
  });
  let previous = 1n;
  for (let k = 0; k < order; k++) {
    const pivot = m.findIndex((line, i) => i >= k && line[k] !== 0n);
    if (pivot < 0) return null;
    [m[k], m[pivot]] = [m[pivot], m[k]];
    for (let i = 0; i < order; i++) {
      const factor = m[i][k];
      if (i !== k) m[i] = m[i].map((x, j) => (x * m[k][k] - factor * m[k][j]) / previous);
    }
    previous = m[k][k];
  }
  const all = m.flatMap((line) => line.slice(order)), size = n * b.cols;
  const re = all.slice(0, size), im = order > n ? all.slice(size) : re.map(() => 0n);
  const x = { rows: n, cols: b.cols, re, im, den: abs(previous) };
  return scale(x, previous < 0n ? -a.den : a.den, b.den);
}

/** The midpoint of a ball matrix. */
export function center({ mid, low }: Balls): Exact {
  return low ? add(exact(mid), exact(low)) : exact(mid);
}

/** The radii of a ball matrix. */
export function radii({ mid, rad }: Balls): Exact {
  return exact({ ...mid, re: rad ?? new Float64Array(mid.re.length), im: null });
}

/** A member at which each entry is on its boundary; `choose(k)` returns an integer below k. */
export function vertex(x: Balls, choose: (count: number) => number): Exact {
  const directions = [[5n, 0n], [-5n, 0n], [0n, 5n], [0n, -5n], [3n, 4n], [-4n, 3n], [-3n, -4n]];
  const r = radii(x), picks = r.re.map(() => directions[choose(x.mid.im ? 7 : 2)]);
  const offset = { ...r, re: picks.map(([c]) => c), im: picks.map(([, s]) => s), den: 5n };
  return add(center(x), hadamard(r, offset));
}

/**
 * The largest ratio of an entry's distance from `truth` to its radius, rounded so that it exceeds
 * 1 exactly if the ball misses. `slack` is the truth's own error in each entry.
 */
export function errorRatio(x: Balls, truth: Exact, slack?: Exact): number {
  return discRatio([center(x), radii(x)], truth, slack);
}

/** `errorRatio` for discs that are given by their exact centers and radii. */
export function discRatio([mid, rad]: readonly Exact[], truth: Exact, slack?: Exact): number {
  assert.deepEqual([mid.rows, mid.cols], [truth.rows, truth.cols]);
  const error = subtract(mid, truth), reach = slack ? add(rad, slack) : rad;
  let worst = 0;
  for (let k = 0; k < error.re.length; k++) {
    const top = ((error.re[k] * reach.den) ** 2n) + ((error.im[k] * reach.den) ** 2n);
    const bottom = (reach.re[k] * error.den) ** 2n;
    if (reach.re[k] < 0n || (bottom === 0n && top > 0n)) return Infinity;
    if (top === 0n) continue;
    const ratio = Math.sqrt(Number((top << 80n) / bottom)) / 2 ** 40;
    worst = Math.max(worst, top > bottom ? Math.max(ratio, 1 + 2 ** -52) : Math.min(ratio, 1));
  }
  return worst;
}

/** Asserts that the ball matrix is finite and holds `truth`, known to within `slack`. */
export function assertContains(x: Balls, truth: Exact, slack?: Exact): void {
  const ratio = errorRatio(x, truth, slack);
  assert.ok(ratio <= 1, `the enclosure misses: the error is ${ratio} times the radius`);
}

/** Asserts that the largest radius is at most `relative` times the largest midpoint. */
export function assertNarrow({ mid, rad }: Balls, relative: number): void {
  const largest = (data: ArrayLike<number> | null): number =>
    Array.from(data ?? []).reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  const radius = largest(rad), size = Math.max(largest(mid.re), largest(mid.im));
  assert.ok(radius <= relative * size + 1e-310, `radius ${radius} is too wide for size ${size}`);
}
