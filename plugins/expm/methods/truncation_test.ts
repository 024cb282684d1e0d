/** Inputs on which each truncation bound is nearly attained, and those that refute the printed ones. */
import assert from "node:assert/strict";
import { BallMatrix } from "../../../core/ball/matrix/ball_matrix.ts";
import { scale } from "../../../core/linalg/dense/arithmetic.ts";
import { fromRows, tabulate } from "../../../core/linalg/dense/matrix.ts";
import { maxRadius } from "../../../core/plugin/run/score.ts";
import { checkerOf, enclose, methodNamed } from "../../../tests/expm_named.ts";

const shift = (n) => tabulate(n, n, (i, j) => j === i + 1 ? 1 : 0);

function assertHolds(name, a, { widest, ...params }) {
  const x = enclose(name, a, params);
  checkerOf(a)(x, name);
  assert.ok(maxRadius(x) <= widest, `${name}: radius ${maxRadius(x)}`);
}

Deno.test("each truncation bound holds, and three quarters of it would not", () => {
  const cases = [
    ...[1, 2, 5].flatMap((degree) => [
      ["taylor-horner", 0.99, { degree, norm: 1 }],
      ["taylor-ps", 0.99, { degree, norm: 1 }],
      ["pade", 0.25, { degree }],
      ["pade-bm", 0.5, { degree }],
      ["chebyshev", 0.9999, { degree }],
    ]),
    ["taylor-ps", 1.99, { degree: 4, norm: 2 }],
    ["contour", 0.49, { nodes: 1, norm: 0.5 }],
    ["contour", 0.49, { nodes: 8, norm: 0.5 }],
    ["contour", 0.001, { nodes: 4 }],
    ["contour", 0.001, { nodes: 7 }],
  ];
  for (const [name, value, params] of cases) {
    const a = fromRows([[value]]), x = enclose(name, a, params), check = checkerOf(a);
    const what = `${name} ${JSON.stringify(params)}`;
    check(x, what);
    const shrunk = BallMatrix.fromParts(x.mid, x.rad.map((r) => 0.75 * r));
    assert.throws(() => check(shrunk), assert.AssertionError, what);
  }
});

Deno.test("the Padé denominator is V − U: exp(0) is 1, not −1", () => {
  for (const name of ["pade", "pade-bm"]) assertHolds(name, fromRows([[0]]), { widest: 1e-30 });
});

Deno.test("the Padé remainder has the scale of the coefficients: 1/15! is enclosed", () => {
  for (const name of ["pade", "pade-bm"]) {
    assertHolds(name, shift(16), { norm: 1.01, widest: 2e-15 });
    assertHolds(name, shift(16), { norm: 0.6, widest: 2e-16 });
  }
});

Deno.test("the optimal square does not conjugate", () => {
  const a = fromRows([[0, 1], [0, 0]], [[1, 0], [0, 1]]);
  for (const name of ["taylor-horner", "taylor-ps", "pade"]) {
    assertHolds(name, a, { widest: 1e-14 });
  }
});

Deno.test("the remainder of a complex matrix is a disc", () => {
  const a = { ...scale(shift(11), 1 / 16), im: new Float64Array(121) };
  [a.re[1], a.im[1]] = [0, 1 / 16];
  for (const name of ["taylor-horner", "taylor-ps"]) assertHolds(name, a, { widest: 1e-17 });
});

Deno.test("node k is paired with node N − k, for odd and even N", () => {
  for (const nodes of [21, 22]) {
    assertHolds("contour", fromRows([[1 / 32]]), { nodes, widest: 2e-16 });
  }
});

Deno.test("the Chebyshev bound at degree 14 is at the level of rounding, not 2.6e-9", () => {
  assertHolds("chebyshev", fromRows([[0.5, 0.25], [0.25, -0.5]]), { widest: 2e-16 });
});

Deno.test("the Chebyshev bound covers a matrix that is not Hermitian", () => {
  const a = fromRows([[0, 0.999], [-0.999, 0]]);
  for (const degree of [2, 14]) {
    const { value } = methodNamed("chebyshev").run({ a: BallMatrix.exact(a) }, {
      degree,
      slices: 2,
    });
    checkerOf(a)(value);
    assert.ok(maxRadius(value) < (degree === 2 ? 3 : 2e-8));
  }
});
