/** Hard matrices and backward-error checks for the tests of core/linalg. */
import assert from "node:assert/strict";
import { add, multiply, scale, subtract } from "../core/linalg/dense/arithmetic.ts";
import { maxAbs } from "../core/linalg/dense/norms.ts";
import { adjoint, identity, type Matrix, tabulate } from "../core/linalg/dense/matrix.ts";
import { qr } from "../core/linalg/factor/qr.ts";

let state = 1;

/** A reproducible matrix with entries in (−1, 1). */
export function randomMatrix(rows: number, cols: number, complex = false): Matrix {
  const draw = (): Matrix =>
    tabulate(rows, cols, () => (state = state * 48271 % 2147483647) / 2 ** 30 - 1);
  return { ...draw(), im: complex ? draw().re : null };
}

/** Named square matrices of order n: defective, clustered, graded, tiny, huge and plain ones. */
export function gallery(n: number, complex: boolean): [string, Matrix][] {
  const random = randomMatrix(n, n, complex), { q } = qr(randomMatrix(n, n, complex));
  const table = (entry: (i: number, j: number) => number): Matrix =>
    scale(tabulate(n, n, entry), complex ? { re: 0.6, im: 0.8 } : 1);
  const hide = (a: Matrix): Matrix => multiply(multiply(q, a), adjoint(q));
  const weigh = (weight: (i: number, j: number) => number): Matrix =>
    table((i, j) => random.re[i * n + j] * weight(i, j));
  const jordan = table((i, j) => Number(j === i || j === i + 1));
  const matrices = {
    random,
    zero: table(() => 0),
    ones: table(() => 1),
    unitary: q,
    jordan,
    "lower jordan": adjoint(jordan),
    defective: hide(jordan),
    "defective pairs": hide(table((i, j) => (i ^ 1) === j ? j - i : Number(j === i + 2))),
    clustered: hide(add(table((i, j) => i === j ? i % 3 : 0), scale(random, 1e-13))),
    cyclic: table((i, j) => Number(i === (j + 1) % n)),
    skew: table((i, j) => Math.abs(i - j) === 1 ? i - j : 0),
    wilkinson: table((i, j) => i === j ? Math.abs(i % 21 - 10) : Number(Math.abs(i - j) === 1)),
    frank: table((i, j) => j < i - 1 ? 0 : n - Math.max(i, j)),
    sparse: weigh((i, j) => Number(Math.abs(random.re[j * n + i]) < 1.5 / n)),
    graded: weigh((i, j) => 10 ** (-150 * (i + j) / n)),
    "graded upward": weigh((i, j) => 10 ** (20 * (i + j) / n)),
    unbalanced: weigh((i, j) => 10 ** (30 * (i - j) / n)),
    tiny: scale(random, 1e-290),
    huge: scale(random, 1e300),
  };
  return Object.entries(matrices).map(([name, a]) => [`${name} ${n}${complex ? "i" : ""}`, a]);
}

/** The galleries of several orders, real and complex. */
export function galleries(...orders: number[]): [string, Matrix][] {
  return orders.flatMap((n) => [...gallery(n, false), ...gallery(n, true)]);
}

/** Asserts that two matrices differ by at most 20nε·`size`, which defaults to the second's size. */
export function assertClose(
  actual: Matrix,
  expected: Matrix,
  { size = maxAbs(expected), name = "" } = {},
): void {
  const error = maxAbs(subtract(actual, expected));
  const allowed = 20 * Math.max(expected.rows, expected.cols) * Number.EPSILON * size;
  assert.ok(error <= allowed, `${name}: error ${error} exceeds ${allowed}`);
}

/** Asserts that Q is unitary and A = QTQᴴ. */
export function assertSimilar(a: Matrix, { q, t }: { q: Matrix; t: Matrix }, name: string): void {
  assertClose(multiply(adjoint(q), q), identity(a.rows), { name });
  assertClose(multiply(multiply(q, t), adjoint(q)), a, { name });
}

/** Asserts that the entries more than `band` places below the diagonal are exactly zero. */
export function assertUpper(a: Matrix, band: number, name: string): void {
  const isZero = (x: number, at: number): boolean =>
    x === 0 || Math.floor(at / a.cols) - at % a.cols <= band;
  assert.ok(a.re.every(isZero) && (a.im?.every(isZero) ?? true), `${name}: not zero below`);
}

/** Matrices with one entry that is NaN or infinite. */
export function poisoned(): Matrix[] {
  return [1, 3, 100].flatMap((n) =>
    [NaN, Infinity].flatMap((poison) =>
      [false, true].map((complex) => {
        const a = randomMatrix(n, n, complex);
        (a.im ?? a.re)[n - 1] = poison;
        return a;
      })
    )
  );
}
