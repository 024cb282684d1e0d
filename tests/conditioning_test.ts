import assert from "node:assert/strict";
import { BallMatrix } from "../core/ball/matrix/ball_matrix.ts";
import { add, multiply, scale, subtract } from "../core/linalg/dense/arithmetic.ts";
import { normFrobenius } from "../core/linalg/dense/norms.ts";
import { adjoint, diagonal, fromRows, identity, zeros } from "../core/linalg/dense/matrix.ts";
import { solve } from "../core/linalg/factor/lu.ts";
import { hermitianPart } from "../core/linalg/hermitian/hermitian.ts";
import { singularValues } from "../core/linalg/hermitian/svd.ts";
import { matrixOf } from "../core/linalg/sylvester/linear_map.ts";
import care from "../plugins/care/problem.ts";
import lyapunov from "../plugins/lyapunov/problem.ts";
import qme from "../plugins/qme/problem.ts";
import sqrtm from "../plugins/sqrtm/problem.ts";
import sylvester from "../plugins/sylvester/problem.ts";
import { randomMatrix } from "./linalg_gallery.ts";

const RESIDUALS = {
  qme: ({ a, b, c, x }) => add(multiply(add(multiply(a, x), b), x), c),
  sqrtm: ({ a, x }) => subtract(multiply(x, x), a),
  care: ({ a, g, q, x }) =>
    add(add(multiply(adjoint(a), x), multiply(x, subtract(a, multiply(g, x)))), q),
  sylvester: ({ a, b, c, x }) => subtract(add(multiply(a, x), multiply(x, b)), c),
  lyapunov: ({ a, c, x }) => subtract(add(multiply(a, x), multiply(x, adjoint(a))), c),
};

function conditionOf(problem, { x, ...operands }) {
  const balls = Object.entries(operands).map(([name, m]) => [name, BallMatrix.exact(m)]);
  return problem.condition(Object.fromEntries(balls), x);
}

/** The definition itself. Central differences are exact for a quadratic. */
function byDifferences(problem, point) {
  const residual = RESIDUALS[problem.name];
  const jacobian = (name) =>
    matrixOf((z) => {
      const [up, down] = [add, subtract].map((go) =>
        residual({ ...point, [name]: go(point[name], z) })
      );
      return scale(subtract(up, down), 0.5);
    }, point[name]);
  const inX = jacobian("x");
  return Object.keys(point).filter((name) => name !== "x").map((name) =>
    singularValues(solve(inX, jacobian(name)))[0] * normFrobenius(point[name]) /
    normFrobenius(point.x)
  ).reduce((sum, part) => sum + part);
}

function points(n, complex) {
  const draw = (rows = n, cols = rows) => randomMatrix(rows, cols, complex);
  const singular = () => multiply(draw(n, n - 1), draw(n - 1, n));
  const [g, q, x] = [draw(), draw(), draw()].map(hermitianPart);
  return [
    [qme, { a: draw(), b: draw(), c: draw(), x: draw() }],
    [qme, { a: singular(), b: draw(), c: draw(), x: singular() }],
    [sqrtm, { a: draw(), x: draw() }],
    [care, { a: draw(), g, q, x }],
    [sylvester, { a: draw(), b: draw(n + 1), c: draw(n, n + 1), x: draw(n, n + 1) }],
    [lyapunov, { a: draw(), c: draw(), x: draw() }],
  ];
}

Deno.test("small condition numbers agree with their definition", () => {
  for (const [problem, point] of [...points(2, false), ...points(4, false), ...points(3, true)]) {
    const { value, kind } = conditionOf(problem, point);
    assert.equal(kind, "exact");
    assert.ok(Math.abs(value / byDifferences(problem, point) - 1) < 1e-9, problem.name);
  }
});

Deno.test("larger ones are labeled as estimates, and are a little too small at worst", () => {
  for (const [problem, point] of points(13, false)) {
    const { value, kind } = conditionOf(problem, point),
      ratio = value / byDifferences(problem, point);
    assert.equal(kind, "estimate");
    assert.ok(ratio > 0.8 && ratio < 1 + 1e-9, `${problem.name}: ${ratio}`);
  }
});

Deno.test("the Riccati numbers are ordered, and known for a scalar", () => {
  const { K_A, K_B, K_C } = conditionOf(...points(4, true)[3]).parts;
  assert.ok(K_A < K_C && K_C < K_B);
  // 2x − x² + 3 = 0 at x = 3, where the derivative is −4.
  const [a, g, q, x] = [1, 1, 3, 3].map((entry) => fromRows([[entry]]));
  const { parts } = conditionOf(care, { a, g, q, x });
  Object.entries({ K_A: 0.25, K_B: 1.5, K_C: 1.5 }).forEach(([name, expected]) =>
    assert.ok(Math.abs(parts[name] - expected) < 1e-14, name)
  );
});

Deno.test("a singular derivative gives infinity, a zero solution zero, and scale is immaterial", () => {
  for (const n of [2, 13]) {
    const x = diagonal(Array.from({ length: n }, (_, k) => k)), a = identity(n), zero = zeros(n, n);
    assert.equal(conditionOf(sqrtm, { a: multiply(x, x), x }).value, Infinity);
    assert.equal(conditionOf(qme, { a: zero, b: zero, c: zero, x }).value, Infinity);
    assert.equal(conditionOf(lyapunov, { a, c: zero, x: zero }).value, 0);
    for (const size of [1e-140, 1, 1e140]) {
      const { value } = conditionOf(sqrtm, { a: scale(a, size * size), x: scale(a, size) });
      assert.ok(Math.abs(value - 0.5) < 1e-14);
    }
  }
});
