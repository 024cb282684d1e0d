/** Linear systems in exact rational arithmetic: their gains and H₂ norms. */
import {
  add,
  adjoint,
  type Exact,
  exact,
  hadamard,
  identity,
  multiply,
  scale,
  solve,
  subtract,
} from "./exact.ts";

/** x′ = Ax + Bu and y = Cx + Du. */
export interface ExactSystem extends Readonly<Record<"a" | "b" | "c" | "d", Exact>> {
  readonly discrete: boolean;
}

/** The square roots have this many bits. */
const ROOT_BITS = 600n;

/** x + iy as a 1×1 matrix. */
export function scalar(x: number, y = 0): Exact {
  return exact({ rows: 1, cols: 1, re: [x], im: [y] });
}

/** The matrix whose entry at each row-major index is that of A at `source`, or zero for −1. */
function gathered(a: Exact, [rows, cols]: number[], source: (at: number) => number): Exact {
  const plane = (part: readonly bigint[]): bigint[] =>
    Array.from({ length: rows * cols }, (_, at) => part[source(at)] ?? 0n);
  return { rows, cols, re: plane(a.re), im: plane(a.im), den: a.den };
}

/** zI for a 1×1 z. */
export function timesIdentity(z: Exact, n: number): Exact {
  return gathered(z, [n, n], (at) => at % (n + 1) === 0 ? 0 : -1);
}

/** The root of a nonnegative 1×1 matrix, and a bound of its error. */
export function rootOf({ re: [p], den }: Exact): { value: Exact; slack: Exact } {
  const square = (p * den) << (2n * ROOT_BITS);
  let root = square === 0n ? 0n : 1n << BigInt(2 * square.toString(16).length);
  while (root * root > square) root = (root + square / root) >> 1n;
  const over = (x: bigint): Exact => ({
    rows: 1,
    cols: 1,
    re: [x],
    im: [0n],
    den: den << ROOT_BITS,
  });
  return { value: over(root), slack: over(root * root === square ? 0n : 1n) };
}

/** The transfer function at s = it, or in discrete time at z = (1 + it)/(1 − it). Null at a pole. */
export function transferAt({ a, b, c, d, discrete }: ExactSystem, t: number): Exact | null {
  if (t === Infinity && !discrete) return d;
  const z = t === Infinity
    ? scalar(-1)
    : discrete
    ? solve(scalar(1, -t), scalar(1, t))!
    : scalar(0, t);
  const x = solve(subtract(timesIdentity(z, a.rows), a), b);
  return x && add(multiply(c, x), d);
}

/** The sign of ‖G‖₂ − level, for one or two columns and a level ≥ 0. */
export function compareGain(g: Exact, level: Exact): -1 | 0 | 1 {
  const gap = subtract(timesIdentity(hadamard(level, level), g.cols), multiply(adjoint(g), g));
  const [p, q, , r] = gap.re;
  const minors = g.cols === 1 ? [p] : [p, r, p * r - q * q - gap.im[1] * gap.im[1]];
  return minors.some((x) => x < 0n) ? 1 : minors.every((x) => x > 0n) ? -1 : 0;
}

/** The squared H₂ norm of a stable system, from the Kronecker form of its Gramian's equation. */
export function squaredH2({ a, b, c, d, discrete }: ExactSystem): Exact | null {
  const n = a.rows, size = [n * n, n * n], back = adjoint(a);
  const digits = (at: number): number[] =>
    [n ** 3, n * n, n, 1].map((unit) => Math.floor(at / unit) % n);
  const left = gathered(a, size, (at) => (([i, j, k, l]) => j === l ? i * n + k : -1)(digits(at)));
  const right = gathered(
    back,
    size,
    (at) => (([i, j, k, l]) => i === k ? l * n + j : -1)(digits(at)),
  );
  const operator = discrete
    ? subtract(identity(n * n), multiply(left, right))
    : scale(add(left, right), -1n);
  const w = solve(operator, { ...multiply(b, adjoint(b)), rows: n * n, cols: 1 });
  if (!w) return null;
  const power = add(
    multiply(multiply(c, { ...w, rows: n, cols: n }), adjoint(c)),
    multiply(d, adjoint(d)),
  );
  const trace = power.re.reduce((sum, x, at) => at % (c.rows + 1) === 0 ? sum + x : sum, 0n);
  return { rows: 1, cols: 1, re: [trace], im: [0n], den: power.den };
}
