/**
 * Functions of a matrix in fixed-point integers, by other formulas than the product's and with none
 * of its code. The errors are not bounded: a value keeps half its bits as a margin.
 */
import {
  abs,
  add,
  adjoint,
  type Exact,
  identity,
  multiply,
  scale,
  solve,
  subtract,
} from "./exact.ts";
import { exponential } from "./expm.ts";

const BITS = 512n, ONE = 1n << BITS;
/** An iteration that takes longer has an eigenvalue on the cut, or too near it. */
const STEPS = 90;

/** A value and its error in each entry. */
export interface Value {
  readonly value: Exact;
  readonly slack: Exact;
}

function fixed(a: Exact): Exact {
  const round = (part: readonly bigint[]): bigint[] => part.map((x) => (x << BITS) / a.den);
  return { ...a, re: round(a.re), im: round(a.im), den: ONE };
}

/** The sum of the entries' sizes, in units of 2^-BITS. */
function size(a: Exact): bigint {
  return ([...a.re, ...a.im].reduce((sum, x) => sum + abs(x), 0n) << BITS) / a.den;
}

function withMargin(a: Exact): Value {
  const value = fixed(a), error = (size(value) >> BITS / 2n) + (1n << BITS / 4n);
  return { value, slack: { ...value, re: value.re.map(() => error), im: value.im.map(() => 0n) } };
}

/** The limit of Y ← (Y + Z⁻¹)/2 and Z ← (Z + Y⁻¹)/2: √A from (A, I), and sign A from (A, A). */
function coupled(first: Exact, second: Exact): Exact | null {
  const unit = identity(first.rows),
    mean = (x: Exact, y: Exact): Exact => fixed(scale(add(x, y), 1n, 2n));
  for (let step = 0, y = fixed(first), z = fixed(second); step < STEPS; step++) {
    const p = solve(z, unit), q = first === second ? p : solve(y, unit);
    if (!p || !q) return null;
    const change = size(subtract(y, fixed(p)));
    [y, z] = [mean(y, fixed(p)), mean(z, fixed(q))];
    if (change << BITS / 2n <= size(y)) return y;
  }
  return null;
}

/** Square roots, then Mercator's series. */
export function logarithm(a: Exact): Value | undefined {
  let y: Exact | null = fixed(a), factor = 1n;
  const unit = identity(a.rows);
  for (; y && size(subtract(y, unit)) > ONE / 2n; factor *= 2n) y = coupled(y, unit);
  if (!y) return;
  const x = fixed(subtract(unit, y));
  let sum = x;
  for (let k = 2n, term = x; size(term) > 0n; k++) {
    term = fixed(multiply(term, x));
    sum = fixed(add(sum, scale(term, 1n, k)));
  }
  return withMargin(scale(sum, -factor));
}

/** Newton's method. */
export function sign(a: Exact): Value | undefined {
  const x = coupled(a, a);
  return x ? withMargin(x) : undefined;
}

function exp(a: Exact): Exact {
  return exponential(a, Number(BITS)).value;
}

/** exp(p/q·log A), or for an integer a product. */
export function power(a: Exact, [p, q]: readonly [bigint, bigint]): Value | undefined {
  if (p % q !== 0n) {
    const log = logarithm(a);
    return log && withMargin(exp(fixed(scale(log.value, p, q))));
  }
  let value = identity(a.rows);
  const base = p < 0n ? solve(a, value) : a;
  if (!base) return;
  for (let k = abs(p / q); k > 0n; k--) value = multiply(value, base);
  return { value, slack: scale(value, 0n) };
}

function timesI(a: Exact): Exact {
  return { ...a, re: a.im.map((x) => -x), im: a.re };
}

/** (exp(iA) + exp(−iA))/2. */
export function cosine(a: Exact): Value {
  return withMargin(scale(add(exp(timesI(a)), exp(scale(timesI(a), -1n))), 1n, 2n));
}

/** (exp(iA) − exp(−iA))/2i. */
export function sine(a: Exact): Value {
  return withMargin(scale(timesI(subtract(exp(timesI(a)), exp(scale(timesI(a), -1n)))), -1n, 2n));
}

/** The determinant, by Bareiss's fraction-free elimination over the Gaussian integers. */
export function determinant(a: Exact): Exact {
  type Gaussian = readonly [bigint, bigint];
  const times = ([p, q]: Gaussian, [r, s]: Gaussian): Gaussian => [p * r - q * s, p * s + q * r];
  const n = a.rows, entries = a.re.map((x, at): Gaussian => [x, a.im[at]]);
  let rows = Array.from({ length: n }, (_, i) => entries.slice(i * n, i * n + n));
  let last: Gaussian = [1n, 0n], parity = 1n;
  while (rows.length > 0) {
    const at = rows.findIndex(([[x, y]]) => x || y);
    if (at < 0) return { rows: 1, cols: 1, re: [0n], im: [0n], den: 1n };
    const [[pivot, ...top]] = rows.splice(at, 1), [c, d] = last, norm = c * c + d * d;
    if (at % 2) parity = -parity;
    rows = rows.map(([lead, ...rest]) =>
      rest.map((z, j): Gaussian => {
        const [p, q] = times(pivot, z), [r, s] = times(lead, top[j]);
        const [x, y] = times([p - r, q - s], [c, -d]);
        return [x / norm, y / norm];
      })
    );
    last = pivot;
  }
  return {
    rows: 1,
    cols: 1,
    re: [parity * last[0]],
    im: [parity * last[1]],
    den: a.den ** BigInt(n),
  };
}

/** A⁺B from the normal equations, exactly; null if the rank is not full. */
export function pseudoSolve(a: Exact, b: Exact): Exact | null {
  const h = adjoint(a);
  if (a.rows >= a.cols) return solve(multiply(h, a), multiply(h, b));
  const y = solve(multiply(a, h), b);
  return y && multiply(h, y);
}
